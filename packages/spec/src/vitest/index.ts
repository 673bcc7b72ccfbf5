import { basename } from 'node:path';
import { fileURLToPath } from 'node:url';
import { describe, expect, test } from 'vitest';
import { SpecError } from '../error.js';
import { findSpecFiles, readSpecFile, type ReadSpecOptions } from '../node/read.js';
import { formatResult, runCase } from '../run.js';

export interface TestSpecOptions extends ReadSpecOptions {
  /** Cases known to fail, each as `<file name>: <case name>`. One that passes fails its test. */
  readonly expectedFailures?: readonly string[];
}

/** Registers each case of a spec file, or of all spec files in a folder, as a vitest test. */
export function testSpecFiles(location: string | URL, options: TestSpecOptions): void {
  const path = typeof location === 'string' ? location : fileURLToPath(location);
  const files = findSpecFiles(path);
  if (files.length === 0) throw new SpecError('invalid-spec', 'no spec file here', { file: path });

  for (const file of files) {
    describe(`${basename(file)}`, () => {
      const spec = readSpecFile(file, options);
      for (const [index, name] of spec.caseNames.entries()) {
        const isKnownToFail = options.expectedFailures?.includes(`${basename(file)}: ${name}`);
        test(`${name}`, () => {
          const result = runCase(spec, index);
          expect(result.status, formatResult(result)).toBe(isKnownToFail ? 'failed' : 'passed');
        });
      }
    });
  }
}
