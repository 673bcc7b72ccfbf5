import { spawnSync } from 'node:child_process';
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { MODSPEC, ROOT, run } from '../workspace.js';
import type { Block } from './blocks.js';

/** Runs each `$ modspec …` from the root. The lines shown must appear in order; `…` skips some. */
export function checkSession({ name, code }: Block): void {
  for (const part of code.split(/^\$ /m).slice(1)) {
    const [command = '', ...shown] = part.trimEnd().split('\n');
    const script = `modspec() { node "${MODSPEC}" "$@"; }; ${command} 2>&1`;
    const { stdout } = spawnSync('sh', ['-c', script], { cwd: ROOT, encoding: 'utf8' });
    const printed = stdout.split('\n').map((line) => line.trimEnd());
    let next = 0;
    for (const line of shown.filter((each) => each.trim() !== '…')) {
      next = printed.indexOf(line.trimEnd(), next) + 1;
      if (next === 0)
        throw new Error(`${name}: "${command}" does not print\n${line}\nbut\n${stdout}`);
    }
  }
}

export function checkSpecFile({ name, code }: Block, scratch: string): void {
  const file = join(scratch, `${name}.spec.json`);
  writeFileSync(file, code);
  run('node', [MODSPEC, 'spec', 'run', file]);
}
