import { readFileSync, realpathSync, renameSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { detectEncoding, encode } from '../document/encoding.js';
import { withFileErrors } from './file-errors.js';

/** Replaces a file's text all at once or not at all, keeping its encoding and permissions. */
export function rewriteSpecFile(file: string, text: string): void {
  withFileErrors(file, () => {
    const target = realpathSync(file);
    const bytes = encode(text, detectEncoding(readFileSync(target)));
    const draft = `${target}.${process.pid}.tmp`;
    try {
      writeFileSync(draft, bytes, { mode: statSync(target).mode, flush: true });
      renameSync(draft, target);
    } finally {
      rmSync(draft, { force: true });
    }
  });
}
