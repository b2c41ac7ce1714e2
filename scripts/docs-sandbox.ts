// The picture of the sandbox, after some of its examples. Needs Chromium.

import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { launchChromium, startSandbox } from './sandbox-visit.ts';

/** A button, and words that Discord shows once it has done its work. */
const STEPS = [
  ['Grant and wear a title', 'How do I look?'],
  ['Advance', 'Stone Age'],
  ['Relay a line', 'Found a village'],
  ['Make a gradient', '<gradient:#00'],
] as const;

const browser = await launchChromium();
const home = mkdtempSync(join(tmpdir(), 'herald-docs-'));
const sandbox = await startSandbox(home);
try {
  const page = await browser.newPage({ viewport: { width: 1360, height: 860 } });
  await page.goto(sandbox.address);
  for (const [name, words] of STEPS) {
    await page.getByRole('button', { name }).click();
    await page.locator('#messages').getByText(words).first().waitFor();
  }
  await page.mouse.click(1, 1, { delay: 500 });
  await page.screenshot({ path: 'docs/images/sandbox.png' });
} finally {
  await browser.close();
  await sandbox.stop();
  rmSync(home, { recursive: true });
}
