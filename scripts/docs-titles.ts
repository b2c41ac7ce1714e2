// Draws the pictures of docs/titles.md, with the commands' own code.

import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import type { Context, Reply } from '../commands/slash/declaration.ts';
import { menu } from '../commands/slash/title/menu.ts';
import { show } from '../commands/slash/title/show.ts';
import { openParts } from '../commands/terminal/bot/parts.ts';
import { parseConfig } from '../src/config/config.ts';
import { settingsOf } from '../src/config/settings.ts';
import { Store } from '../src/store/store.ts';
import { checkedDraft } from '../src/titles/title.ts';

const dataDir = mkdtempSync(join(tmpdir(), 'herald-docs-'));
const config = parseConfig('', {});
const parts = await openParts(
  settingsOf({ DISCORD_TOKEN: 'none', DATA_DIR: dataDir, OFFLINE: 'true' }),
  new Store(new Map()),
  () => config,
  console,
);
const { titles } = parts;

const why = { cause: 'staff' } as const;
const slayer = {
  id: 'end:slayer',
  value: '<gradient:#b721ff:#21d4fd>Dragon Slayer',
  earn: { advancement: 'Free the End' },
};
await titles.create(checkedDraft(slayer), why);
await titles.grant('discord:1', titles.catalogue.find('stargazer'), why);
await titles.grant('discord:1', titles.catalogue.find('delver'), why, { tier: 3, until: Date.now() + 14 * 86_400_000 });

// Neither picture needs Discord or a server.
const caller = { id: '1', name: 'Alex', isStaff: false, mayRun: false, language: 'en-US' };
const context = {
  ...parts,
  config: () => config,
  caller,
  translate: parts.translations.for({}),
} as Partial<Context> as Context;
const pictures = {
  card: await show.run({ player: undefined, user: undefined }, context),
  menu: await menu.run({}, context),
};
for (const [name, reply] of Object.entries(pictures)) {
  const [file] = (reply as Reply).files ?? [];
  if (!file) throw new Error(`The ${name} has no picture.`);
  writeFileSync(`docs/images/title-${name}.png`, file.bytes);
}

await parts.store.close();
rmSync(dataDir, { recursive: true });
process.exit();
