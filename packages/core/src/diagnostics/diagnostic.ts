import type { Place } from '../text/place.js';

/**
 * - `error`: the game crashes, or rejects or drops the file or entry.
 * - `warning`: it loads but does not do what was meant, or that depends on something unseen.
 * - `info`: worth knowing.
 */
export type Severity = 'error' | 'warning' | 'info';

/** One thing that the game will do with a file. */
export interface Diagnostic extends Place {
  readonly severity: Severity;
  /** `<package>/<kebab-name>` */
  readonly code: string;
  /** What the game will do. */
  readonly message: string;
  /** What to write instead. */
  readonly hint?: string;
  /** How often it occurs in the file, if more than once. The place is that of the first. */
  readonly count?: number;
}

/** What a loader gives: as much as could be loaded, and what went wrong on the way. */
export interface Loaded<Value> {
  readonly value: Value;
  readonly diagnostics: readonly Diagnostic[];
}

/** What `modspec explain` and the docs say about one code. */
export interface DiagnosticInfo {
  /** The usual severity. */
  readonly severity: Severity;
  /** One line. */
  readonly summary: string;
  readonly explanation: string;
  readonly fix: string;
}

/** All the codes of one package. */
export type DiagnosticCatalog<Code extends string = string> = Readonly<
  Record<Code, DiagnosticInfo>
>;

/** Keeps a catalog's codes as a union type. */
export function defineDiagnostics<Code extends `${string}/${string}`>(
  catalog: DiagnosticCatalog<Code>,
): DiagnosticCatalog<Code> {
  return catalog;
}
