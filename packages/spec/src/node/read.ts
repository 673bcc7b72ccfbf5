import { readdirSync, readFileSync, statSync } from 'node:fs';
import { dirname, join, resolve } from 'node:path';
import { SpecError } from '../error.js';
import { resolveLimits } from '../limits.js';
import { parseSpec, type SpecFile, type SpecOptions } from '../spec-file.js';
import { withFileErrors } from './file-errors.js';

export type ReadSpecOptions = Pick<SpecOptions, 'systems' | 'limits'>;

/** Reads a spec file from disk. Its `{ "file": path }` references are relative to it. */
export function readSpecFile(file: string, options: ReadSpecOptions): SpecFile {
  const { maxFileBytes } = resolveLimits(options.limits);
  const readFile = (path: string): Uint8Array =>
    readBounded(resolve(dirname(file), path), maxFileBytes);
  return parseSpec(readBounded(file, maxFileBytes), { ...options, file, readFile });
}

/** The path itself if it is a file; otherwise every `.spec.json` or `.spec.jsonc` below it. */
export function findSpecFiles(path: string): string[] {
  return withFileErrors(path, () => {
    if (!statSync(path).isDirectory()) return [path];
    return readdirSync(path, { withFileTypes: true })
      .flatMap((entry) => {
        const { name } = entry;
        if (!entry.isDirectory()) return /\.spec\.jsonc?$/i.test(name) ? [join(path, name)] : [];
        return name === 'node_modules' || name.startsWith('.')
          ? []
          : findSpecFiles(join(path, name));
      })
      .sort();
  });
}

function readBounded(file: string, maxFileBytes: number): Uint8Array {
  return withFileErrors(file, () => {
    const stats = statSync(file);
    // Reading a device or a pipe might never end.
    if (!stats.isFile()) throw new SpecError('unreadable-file', 'not a regular file', { file });
    if (stats.size > maxFileBytes) {
      throw new SpecError('limit-exceeded', `larger than ${maxFileBytes} bytes`, { file });
    }
    return readFileSync(file);
  });
}
