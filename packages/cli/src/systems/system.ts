import type { CheckReport, DiagnosticCatalog, FileTree, LimitOptions } from '@modspec/core';
import type { SpecSystem } from '@modspec/spec';
import type { Command } from 'commander';
import type { LazyAction } from '../context.js';

/** The limits, and the flags of `modspec check` by their camel-case names. */
export type CheckOptions = LimitOptions & Readonly<Record<string, unknown>>;

/** A library's part of `modspec demo`. */
export interface Demo {
  /** Its files in the example pack. */
  readonly files: Readonly<Record<string, string>>;
  readonly question: string;
  /** A few lines, computed from the pack. */
  answer(pack: FileTree): string;
}

/** What one library adds to `check`, `explain`, `spec` and `demo`. */
export interface System {
  readonly name: string;
  readonly diagnostics?: DiagnosticCatalog;
  readonly check?: (packs: readonly FileTree[], options: CheckOptions) => CheckReport;
  /** Loaded on demand, as only `modspec spec` needs the schemas. */
  loadSpecs(): Promise<SpecSystem>;
  readonly demo: Demo;
}

/** Declares a library's commands and its flags of `check`. Its file must not import the library. */
export type AddCommands = (cli: {
  readonly program: Command;
  readonly check: Command;
  readonly lazy: LazyAction;
}) => void;
