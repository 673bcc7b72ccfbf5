import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { chromium, type Browser, type BrowserContextOptions, type Page } from 'playwright-core';
import { afterAll, beforeAll, expect, onTestFinished } from 'vitest';

const BUILT_PAGE = new URL('../dist/index.html', import.meta.url).href;

function findBrowser() {
  const folders = (process.env['PATH'] ?? '').split(delimiter);
  const found = ['chromium', 'chromium-browser', 'google-chrome']
    .flatMap((name) => folders.map((folder) => join(folder, name)))
    .find((path) => existsSync(path));
  if (!found) throw new Error('Install Chromium, so that "chromium" is on the PATH.');
  return found;
}

let browser: Browser;
beforeAll(async () => {
  const args = ['--enable-unsafe-swiftshader', '--disable-quic', '--disable-background-networking'];
  browser = await chromium.launch({ executablePath: findBrowser(), args });
});
afterAll(() => browser.close());

/** Opens the built page from disk. The test fails if the page logs an error or requests anything. */
export async function openView(view: string, options: BrowserContextOptions = {}) {
  const page = await browser.newPage(options);
  page.setDefaultTimeout(60_000);
  const faults: string[] = [];
  page.on('pageerror', (error) => faults.push(error.message));
  page.on('console', (message) => message.type() === 'error' && faults.push(message.text()));
  page.on(
    'request',
    (request) => /^(file|blob|data):/.test(request.url()) || faults.push(request.url()),
  );
  onTestFinished(async () => {
    await page.close();
    expect(faults).toEqual([]);
  });
  await page.goto(`${BUILT_PAGE}#${view}`);
  return page;
}

export async function chooseFiles(page: Page, files: Record<string, string | Uint8Array>) {
  const chosen = Object.entries(files).map(([name, content]) => ({
    name,
    mimeType: '',
    buffer: Buffer.from(content),
  }));
  await page.locator('section:visible input[name=files]').setInputFiles(chosen);
}

/** Waits for the text of an element, to be matched. */
export function textOf(page: Page, selector: string) {
  return () => page.locator(`section:visible ${selector}`).first().innerText();
}
