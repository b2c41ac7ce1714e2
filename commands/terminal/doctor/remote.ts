import type { ServerOn } from '../../../src/config/config.ts';
import { Wire } from '../../../src/minecraft/agent/wire.ts';
import { PanelApi, type Pass } from '../../../src/minecraft/panel/api.ts';
import { WITHOUT_RCON } from '../../../src/minecraft/panel/index.ts';
import { ConsoleSocket } from '../../../src/minecraft/panel/socket.ts';
import { SILENT } from '../../../src/system/log.ts';
import { checkRcon } from './rcon.ts';
import { type Finding, fail, ok, type Report, skip, warn } from './report.ts';

async function checkConsole(pass: Pass, origin: string): Promise<Finding> {
  const socket = new ConsoleSocket(pass, origin);
  await socket.opened();
  socket.close();
  return socket.status === 'running' ? ok('The server is running') : warn(`The server is ${socket.status}. Start it.`);
}

export async function checkPanel(report: Report, { name, panel, rcon, version }: ServerOn<'panel'>): Promise<void> {
  const pass = await report.check('Server', async () =>
    ok(`${name}, on ${panel.url}`, await new PanelApi(panel).pass()),
  );
  await report.check('  Console', () => (pass ? checkConsole(pass, panel.url) : skip('Mend the line above first.')));
  await report.check('  RCON', () => (rcon ? checkRcon(rcon) : warn(WITHOUT_RCON)));
  await report.check('  Version', () =>
    version
      ? ok(version)
      : warn(`The console tells it only as the server starts. Set servers.${name}.version in herald.yml.`),
  );
}

export async function checkAgent(report: Report, { name, agent, version, titles }: ServerOn<'agent'>): Promise<void> {
  const wire = new Wire(name, agent, 'doctor', SILENT);
  const done = new AbortController();
  const listening = wire.listen({}, done.signal);

  const status = await report.check('Server', async () =>
    ok(`${name}, through its agent`, await wire.call('status', {})),
  );
  if (status) {
    const asking = wire.call('about', {});
    await report.check('  RCON', () =>
      status.console === 'connected'
        ? ok('The agent is connected')
        : fail(status.trouble ?? 'The agent is connecting.'),
    );
    await report.check('  Version', async () => {
      const known = version ?? (await asking).version;
      return known ? ok(known) : warn(`The agent cannot tell it. Set servers.${name}.version in herald.yml.`);
    });
    await report.check('  Prefixes', async () => {
      const { prefixAdvice } = await asking;
      return titles.show === 'team' && prefixAdvice ? warn(prefixAdvice) : ok('Nothing keeps titles out of chat');
    });
  }
  done.abort();
  await listening;
}
