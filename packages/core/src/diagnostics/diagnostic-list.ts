import { ModspecError } from '../error.js';
import type { FileTree } from '../files/file-tree.js';
import type { Place } from '../text/place.js';
import { SourceText } from '../text/source-text.js';
import { CORE_DIAGNOSTICS } from './catalog.js';
import type { Diagnostic, DiagnosticCatalog, Severity } from './diagnostic.js';

export interface Finding {
  readonly message: string;
  readonly hint?: string;
  /** Overrides the catalog's severity. */
  readonly severity?: Severity;
  /** Findings of one code, file and cause fold into one. The cause defaults to the message. */
  readonly cause?: string;
}

/** Collects one package's diagnostics in the order found, folding repeats within a file. */
export class DiagnosticList<Code extends string> {
  readonly #catalog: DiagnosticCatalog<Code>;
  readonly #byCause = new Map<string, Diagnostic>();

  constructor(catalog: DiagnosticCatalog<Code>) {
    this.#catalog = catalog;
  }

  add(code: Code, place: Place, finding: Finding): void {
    this.#add(code, place, finding, finding.severity ?? this.#catalog[code].severity);
  }

  /** Does some reading. An unreadable file or a passed limit is reported, and gives undefined. */
  attempt<Result>(file: string, read: () => Result): Result | undefined {
    try {
      return read();
    } catch (error) {
      this.addUnreadable(file, error);
      return undefined;
    }
  }

  /** Reports an error that means a file could not be examined, and throws any other again. */
  addUnreadable(file: string, error: unknown): void {
    if (!(error instanceof ModspecError)) throw error;
    const code = `core/${error.code}`;
    if (!Object.hasOwn(CORE_DIAGNOSTICS, code)) throw error;
    this.#add(code, error.place ?? { file }, { message: error.reason, hint: error.hint }, 'error');
  }

  /** A file's text; undefined, with a diagnostic, if it cannot be read. */
  readText(tree: FileTree, path: string): SourceText | undefined {
    const file = tree.locate(path);
    return this.attempt(file, () => new SourceText(tree.read(path), file));
  }

  toArray(): Diagnostic[] {
    return [...this.#byCause.values()];
  }

  #add(code: string, { file, line, column }: Place, finding: Finding, severity: Severity): void {
    const { message, hint, cause = message } = finding;
    const key = `${severity}\0${code}\0${file}\0${cause}`;
    const first = this.#byCause.get(key);
    const diagnostic: Diagnostic = first
      ? { ...first, count: (first.count ?? 1) + 1 }
      : {
          severity,
          code,
          message,
          file,
          ...(line !== undefined && { line }),
          ...(column !== undefined && { column }),
          ...(hint !== undefined && { hint }),
        };
    this.#byCause.set(key, diagnostic);
  }
}
