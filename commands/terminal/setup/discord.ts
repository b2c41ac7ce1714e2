import { log, password, select } from '@clack/prompts';
import type { ConfigFile } from '../../../src/config/schema.ts';
import { type Environment, plainSettingsOf, settingsOf } from '../../../src/config/settings.ts';
import { type Application, applicationOf, NO_INTENT, OutOfReach } from '../../../src/discord/application.ts';
import { inviteLink, needsOf } from '../../../src/discord/invite.ts';
import { visibleChannels } from '../../../src/discord/visit.ts';
import { Refusal } from '../../../src/text/refusal.ts';
import { answerTo, bare, ifRefused } from './asking.ts';
import { save } from './saving.ts';

const WHERE_FROM = `Herald needs a bot of its own:
1. Open https://discord.com/developers/applications and press New Application.
2. On its Bot page, switch on Message Content Intent, and save.
3. On the same page, press Reset Token, and copy the token.`;

const [AGAIN, NONE] = ['again', 'none'];

/** Keeps a token that Discord takes, and otherwise asks until it has one. */
export async function takeToken(environment: Environment): Promise<Application> {
  // A fault in another setting is one that no token would mend.
  plainSettingsOf({ ...environment, DISCORD_CHANNEL_ID: undefined });
  const check = async (DISCORD_TOKEN: string): Promise<Application> =>
    applicationOf(settingsOf({ ...environment, DISCORD_TOKEN, DISCORD_CHANNEL_ID: undefined }));

  let token = environment.DISCORD_TOKEN;
  if (token === undefined) log.info(WHERE_FROM);
  for (; ; token = undefined) {
    const validate = (typed = ''): string | undefined => (typed.trim() ? undefined : 'Paste it, and press Enter.');
    token ??= bare(await answerTo<string>(password({ message: "The bot's token", validate })));
    const found = await check(token).catch(ifRefused);
    if (found instanceof OutOfReach) throw found;
    if (found instanceof Refusal) {
      log.error(found.message);
      continue;
    }
    if (token !== environment.DISCORD_TOKEN) await save('DISCORD_TOKEN', token);
    log.success(`The token is good. It belongs to ${found.name}.`);
    if (!found.readsMessages) log.warn(NO_INTENT);
    return found;
  }
}

export function invite({ id }: Application, { routes = [], 'linked-role': linkedRole }: ConfigFile): void {
  const more = [...routes.flatMap(needsOf), ...(linkedRole ? (['ManageRoles'] as const) : [])];
  log.step('If the bot is not in your Discord server yet, invite it. This asks for just the permissions it needs:');
  // Outside the prompts' frame, so that the link stays whole however narrow the terminal is.
  console.log(`\n${inviteLink(id, more)}\n`);
}

/** Keeps a channel that is set, if it is an id at all. */
export async function chooseChannel(environment: Environment): Promise<void> {
  const settings = settingsOf({ ...environment, DISCORD_CHANNEL_ID: undefined });
  const set = environment.DISCORD_CHANNEL_ID;
  if (set !== undefined && /^\d+$/.test(set)) return log.success(`The channel stays ${set}.`);

  for (;;) {
    const channels = await visibleChannels(settings);
    const hasSeveralGuilds = new Set(channels.map(({ guild }) => guild)).size > 1;
    const options = [
      ...channels.map(({ id, name, guild }) => ({
        value: id,
        label: `#${name}${hasSeveralGuilds ? ` in ${guild}` : ''}`,
      })),
      { value: AGAIN, label: 'Look again', hint: 'once the bot is invited, and can see the channel' },
      { value: NONE, label: 'None for now', hint: 'the commands still work' },
    ];
    const message = channels.length > 0 ? 'Which channel gets the chat?' : 'The bot sees no channel yet.';
    const chosen = await answerTo<string>(select({ message, options, maxItems: 12 }));
    if (chosen === NONE) return;
    if (chosen !== AGAIN) return save('DISCORD_CHANNEL_ID', chosen);
  }
}
