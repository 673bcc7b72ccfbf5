import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { strToU8, zipSync } from 'fflate';
import { expect, onTestFinished, test } from 'vitest';
import { chooseFiles, openView, textOf } from './browser.fixture.js';

const SCRIPT = 'x({eiocap: {level: 1.0f, "<img src=x onerror=alert(1)>": 2}});';
const LIST = '[aria-label=Diagnostics]';

test('opens on the example, with source lines', async () => {
  const page = await openView('check');
  await expect
    .poll(textOf(page, LIST))
    .toMatch(/capacitor\/bad-key[^]*<capacitor key=[^]*geckolib-anim\//);
});

test('checks a zip, and shows its text as text', async () => {
  const page = await openView('check');
  await chooseFiles(page, { 'pack.zip': zipSync({ 'scripts/a.zs': strToU8(SCRIPT) }) });
  await expect.poll(textOf(page, LIST)).toMatch(/pack\.zip!\/scripts\/a\.zs:1:26[^]*<img src=x/);
  expect(await page.locator('img').count()).toBe(0);
});

test('checks a folder, with progress while it works', async () => {
  const folder = mkdtempSync(join(tmpdir(), 'modspec-'));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  mkdirSync(join(folder, 'scripts'));
  for (let index = 0; index < 300; index++)
    writeFileSync(join(folder, `scripts/${index}.zs`), SCRIPT);

  const page = await openView('check');
  await page.locator(LIST).waitFor();
  const progressShown = page.locator('progress').waitFor();
  await page.locator('input[name=folder]').setInputFiles(folder);
  await progressShown;
  await expect.poll(textOf(page, '[aria-label=Summary]')).toContain('300 CraftTweaker scripts');
});

test('takes a file that is dropped', async () => {
  const page = await openView('check');
  const dataTransfer = await page.evaluateHandle((text) => {
    const transfer = new DataTransfer();
    transfer.items.add(new File([text], 'dropped.zs'));
    return transfer;
  }, SCRIPT);
  await page.locator('.drop-zone').dispatchEvent('drop', { dataTransfer });
  await expect.poll(textOf(page, LIST)).toContain('dropped.zs:1');
});

test('a damaged zip gives a message, and the last result stays', async () => {
  const page = await openView('check');
  await page.locator(LIST).waitFor();
  await chooseFiles(page, { 'cut.zip': 'PK' });
  await expect.poll(textOf(page, '[role=alert]')).toContain('cut.zip: This is no zip archive');
  await expect.poll(textOf(page, LIST)).toContain('example-pack');
});
