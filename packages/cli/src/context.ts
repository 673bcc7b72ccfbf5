import type { Limits } from '@modspec/core';
import type { Output } from './output/output.js';

/** 0: all is well. 1: errors were found. 2: a wrong call, or input that cannot be read. */
export type ExitCode = 0 | 1 | 2;

/** What every command gets. */
export interface Context {
  readonly output: Output;
  readonly limits: Partial<Limits>;
}

/** A command's module: `run` gets the context, then commander's arguments, then its flags. */
export interface CommandModule<Args extends unknown[]> {
  run(context: Context, ...args: Args): ExitCode | Promise<ExitCode>;
}

/** Makes an action that loads its code only when called, which keeps `--help` quick. */
export type LazyAction = <Args extends unknown[]>(
  load: () => Promise<CommandModule<Args>>,
) => (...args: Args) => Promise<void>;
