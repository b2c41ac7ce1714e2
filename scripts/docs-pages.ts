// Draws the pictures of docs/pages.md from the examples.

import { writeFileSync } from 'node:fs';
import { Skins } from '../src/minecraft/skins/index.ts';
import { Pages } from '../src/pages/pages.ts';
import { Printer } from '../src/pages/printer.ts';
import { Renderer } from '../src/render/renderer.ts';
import { sideBySide } from '../src/render/side-by-side.ts';
import type { Studio } from '../src/studio/studio.ts';
import { TRANSLATE } from '../src/template/values.ts';
import { joinLines } from '../src/text/runs.ts';
import { Translations } from '../src/translations/translations.ts';

const EXAMPLES = 'assets/examples';
const translations = new Translations(EXAMPLES, () => 'en_US');
const pages = new Pages(EXAMPLES, () => ({ placeholders: new Map() }));
const [renderer] = await Promise.all([Renderer.open(), translations.read(), pages.read()]);

// The example has no picture from the library.
const printer = new Printer(new Skins({ offline: true, warn: console.warn }), {} as Studio, console);
const values = { player_name: 'Alex', online: 3, [TRANSLATE]: translations.for({}) };
const lines = await printer.linesOf(pages.get('rules')?.sheets[0] ?? [], values);
writeFileSync('docs/images/page.png', (await renderer.draw(joinLines(lines), { scale: 2, landscape: true })).bytes);

const signs = sideBySide(translations.panelsOf('sign.spawn'));
writeFileSync('docs/images/translation.png', (await renderer.picture(signs, { scale: 2 })).bytes);
