import type { Finding, Severity } from '@modspec/core';
import type { DataFile } from '../registry/data-file.js';
import type { RelicCode, RelicDiagnostics } from './catalog.js';

/** Reports on the fields of one entry's file, by paths such as `mods[0].min`. */
export class EntryReport {
  readonly #file: DataFile;
  readonly #diagnostics: RelicDiagnostics;

  constructor(file: DataFile, diagnostics: RelicDiagnostics) {
    this.#file = file;
    this.#diagnostics = diagnostics;
  }

  get isPatch(): boolean {
    return this.#file.progress.isPatch;
  }

  isWritten(path: string): boolean {
    return this.#file.nodeAt(path) !== undefined;
  }

  add(code: RelicCode, path: string, finding: Finding): void {
    this.#diagnostics.add(code, this.#file.placeOf(path), finding);
  }

  missing(path: string, effect: string, severity: Severity): void {
    const isNull = this.isWritten(path);
    const message = `"${path}" is ${isNull ? 'null or empty' : 'missing'}, so ${effect}.`;
    const hint = isNull ? 'Give it a value.' : 'Add it.';
    this.add('relic/missing-field', path, { message, hint, severity });
  }

  badRange(path: string, message: string): void {
    this.add('relic/bad-range', path, { message, hint: 'Correct the limits.' });
  }
}
