import { configPath } from '../../src/config/config.ts';
import { readEnvironment } from '../../src/config/settings.ts';
import { Page } from '../../src/sandbox/page/index.ts';
import { Sandbox } from '../../src/sandbox/sandbox.ts';
import type { Bot } from './bot/bot.ts';
import { terminalLog } from './bot/log.ts';
import { runBot } from './bot/run.ts';
import { invocation } from './invocation.ts';

export async function runSandbox(port: number, signal: AbortSignal): Promise<void> {
  const terminal = terminalLog();
  const environment = await readEnvironment(process.env, terminal.warn);
  const sandbox = await Sandbox.open(environment);
  const page = new Page(sandbox, terminal);
  const setupCommand = invocation('setup');

  async function onReady({ packs }: Bot): Promise<void> {
    const address = await page.open(packs.renderer, { port, setupCommand });
    console.log(`\nHerald's sandbox is open at ${address}`);
    console.log(`It is connected to no real Discord or server. To go live, press Ctrl+C and run: ${setupCommand}\n`);
  }

  try {
    const [configFile, readConfig] = [configPath(environment), sandbox.readConfig.bind(sandbox)];
    await runBot({ settings: sandbox.settings, log: page.log, configFile, readConfig, onReady }, signal);
  } finally {
    await page.close();
    await sandbox.close();
  }
}
