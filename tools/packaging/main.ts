// Proves that what would be published works for a user, outside the checkout.
import assert from 'node:assert/strict';
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { PACKAGES, readManifest, ROOT, run, tool } from '../workspace.js';
import { checkBrowserBundles, checkCommand, checkImports } from './consumer.js';

const scratch = mkdtempSync(join(tmpdir(), 'modspec-packaging-'));
const entryPoints = PACKAGES.flatMap((each) => each.entryPoints);

function step(title: string, work: () => void): void {
  work();
  console.log(`ok  ${title}`);
}

function install(name: string, sources: readonly string[]): string {
  const project = join(scratch, name);
  mkdirSync(project);
  writeFileSync(join(project, 'package.json'), '{ "private": true, "type": "module" }');
  run('npm', ['install', '--no-audit', '--no-fund', '--prefer-offline', ...sources], project);
  return project;
}

try {
  const packed = run('npm', ['pack', '--workspaces', '--silent', '--pack-destination', scratch]);
  const tarballs = packed
    .trim()
    .split('\n')
    .map((name) => join(scratch, name));
  assert.equal(tarballs.length, PACKAGES.length);

  step('publint and attw', () => {
    for (const tarball of tarballs) {
      run(tool('publint'), ['--strict', tarball]);
      run(tool('attw'), [tarball, '--profile', 'esm-only']);
    }
  });

  step('the tarballs: imports, types, browser bundles and the command', () => {
    const project = install('from-tarballs', [...tarballs, 'vitest@4']);
    const specifiers = entryPoints.map(({ specifier }) => specifier);
    checkImports(project, specifiers);
    checkBrowserBundles(project, specifiers);
    checkCommand(project);
  });

  step("the root package's dependencies cover every package's", () => {
    const foreign = PACKAGES.flatMap(({ manifest }) => Object.entries(manifest.dependencies ?? {}));
    const needed = foreign.filter(([name]) => !name.startsWith('@modspec/'));
    assert.deepEqual(readManifest(ROOT).dependencies, Object.fromEntries(needed));
  });

  step('an install of the last commit from git: imports, types and the command', () => {
    const project = install('from-git', [`git+${pathToFileURL(ROOT).href}`, 'vitest@4']);
    checkImports(
      project,
      entryPoints.map(({ specifier }) => specifier.slice(1)),
    );
    checkCommand(project);
  });
} finally {
  rmSync(scratch, { recursive: true, force: true });
}
