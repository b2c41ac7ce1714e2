import type { Config, Route } from '../../../src/config/config.ts';
import { type Environment, type Settings, settingsOf } from '../../../src/config/settings.ts';
import { type Application, applicationOf, NO_INTENT } from '../../../src/discord/application.ts';
import { Discord } from '../../../src/discord/discord.ts';
import { needsOf } from '../../../src/discord/invite.ts';
import type { Office } from '../../../src/discord/office.ts';
import { loggingInOnce } from '../../../src/discord/visit.ts';
import { type Finding, fail, ok, type Report, skip, warn } from './report.ts';

const ROLES = 'Server Settings > Roles';

interface Login extends Application {
  readonly settings: Settings;
}

async function checkToken(environment: Environment): Promise<Finding<Login>> {
  const settings = settingsOf(environment);
  const application = await applicationOf(settings);
  return ok(`Discord knows it as ${application.name}`, { ...application, settings });
}

function checkIntent({ readsMessages, hearsMembers }: Login, isNeeded: boolean): Finding {
  const members = hearsMembers ? 'on too' : 'off, and only speeds up titles that follow a role';
  if (readsMessages) return ok(`Message Content is switched on. Server Members is ${members}`);
  return isNeeded ? fail(NO_INTENT) : ok('Message Content is switched off, and only a relay channel needs it');
}

async function checkGuild({ settings, readsMessages }: Login, channelId?: string): Promise<Finding<Discord>> {
  // Naming a channel asks for the intent. Leaving it out lets the permissions be checked while that is off.
  const named = readsMessages ? channelId : undefined;
  const discord = await loggingInOnce((log, signal) => Discord.connect(settings, named, log, signal));
  return ok(discord.description, discord);
}

async function checkChannel(discord: Discord, id: string, routes: readonly Route[]): Promise<Finding> {
  const channel = await discord.channel(id);
  const complaint = channel.complaint(routes.filter((route) => route.channel === id).flatMap(needsOf));
  return complaint ? fail(complaint) : ok(`#${channel.name} has every permission that Herald needs`);
}

function checkEmojis({ mayCreateEmojis }: Office): Finding {
  if (mayCreateEmojis) return ok('The bot may create them');
  return warn(`Make emoji will fail. Under ${ROLES}, give the bot's role Create Expressions.`);
}

function checkRole(office: Office, id: string, key: string, isGiven: boolean): Finding {
  const name = office.roleName(id);
  if (name === undefined)
    return fail(`There is no role ${id}. Under ${ROLES}, choose Copy Role ID, and put that in ${key} in herald.yml.`);
  if (!isGiven || office.mayGive(id)) return ok(`${name}, in ${key}`);
  return fail(
    `The bot cannot give ${name}. Under ${ROLES}, give the bot's role Manage Roles, and drag it above ${name}.`,
  );
}

async function checkRoles(report: Report, office: Office, config: Config): Promise<void> {
  const linked = config['linked-role'];
  const named = {
    'staff-roles': config['staff-roles'],
    'run.roles': config.run.roles,
    'linked-role': linked ? [linked] : [],
  };
  for (const [key, ids] of Object.entries(named))
    for (const id of ids) await report.check('Role', () => checkRole(office, id, key, key === 'linked-role'));
}

export async function checkDiscord(report: Report, environment: Environment, config?: Config): Promise<void> {
  const routes = config?.routes ?? [];
  const relayed = routes[0]?.channel ?? environment.DISCORD_CHANNEL_ID;
  const ids = [
    relayed,
    ...routes.map(({ channel }) => channel),
    config?.['audit-channel'],
    config?.titles['review-channel'],
  ];
  const waits = skip('Mend the line above first.');

  const login = await report.check('Token', () => checkToken(environment));
  await report.check('Intents', () => (login ? checkIntent(login, relayed !== undefined) : waits));
  const discord = await report.check('Discord', () => (login ? checkGuild(login, relayed) : waits));
  if (relayed === undefined)
    await report.check('Channel', () => warn('None is set, so no chat is relayed. Set DISCORD_CHANNEL_ID.'));
  for (const id of new Set(ids.filter((each) => each !== undefined)))
    await report.check('Channel', () => (discord ? checkChannel(discord, id, routes) : waits));
  await report.check('Emojis', () => (discord ? checkEmojis(discord.office) : waits));
  if (discord && config) await checkRoles(report, discord.office, config);
  await discord?.close();
}
