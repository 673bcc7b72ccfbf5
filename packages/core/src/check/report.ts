import type { Diagnostic } from '../diagnostics/diagnostic.js';
import type { FileTree } from '../files/file-tree.js';

/** Files of one sort that a check understood. */
export interface Examined {
  /** Singular, with a regular plural: `CraftTweaker script`. */
  readonly what: string;
  /** As diagnostics name them. */
  readonly files: readonly string[];
}

/** What every library's check gives. */
export interface CheckReport {
  readonly diagnostics: readonly Diagnostic[];
  readonly examined: readonly Examined[];
  /** What the check had to assume or could not see, as sentences. */
  readonly notes: readonly string[];
}

/** Finds the files that it understands in layered packs, the last on top, and checks them. */
export type Check = (packs: readonly FileTree[]) => CheckReport;
