import { ModspecError } from '@modspec/core';
import { parseVersionRange } from '../versions/range.js';
import type { Dependency } from './mod-file.js';

const INSTRUCTIONS = ['required', 'before', 'after', 'client', 'server'];

/** Reads the `dependencies` of a 1.12 `@Mod` annotation: `required-after:jei@[4.8,);before:*`. */
export function parseDependencyString(text: string): Dependency[] {
  return split(text, ';').map(parseItem);
}

/** Reads `id`, `id@range` or `*`. */
export function parseTarget(target: string): Pick<Dependency, 'modId' | 'versionRange'> {
  const [modId, range, ...surplus] = split(target, '@');
  if (modId === undefined || surplus.length > 0 || (target.startsWith('*') && target !== '*')) {
    throw invalid(target, 'the target must be an id, id@range or *');
  }
  if (range === undefined) return { modId };
  try {
    return { modId, versionRange: parseVersionRange(range, { version: '1.12.2' }) };
  } catch (cause) {
    if (!(cause instanceof ModspecError)) throw cause;
    throw new ModspecError('invalid-dependencies', cause.reason, { hint: cause.hint, cause });
  }
}

function parseItem(item: string): Dependency {
  const [instructions = '', target, ...surplus] = split(item, ':');
  if (target === undefined || surplus.length > 0) throw invalid(item, 'it needs exactly one colon');
  const words = split(instructions, '-');
  const unknown = words.find((word) => !INSTRUCTIONS.includes(word));
  if (unknown !== undefined) throw invalid(item, `"${unknown}" is no instruction`);

  function oneOf<Word extends string>(...choices: Word[]): Word | undefined {
    const given = words.flatMap((word) => choices.filter((each) => each.toLowerCase() === word));
    if (given.length > 1) throw invalid(item, `it says ${given.join(' and ').toLowerCase()}`);
    return given[0];
  }

  const type = oneOf('required') ?? 'optional';
  const ordering = oneOf('BEFORE', 'AFTER') ?? 'NONE';
  const side = oneOf('CLIENT', 'SERVER') ?? 'BOTH';
  if (type === 'optional' && ordering === 'NONE') {
    throw invalid(item, 'it needs required, before or after');
  }
  if (type === 'required' && target === '*') throw invalid(item, '* cannot be required');
  return { ...parseTarget(target), type, ordering, side };
}

function split(text: string, separator: string): string[] {
  return text
    .split(separator)
    .map((part) => part.trim())
    .filter(Boolean);
}

function invalid(item: string, cause: string): ModspecError {
  const hint = 'Write it like required-after:jei@[4.8,), with ";" between items.';
  return new ModspecError('invalid-dependencies', `"${item}" is no dependency: ${cause}.`, {
    hint,
  });
}
