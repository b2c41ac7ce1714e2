import { accountOfPlayer } from '../../../src/accounts/account.ts';
import { LinkCodes } from '../../../src/accounts/link-codes.ts';
import { Links } from '../../../src/accounts/links.ts';
import { Players } from '../../../src/accounts/players.ts';
import type { Config } from '../../../src/config/config.ts';
import type { Settings } from '../../../src/config/settings.ts';
import { Audit } from '../../../src/discord/audit.ts';
import { Pages } from '../../../src/pages/pages.ts';
import { Printer } from '../../../src/pages/printer.ts';
import { Usher } from '../../../src/pages/usher.ts';
import { watchPages } from '../../../src/pages/watch.ts';
import { Gate } from '../../../src/relay/gate.ts';
import type { RelayServices } from '../../../src/relay/relay.ts';
import { followAccounts, watchRules } from '../../../src/routines/rules.ts';
import { Runner } from '../../../src/routines/runner.ts';
import type { Store } from '../../../src/store/store.ts';
import { ScriptUses } from '../../../src/studio/uses.ts';
import type { Log } from '../../../src/system/log.ts';
import { Drops } from '../../../src/titles/drops.ts';
import { watchTitles } from '../../../src/titles/game/watch.ts';
import { Requests } from '../../../src/titles/requests.ts';
import { Titles } from '../../../src/titles/titles.ts';
import { audienceOn, Translations } from '../../../src/translations/translations.ts';
import type { Lasting } from '../../slash/services.ts';
import { openDrawing } from '../drawing.ts';
import { banners } from './banners.ts';
import { shownItems } from './items.ts';

export type Parts = Lasting & RelayServices;

/** All that needs neither Discord nor a server. `config` gives the one in force. */
export async function openParts(settings: Settings, store: Store, config: () => Config, log: Log): Promise<Parts> {
  const { dataDir } = settings;
  const players = new Players(store);
  const links = new Links(store).setMaxListeners(0);
  const translations = new Translations(dataDir, () => config().language);
  const titles = await Titles.open(store, links, translations.for({}));
  const { skins, studio, renderer } = await openDrawing(settings, {
    config,
    warn: log.warn,
    uuidOf: async (name) => (await players.named(name)).uuid,
    titleOf: async (name) => (await titles.of(accountOfPlayer(await players.named(name)))).worn?.runs ?? [],
  });
  const scriptUses = new ScriptUses(store, studio, log);
  const [gate, audit] = [new Gate(store, links), new Audit(log)];
  const [pages, printer] = [new Pages(dataDir, config), new Printer(skins, studio, log)];
  const shared = { config, titles, translations, pages, audit };
  const usher = new Usher({ ...shared, printer, renderer });
  const runner = new Runner({ ...shared, store, players, links, usher, studio, log });
  followAccounts(runner);
  return {
    dataDir,
    log,
    store,
    players,
    links,
    titles,
    skins,
    renderer,
    studio,
    scriptUses,
    codes: new LinkCodes(store),
    drops: new Drops(store, titles),
    requests: new Requests(store, titles),
    gate,
    audit,
    translations,
    pages,
    printer,
    usher,
    runner,
    watches: [
      watchTitles({
        store,
        titles,
        players,
        links,
        log,
        translateOn: (server) => translations.for(audienceOn(server, config())),
      }),
      watchPages({ pages, usher, players, log }),
      watchRules(runner, gate),
    ],
    illustrators: [banners(scriptUses, translations.for({})), shownItems(renderer, skins, config)],
  };
}
