import { expect, test } from 'vitest';
import { chooseFiles, openView, textOf } from './browser.fixture.js';

test('relics: exact odds, and rolls that follow the seed', async () => {
  const page = await openView('relics');
  await expect.poll(textOf(page, '[aria-label=Types]')).toMatch(/compass\s+60%\s+lantern\s+40%/);
  const rolls = textOf(page, '[aria-label=Rolls]');
  const first = await rolls();
  expect(first).toMatch(/\+[\d.]+% \w+/);
  await page.getByRole('button', { name: 'Roll the next seed' }).click();
  await expect.poll(rolls).not.toBe(first);
  await page.getByLabel('Seed', { exact: true }).fill('2024');
  await expect.poll(rolls).toBe(first);

  await chooseFiles(page, { 'notes.txt': '' });
  await expect.poll(textOf(page, '[role=alert]')).toContain('no relic data');
  expect(await rolls()).toBe(first);
});

test('capacitor: values follow the tag, and stay while it is malformed', async () => {
  const page = await openView('capacitor');
  const curve = await page.locator('.chart').innerHTML();
  await page.getByRole('textbox').fill('{eiocap:{level:1f,energy_use:4f}}');
  await expect.poll(textOf(page, 'tbody')).toMatch(/use\s+240\s+240\s+4\s+energy_use/);
  expect(await page.locator('.chart').innerHTML()).not.toBe(curve);

  await page.getByRole('textbox').fill('{eiocap:');
  await expect.poll(textOf(page, '[role=alert]')).toContain('Expected a value');
  await expect.poll(textOf(page, 'tbody')).toContain('240');
});

test('goals: shows who blocks whom, as wishes and goals change', async () => {
  const page = await openView('goals');
  const now = textOf(page, '[aria-label="At this tick"]');
  await expect.poll(now).toContain('Dance is blocked by ZombieAttack');
  await page.getByLabel('ZombieAttack', { exact: true }).uncheck();
  await page.getByLabel('Tick 13').fill('17');
  await expect.poll(now).toContain('Dance runs');

  await page.getByRole('button', { name: 'Add', exact: true }).click();
  await expect.poll(now).toContain('RandomLookAround is blocked');
  await page.getByLabel('Mob', { exact: true }).selectOption('cow');
  await page.getByLabel('Minecraft').selectOption('1.12.2');
  await expect.poll(now).toContain('Sing runs');
});

test('the views can be reached by keyboard, and keep their state', async () => {
  const page = await openView('capacitor');
  await page.getByRole('textbox').fill('{eiocap:{level:2f}}');
  await page.getByRole('link', { name: 'Capacitor' }).focus();
  for (const key of ['Tab', 'Enter']) await page.keyboard.press(key);
  await expect.poll(textOf(page, 'h1')).toContain('goal');
  for (const key of ['Shift+Tab', 'Enter']) await page.keyboard.press(key);
  await expect
    .poll(() => page.locator('textarea:visible').inputValue())
    .toBe('{eiocap:{level:2f}}');
});

test.each(['check', 'animation', 'relics', 'capacitor', 'goals'])(
  '%s fits a narrow screen, in both themes',
  async (view) => {
    const page = await openView(view, {
      viewport: { width: 360, height: 700 },
      colorScheme: 'dark',
      reducedMotion: 'reduce',
    });
    await page.locator('.card').first().waitFor();
    expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(360);

    const background = () => page.evaluate(() => getComputedStyle(document.body).backgroundColor);
    const dark = await background();
    await page.getByRole('button', { name: 'Light theme' }).click();
    expect(await background()).not.toBe(dark);
  },
);
