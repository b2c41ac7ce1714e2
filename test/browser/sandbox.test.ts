import { mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll, afterEach, beforeAll, expect, test } from 'vitest';
import { launchChromium, startSandbox } from '../../scripts/sandbox-visit.ts';

const home = mkdtempSync(join(tmpdir(), 'herald-home-'));
/** Script errors, whatever the content policy blocked, and requests to any other site. */
const faults = [];
let [browser, sandbox, page] = [];

beforeAll(async () => {
  [browser, sandbox] = await Promise.all([launchChromium(), startSandbox(home)]);
  page = await browser.newPage({ viewport: { width: 1360, height: 860 } });
  page.setDefaultTimeout(15_000);
  page.on('pageerror', (error) => faults.push(error.message));
  page.on('console', (message) => /Content Security/.test(message.text()) && faults.push(message.text()));
  page.on('request', (request) => request.url().startsWith(sandbox.address) || faults.push(request.url()));
  await page.goto(sandbox.address);
});

afterEach(() => expect(faults).toEqual([]));

afterAll(async () => {
  await Promise.all([browser?.close(), sandbox?.stop()]);
  rmSync(home, { recursive: true });
});

const press = (name) => page.getByRole('button', { name, exact: true }).last().click();
const inDiscord = (words) => page.locator('#messages').getByText(words).last().waitFor();
const pictured = (place, alt) => page.locator(place).getByAltText(alt).last().waitFor();
const field = (name) => page.locator(`dialog [name="option-${name}"]`);

async function type(label, words) {
  // An answer can show before the form that asked for it has closed, and until then the page takes no typing.
  await page.locator('dialog[open]').waitFor({ state: 'detached' });
  await page.getByLabel(label).fill(words);
  await page.keyboard.press('Enter');
}

test('chat crosses over both ways, and markup in it stays text', async () => {
  await type('Chat message', '<img src=x onerror=alert(1)> "hi"');
  await inDiscord('<img src=x onerror=alert(1)> "hi"');
  await type('Discord message', '<script>alert(2)</script> [x](javascript:alert(3))');
  await pictured('#chat', 'Sam » <script>alert(2)</script>');
  expect(await page.locator('main script, main [onerror], main [href^=javascript]').count()).toBe(0);
  expect(await page.getByLabel('Discord message').inputValue()).toBe('');
});

test.each([
  ['Join', 'Robin joined the game', 'Robin'],
  ['Die', 'Robin was blown up by Creeper', 'blown up by Creeper'],
  ['Advance', 'Robin has made the advancement [Stone Age]', 'Stone Age'],
  ['Leave', 'Robin left the game', 'left the game'],
])('%s shows on both sides', async (button, line, posted) => {
  await page.getByLabel('Player', { exact: true }).fill('Robin');
  await press(button);
  await pictured('#chat', line);
  await inDiscord(posted);
});

test('a refusal is shown, and what was typed is kept', async () => {
  await page.getByLabel('Player', { exact: true }).fill('not a name');
  await type('Chat message', 'kept');
  await page.getByRole('alert').getByText("A player's name is").waitFor();
  expect(await page.getByLabel('Chat message').inputValue()).toBe('kept');
});

test.each([
  ['Relay a line', '#chat', 'Mia » On my way!'],
  ['Make a gradient', '#messages', 'Welcome to our server!'],
  ['Grant and wear a title', '#chat', /Champion.*Steve> How do I look\?/],
  ['Preview a tooltip', '#messages', 'Dragonfang'],
])('the example "%s" works', async (button, place, alt) => {
  await press(button);
  await pictured(place, alt);
});

test('what is clickable in the game can be pressed, and hover text shows on focus', async () => {
  await page.locator('#chat').getByRole('button', { name: 'Your titles' }).click();
  await page.locator('#chat').getByRole('button', { name: 'Take off' }).waitFor();
  await page.locator('#chat [tabindex]').last().focus();
  expect(await page.locator('.tips:visible').count()).toBeGreaterThan(0);
});

test('a command can be found, filled in and run by keyboard alone', async () => {
  await type('Discord message', '/preview gr');
  await page.locator('dialog .command:focus').waitFor();
  await page.keyboard.press('Enter');
  await page.locator('[name=option-text]:focus').waitFor();
  await page.keyboard.type('By keys');
  await page.keyboard.press('Tab');
  await page.keyboard.type('red, blue\n');
  await pictured('#messages', 'By keys');
  await page.locator('[name=content]:focus').waitFor();
});

test("options are suggested by the bot's autocomplete", async () => {
  await type('Discord message', '/titleadmin grant');
  await field('title').fill('sandbox:ch');
  await page.locator('dialog datalist option[value="sandbox:champion"]').waitFor({ state: 'attached' });
  await press('Cancel');
});

test('files go with a message, and with a command', async () => {
  const skin = { name: 'my skin.png', mimeType: 'image/png', buffer: readFileSync('assets/skin/herald.png') };
  await page.getByLabel('Attach files').setInputFiles(skin);
  await press('Send');
  await pictured('#chat', /my skin\.png/);

  const pictures = page.locator('#messages .post > a > img');
  const before = await pictures.count();
  await type('Discord message', '/preview head');
  await page.locator('dialog [type=file]').setInputFiles(skin);
  await press('Run');
  await expect
    .poll(() => pictures.nth(before).evaluate((image) => image.naturalWidth), { timeout: 15_000 })
    .toBeGreaterThan(0);
});

test('modals, buttons and menus work', async () => {
  await type('Discord message', '/preview text');
  await press('Run');
  await page.locator('dialog textarea').fill('One\n</textarea>Two');
  await press('Submit');
  await pictured('#messages', /One\s.*Two/);

  await press('Edit');
  expect(await page.locator('dialog textarea').inputValue()).toBe('One\n</textarea>Two');
  await page.locator('dialog textarea').fill('Edited');
  await press('Submit');
  const picture = page.locator('#messages').getByAltText('Edited');
  const before = await picture.getAttribute('src');
  await page.locator('#messages select').last().selectOption('sign');
  await expect.poll(() => picture.getAttribute('src'), { timeout: 15_000 }).not.toBe(before);
});

test('every registered command has a form', async () => {
  await press('Slash commands');
  await page.locator('dialog .command').first().waitFor();
  const paths = await page.locator('dialog .command b').allTextContents();
  expect(paths).toEqual(expect.arrayContaining(['/players', '/title set', '/preview convert']));
  await press('Cancel');
  for (const path of paths) {
    await type('Discord message', path);
    await page.getByRole('dialog', { name: path, exact: true }).waitFor();
    await page.keyboard.press('Escape');
  }
});

test('a reload loses nothing, a phone needs no sideways scrolling, and the end is told', async () => {
  await page.setViewportSize({ width: 390, height: 800 });
  await page.reload();
  await inDiscord('Stone Age');
  expect(await page.evaluate('document.documentElement.scrollWidth')).toBe(390);
  await sandbox.stop();
  await page.getByText('The sandbox has stopped').waitFor();
});
