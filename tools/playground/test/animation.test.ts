import type { Page } from 'playwright-core';
import { expect, test } from 'vitest';
import { chooseFiles, openView, textOf } from './browser.fixture.js';

const picture = async (page: Page) =>
  (await page.locator('canvas').screenshot()).toString('base64');
const scrubTo = (page: Page, frame: number) =>
  page.getByLabel('Time', { exact: true }).fill(String(frame));
const openPaused = () => openView('animation', { reducedMotion: 'reduce' });

test('the canvas changes while it plays, and rests while it is paused', async () => {
  const page = await openView('animation');
  await expect.poll(textOf(page, '[aria-label="Latest events"]')).toContain('step');
  const playing = await picture(page);
  await expect.poll(() => picture(page)).not.toBe(playing);

  await page.getByRole('button', { name: 'Pause' }).click();
  await page.getByRole('button', { name: 'Play' }).waitFor();
  const paused = await picture(page);
  expect(await picture(page)).toBe(paused);
});

test('scrubbing back gives the same picture, and the arrow keys orbit', async () => {
  const page = await openPaused();
  await scrubTo(page, 190);
  await expect.poll(textOf(page, '[aria-label=Actions]')).toContain('RUNNING chomp');
  const biting = await picture(page);
  await scrubTo(page, 400);
  await expect.poll(() => picture(page)).not.toBe(biting);
  await scrubTo(page, 190);
  await expect.poll(() => picture(page)).toBe(biting);

  await page.locator('canvas').press('ArrowLeft');
  await page.locator('canvas').blur();
  await expect.poll(() => picture(page)).not.toBe(biting);
});

test('a trigger shows on the timeline, in GeckoLib 4 and in 5', async () => {
  const page = await openPaused();
  await page.getByRole('button', { name: 'hop' }).click();
  await scrubTo(page, 30);
  await expect.poll(textOf(page, '[aria-label=Actions]')).toContain('RUNNING hop');
  await page.getByRole('button', { name: 'GeckoLib 5' }).click();
  await expect.poll(textOf(page, '[aria-label=Actions]')).toContain('CONTINUE hop');
  await scrubTo(page, 100);
  await expect.poll(textOf(page, '[aria-label="Latest events"]')).toContain('instruction land');
});

test("takes a user's animations, and keeps them when a bad file follows", async () => {
  const page = await openPaused();
  await chooseFiles(page, {
    'mine.animation.json': '{"animations": {"<b>nod</b>": {"animation_length": 1}}}',
  });
  await expect.poll(textOf(page, '[aria-label=Triggers]')).toBe('<b>nod</b>');

  await chooseFiles(page, { 'bad.animation.json': '{"animations": {},}' });
  await expect
    .poll(textOf(page, '[role=alert]'))
    .toMatch(/bad\.animation\.json:1:19.*trailing comma/);
  await chooseFiles(page, { 'bad.png': 'text' });
  await expect.poll(textOf(page, '[role=alert]')).toContain('not a PNG');
  await expect.poll(textOf(page, '[aria-label=Triggers]')).toBe('<b>nod</b>');
});
