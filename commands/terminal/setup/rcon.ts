import { randomBytes } from 'node:crypto';
import { log } from '@clack/prompts';
import type { ServerOn } from '../../../src/config/config.ts';
import { checkFolder, rconOf } from '../../../src/minecraft/folder.ts';
import { changeProperties, readProperties } from '../../../src/minecraft/properties.ts';
import { Refusal } from '../../../src/text/refusal.ts';
import { agrees, ifRefused } from './asking.ts';

const BROADCAST = 'broadcast-rcon-to-ops';

/** Offers each change that server.properties needs, and makes those that are agreed to. */
export async function offerRcon(server: ServerOn<'folder'>): Promise<void> {
  await checkFolder(server.dir, server.setting);
  const properties = (await readProperties(server.dir)) ?? new Map<string, string>();
  const isOff = (await rconOf(server).catch(ifRefused)) instanceof Refusal;
  const changes: Record<string, string> = {};

  log.step(`RCON, which carries Discord's messages into the game, is ${isOff ? 'off' : 'on'} in ${server.dir}.`);
  const password = properties.get('rcon.password');
  const switchesOn = isOff && (await agrees(`Switch it on, with ${password ? 'its present' : 'a random'} password?`));
  if (isOff && !switchesOn) log.warn('Until it is on, chat goes only from the game to Discord.');
  if (switchesOn) changes['enable-rcon'] = 'true';
  if (switchesOn && !password) changes['rcon.password'] = randomBytes(24).toString('hex');

  const tellsOps = (switchesOn || !isOff) && properties.get(BROADCAST)?.trim().toLowerCase() !== 'false';
  if (tellsOps && (await agrees(`Turn off ${BROADCAST}, so that Herald's commands stay out of operators' chat?`)))
    changes[BROADCAST] = 'false';
  if (Object.keys(changes).length === 0) return;

  const copy = await changeProperties(server.dir, changes);
  log.success(
    `Changed server.properties. Restart the server for it to count.${copy ? `\nThe old file is ${copy}` : ''}`,
  );
  if (!switchesOn) return;
  const { port } = await rconOf(server);
  log.warn(`Close TCP port ${port} in your firewall. RCON is not encrypted, and gives the whole console.`);
}
