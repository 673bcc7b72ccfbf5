import { readFileSync } from 'node:fs';
import { relative } from 'node:path';
import { ROOT } from '../workspace.js';

export interface Block {
  /** The page and line, as a file name. */
  readonly name: string;
  readonly language: string;
  /** Marked `no-run`: it needs a user's own files or a test runner, so only its types are checked. */
  readonly isTypesOnly: boolean;
  readonly code: string;
}

/** The fenced code of a page, but for blocks marked `sketch`, which need what we do not install. */
export function readBlocks(page: string): Block[] {
  const text = readFileSync(page, 'utf8');
  return [...text.matchAll(/^```(\w+) ?(.*)\n([^]*?)^```/gm)]
    .filter(([, , mark]) => mark !== 'sketch')
    .map(({ 1: language = '', 2: mark, 3: code = '', index }) => {
      const line = text.slice(0, index).split('\n').length;
      const name = `${relative(ROOT, page)}-${line}`.replaceAll(/[^\w-]/g, '-');
      return { name, language, isTypesOnly: mark === 'no-run', code };
    });
}
