import { ModspecError, type NbtTag } from '@modspec/core';
import type { Registry } from '../items/registry.js';
import { explainMisreading, findNearMiss } from './explain.js';

/** How the mod checks and reads one field of a message. */
export interface FieldType<Value> {
  /** As in "it must be …". */
  readonly expected: string;
  readonly isArray?: boolean;
  readonly hintIfMissing?: string;
  /** Present if the field may be left out. `standsFor` picks tags that count as left out. */
  readonly fallback?: { readonly value: Value; readonly standsFor?: (tag: NbtTag) => boolean };
  /** The fields of a compound. */
  readonly fields?: Readonly<Record<string, FieldType<unknown>>>;
  /** Undefined for a tag of the wrong type. Throws `badValue` for a wrong value. */
  read(tag: NbtTag, path: string, registry: Registry): Value | undefined;
}

export type Fields<Value> = { readonly [Name in keyof Value]-?: FieldType<Value[Name]> };

/** The first fault in a message's fields. */
export class FieldError extends ModspecError {
  declare readonly code: 'bad-type' | 'bad-value';
  /** A dotted path, such as `item.count`. */
  readonly field: string;

  constructor(code: FieldError['code'], field: string, problem: string, hint?: string) {
    super(code, `"${field}" ${problem}.`, { hint });
    this.field = field;
  }
}

export function badValue(path: string, problem: string, hint?: string): never {
  throw new FieldError('bad-value', path, problem, hint);
}

export function optional<Value>(type: FieldType<Value>, value: NoInfer<Value>): FieldType<Value> {
  return { ...type, fallback: { value } };
}

/** A compound whose fields are checked in the order given. Other fields are ignored. */
export function compound<Value>(fields: Fields<Value>): FieldType<Value> {
  const entries = Object.entries<FieldType<unknown>>(fields);
  return {
    expected: 'an object such as {"id":"…"}',
    fields,
    read(tag, parent, registry) {
      if (tag.type !== 'compound') return undefined;
      const result: Record<string, unknown> = {};
      for (const [name, type] of entries) {
        const path = joinPath(parent, name);
        const written = tag.value.get(name);
        if (!written && !type.fallback) {
          const hint =
            findNearMiss(name, tag.value.keys()) ??
            type.hintIfMissing ??
            `Add "${name}": ${type.expected}.`;
          throw new FieldError('bad-type', path, 'is missing', hint);
        }
        const isAbsent = !written || type.fallback?.standsFor?.(written);
        const value = isAbsent ? type.fallback?.value : readField(type, written, path, registry);
        if (value !== undefined) result[name] = value;
      }
      return result as Value;
    },
  };
}

export function joinPath(parent: string, name: string): string {
  return parent === '' ? name : `${parent}.${name}`;
}

export function readField<Value>(
  type: FieldType<Value>,
  tag: NbtTag,
  path: string,
  registry: Registry,
): Value {
  const value = type.read(tag, path, registry);
  if (value !== undefined) return value;
  const { found, hint } = explainMisreading(tag, type.isArray ?? false);
  throw new FieldError('bad-type', path, `must be ${type.expected}, but is ${found}`, hint);
}
