import { copyFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { run, tool } from '../workspace.js';
import type { Block } from './blocks.js';

/** `expression; // => value`, with the comment on the same line or starting the next. */
const CLAIM = /^(\S.*);\s+\/\/ => (.*(?:\n\/\/ {3,}.*)*)/gm;

/** Compiles each block as a strict program of its own, runs it, and checks what it claims. */
export function checkPrograms(blocks: readonly Block[], scratch: string): void {
  if (blocks.length === 0) return;
  for (const { name, code } of blocks) {
    const checked = code.replaceAll(
      CLAIM,
      (_, expression: string, value: string) =>
        `assertShows(${expression}, ${value.replaceAll('\n//', '\n')});`,
    );
    writeFileSync(
      join(scratch, `${name}.ts`),
      `import { assertShows } from './assert-shows.js'; ${checked}`,
    );
  }
  copyFileSync(new URL('assert-shows.ts', import.meta.url), join(scratch, 'assert-shows.ts'));
  const compilerOptions = { noUnusedLocals: false, noUnusedParameters: false };
  const config = { extends: '../../tsconfig.base.json', compilerOptions };
  writeFileSync(join(scratch, 'tsconfig.json'), JSON.stringify(config));
  run(tool('tsc'), ['-p', scratch]);
  for (const { name, isTypesOnly } of blocks) {
    if (!isTypesOnly) run('node', [join(scratch, `${name}.js`)]);
  }
}
