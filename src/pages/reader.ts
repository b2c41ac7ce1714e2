import { type Account, accountOfPlayer, type Player } from '../accounts/account.ts';
import type { Config } from '../config/config.ts';
import type { GameServer } from '../minecraft/server.ts';
import { onlineOn } from '../relay/online.ts';
import { wearerValues } from '../relay/person.ts';
import { TRANSLATE, type Values, type ValuesOf } from '../template/values.ts';
import type { Titles } from '../titles/titles.ts';
import { audienceOn, type Translations } from '../translations/translations.ts';

/** Somebody for whom a page or a message is filled in. */
export interface Reader {
  readonly account: Account;
  /** Their name in the game or, if they have none, in Discord. */
  readonly name: string;
  readonly player?: Player;
  /** The servers that the text speaks of: in the game, the one that they are on. */
  readonly servers: readonly GameServer[];
  readonly language?: string;
}

export interface Sources {
  readonly config: () => Config;
  readonly titles: Titles;
  readonly translations: Translations;
}

export function readerInGame(player: Player, server: GameServer, config: Config): Reader {
  const { language } = audienceOn(server.config.name, config);
  return { account: accountOfPlayer(player), name: player.name, player, servers: [server], language };
}

export async function valuesOf(
  { account, name, player, servers, language }: Reader,
  { config, titles, translations }: Sources,
): Promise<Values> {
  const translate = translations.for({ language, server: servers.length === 1 ? servers[0]?.config.name : undefined });
  const { worn } = await titles.of(account, translate);
  const { title, ...wearer } = wearerValues({ text: name }, worn?.value, translate);
  const online = servers.flatMap((server) => onlineOn(server, config()).players);
  const values: ValuesOf<'page'> = {
    ...wearer,
    server: servers.map((server) => server.config.name).join(', '),
    online: online.length,
    players: online.map((each) => each.name).join(', '),
    player_name: name,
    player_uuid: player?.uuid ?? '',
    chathead: player ? [{ object: { type: 'head', name: player.name, hat: true } }] : '',
    title: worn?.words ?? '',
    title_formatted: title,
    title_id: worn?.title.id ?? '',
  };
  return { ...values, [TRANSLATE]: translate };
}
