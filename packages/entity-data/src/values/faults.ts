import { ModspecError } from '@modspec/core';
import type { DataValue } from './data-value.js';

export function noSuchId(id: number): ModspecError {
  return new ModspecError('no-such-id', `The entity has no entry with the id ${id}.`);
}

export function badId(owner: string, id: number): ModspecError {
  return new ModspecError('bad-id', `${owner} needs an integer as its id, not ${id}.`);
}

export function duplicateId(id: number): ModspecError {
  return new ModspecError('duplicate-id', `The id ${id} is taken already.`, {
    hint: 'planEntityIds finds clashes and free ids.',
  });
}

export function idTooBig(id: number, highest: number): ModspecError {
  return new ModspecError('id-too-big', `The id ${id} is above the highest allowed, ${highest}.`);
}

export function wrongType(id: number, expected: string, found: DataValue | null): ModspecError {
  const reason = `The value for the id ${id} is of type ${found?.type ?? 'null'}, not ${expected}.`;
  return new ModspecError('wrong-type', reason);
}

export function nullValue(id: number): ModspecError {
  return new ModspecError('null-value', `The value for the id ${id} is null.`);
}

export function unknownType(id: number, type: string | number, version: string): ModspecError {
  return new ModspecError(
    'unknown-type',
    `The id ${id} has the type ${type}, which ${version} cannot send.`,
  );
}
