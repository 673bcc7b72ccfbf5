import assert from 'node:assert/strict';
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { buildSync } from 'esbuild';
import { ROOT, run, tool } from '../workspace.js';

/** Imports every entry point in Node, and type-checks the imports under strict settings. */
export function checkImports(project: string, specifiers: readonly string[]): void {
  const program = (chosen: readonly string[]): string =>
    chosen.map((name, index) => `export * as entry${index} from '${name}';`).join('\n');
  writeFileSync(join(project, 'imports.js'), program(specifiers));
  run('node', ['imports.js'], project);

  writeFileSync(join(project, 'imports.ts'), program(specifiers));
  const flags = ['--noEmit', '--strict', '--module', 'nodenext', '--target', 'es2023'];
  run(tool('tsc'), [...flags, 'imports.ts'], project);
}

/** Bundles each library for a browser, which fails if it needs a `node:` module. */
export function checkBrowserBundles(project: string, specifiers: readonly string[]): void {
  for (const specifier of specifiers.filter((each) => !/\/(cli|node|vitest)$/.test(each))) {
    const { metafile } = buildSync({
      stdin: { contents: `export * from '${specifier}';`, resolveDir: project },
      bundle: true,
      platform: 'browser',
      format: 'esm',
      write: false,
      metafile: true,
    });
    if (specifier.endsWith('/spec')) continue;
    const heavy = Object.keys(metafile.inputs).filter((file) =>
      /node_modules\/(zod|@modspec\/spec)\//.test(file),
    );
    assert.deepEqual(heavy, [], `${specifier} must not load the spec runner or its schema library`);
  }
}

export function checkCommand(project: string): void {
  const modspec = join(project, 'node_modules/.bin/modspec');
  assert.match(run(modspec, ['--version'], project), /^\d+\.\d+\.\d+/);
  assert.match(run(modspec, ['demo'], project), /capacitor\/bad-key/);
  const specs = join(ROOT, 'packages/capacitor/specs');
  assert.match(run(modspec, ['spec', 'run', specs], project), /passed, 0 failed/);
  // `true` reads nothing, so the command writes to a closed pipe.
  const closedPipe = `set -o pipefail; "${modspec}" explain 2>errors | true; cat errors`;
  assert.equal(run('bash', ['-ec', closedPipe], project), '');
}
