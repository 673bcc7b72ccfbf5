import { JsonDocument, type DocumentOptions } from './document/json-document.js';
import { envelope, type Envelope } from './envelope.js';
import { SpecError } from './error.js';
import type { JsonRecord } from './json.js';
import { resolveLimits, type SpecLimits } from './limits.js';
import type { SpecKind, SpecSystem } from './system.js';

export interface SpecOptions extends DocumentOptions {
  /** The systems that the file may name. */
  readonly systems: readonly SpecSystem[];
  /** Reads a `{ "file": path }`, given the path as written. */
  readonly readFile?: (path: string) => Uint8Array;
}

/** A spec file whose envelope is valid, with the adapter for its kind. */
export interface SpecFile {
  readonly document: JsonDocument;
  readonly system: string;
  readonly kind: string;
  readonly version: string;
  readonly caseNames: readonly string[];
  /** @internal */
  readonly envelope: Envelope;
  /** @internal */
  readonly adapter: SpecKind;
  /** @internal */
  readonly limits: SpecLimits;
  /** @internal */
  readonly readFile: SpecOptions['readFile'];
}

/** @throws SpecError if the file is no spec file, or names an unknown system, kind or version. */
export function parseSpec(source: string | Uint8Array, options: SpecOptions): SpecFile {
  const document = new JsonDocument(source, options);
  const header = document.validate(envelope);

  function choose<Choice>(field: string, choices: readonly (readonly [string, Choice])[]): Choice {
    const written = (document.value as JsonRecord)[field];
    const choice = choices.find(([name]) => name === written);
    if (choice) return choice[1];
    const known = choices.map(([name]) => name).join(', ');
    const reason = `unknown ${field} ${JSON.stringify(written)}; known here: ${known}`;
    throw new SpecError('invalid-spec', reason, document.placeOf([field]));
  }

  const system = choose(
    'system',
    options.systems.map((each) => [each.name, each] as const),
  );
  const adapter = choose('kind', Object.entries(system.kinds));
  const version = choose(
    'version',
    adapter.versions.map((each) => [each, each] as const),
  );
  return {
    document,
    system: system.name,
    kind: header.kind,
    version,
    caseNames: header.cases.map(({ name }) => name),
    envelope: header,
    adapter,
    limits: resolveLimits(options.limits),
    readFile: options.readFile,
  };
}
