import type * as z from 'zod';
import type { FileReference } from './fields.js';
import type { JsonPath } from './json.js';
import type { SpecLimits } from './limits.js';

/** All that an adapter gets of a case. It never sees `then`. */
export interface CaseInput<Given, Step, Version extends string = string> {
  readonly version: Version;
  readonly given: Given;
  readonly when: readonly Step[];
  /** To pass on to the library. */
  readonly limits: SpecLimits;
  /** A referenced file's bytes, or a text as UTF-8. */
  readonly readBytes: (source: string | FileReference) => Uint8Array;
  /** Counts steps against the limit. Call it before a loop whose length the case chooses. */
  readonly spend: (steps: number) => void;
  /** Stops a case that makes no sense, such as one that names an undeclared goal. */
  readonly reject: (reason: string, path?: JsonPath) => never;
}

export interface KindDefinition<Given, Step, Version extends string> {
  readonly versions: readonly Version[];
  /** Use strict objects, so that an unknown key is an error. */
  readonly given: z.ZodType<Given>;
  /** One item of `when`. Left out if the kind has no steps. */
  readonly step?: z.ZodType<Step>;
  /** Computes the value to compare. A thrown `ModspecError` counts as `{ error: code }`. */
  run(input: CaseInput<Given, Step, Version>): unknown;
}

/** One kind of spec file: the shape of its cases and the adapter that computes them. */
export type SpecKind = KindDefinition<unknown, unknown, string>;

/** What a library's `/spec` entry point exports. */
export interface SpecSystem {
  /** The `system` of its spec files. */
  readonly name: string;
  readonly kinds: Readonly<Record<string, SpecKind>>;
}

/** Ties the types that `run` receives to the schemas. */
export function defineKind<Given, Step = never, const Version extends string = string>(
  definition: KindDefinition<Given, Step, Version>,
): SpecKind {
  return definition;
}
