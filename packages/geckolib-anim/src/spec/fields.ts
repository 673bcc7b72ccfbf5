import { loadAnimations, loadModel, Molang } from '@modspec/geckolib-anim';
import type {
  Animation,
  BakedAnimations,
  BakedGeoModel,
  GeckolibVersion,
} from '@modspec/geckolib-anim';
import { ModspecError, type Loaded } from '@modspec/core';
import { errorCodeOf, field, type CaseInput } from '@modspec/spec';
import * as z from 'zod';

/** What every kind gets, whatever its `given` and `when`. */
export type Case = Omit<CaseInput<unknown, unknown, GeckolibVersion>, 'given' | 'when'>;

export const source = z.union([
  z.strictObject({ json: z.unknown().describe('Only where the order of keys survives parsing.') }),
  z.strictObject({ text: z.string() }),
  field.file,
]);

export type Source = z.infer<typeof source>;

export const variables = field
  .map(field.number)
  .optional()
  .describe('Molang variables and queries.');

export function createMolang({ version, limits }: Case, given?: Map<string, number>): Molang {
  return new Molang({ version, limits, variables: Object.fromEntries(given ?? []) });
}

export function readAnimations(
  input: Case,
  from: Source,
  molang = createMolang(input),
): BakedAnimations {
  return valueOf(loadAnimations(contentOf(input, from), { molang, limits: input.limits }));
}

export function readModel(input: Case, from: Source): BakedGeoModel {
  const { version, limits } = input;
  return valueOf(loadModel(contentOf(input, from), { version, limits }));
}

export function findAnimation({ animations, dropped }: BakedAnimations, name: string): Animation {
  const animation = animations.get(name);
  if (animation) return animation;
  throw new ModspecError('no-such-animation', dropped.get(name) ?? `There is no "${name}".`);
}

/** In a list of results, a failure takes the place of one item. */
export function orError<Result>(compute: () => Result): Result | { error: string } {
  try {
    return compute();
  } catch (error) {
    return { error: errorCodeOf(error) };
  }
}

function contentOf({ readBytes }: Case, from: Source): string | Uint8Array {
  if ('file' in from) return readBytes(from);
  return 'text' in from ? from.text : JSON.stringify(from.json ?? null);
}

function valueOf<Value>({ value, diagnostics }: Loaded<Value | undefined>): Value {
  if (value !== undefined) return value;
  const cause = diagnostics.findLast(({ severity }) => severity === 'error')!;
  throw new ModspecError(cause.code.replace(/.*\//, ''), cause.message, { place: cause });
}
