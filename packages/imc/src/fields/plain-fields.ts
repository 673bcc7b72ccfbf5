import {
  didYouMean,
  INT_MAX,
  INT_MIN,
  nbtAsFloat,
  type NbtCompound,
  type NbtTag,
} from '@modspec/core';
import type { IntRange } from '../items/data-types.js';
import { badValue, type FieldType } from './field-type.js';

export const text: FieldType<string> = {
  expected: 'a text',
  read: (tag) => (tag.type === 'string' ? tag.value : undefined),
};

export function oneOf<Name extends string>(names: readonly Name[]): FieldType<Name> {
  const expected = `one of ${names.join(', ')}`;
  return {
    expected,
    read(tag, path) {
      if (tag.type !== 'string') return undefined;
      const known = names.find((name) => name === tag.value);
      if (known !== undefined) return known;
      const hint = didYouMean(tag.value, names) ?? `Write ${expected}.`;
      return badValue(path, `cannot be "${tag.value}"`, hint);
    },
  };
}

export function int(min = INT_MIN, max = INT_MAX): FieldType<number> {
  const bounds = max === INT_MAX ? ` of ${min} or more` : ` from ${min} to ${max}`;
  const expected = `a whole number${min === INT_MIN ? '' : bounds}`;
  return {
    expected,
    read(tag, path) {
      const value = asInt(tag);
      if (value === undefined || (value >= min && value <= max)) return value;
      return badValue(path, `must be ${expected}, but is ${value}`);
    },
  };
}

function asInt({ type, value }: NbtTag): number | undefined {
  // A long is cut to 32 bits before its range is tested.
  if (type === 'long') return Number(BigInt.asIntN(32, value));
  return type === 'byte' || type === 'short' || type === 'int' ? value : undefined;
}

export const decimal: FieldType<number> = {
  expected: 'a number of 0 or more',
  read(tag, path) {
    const value = tag.type === 'double' ? tag.value : nbtAsFloat(tag);
    if (value === undefined || value >= 0) return value;
    return badValue(path, `must be 0 or more, but is ${value}`);
  },
};

export function ints(min: number, max: number): FieldType<readonly number[]> {
  return {
    expected: `an array of whole numbers from ${min} to ${max}`,
    isArray: true,
    read(tag, path) {
      if (tag.type !== 'intArray') return undefined;
      const stray = tag.value.find((each) => each < min || each > max);
      if (stray === undefined) return tag.value;
      return badValue(path, `must hold numbers from ${min} to ${max}, but holds ${stray}`);
    },
  };
}

export function range(min: number, max: number): FieldType<IntRange> {
  const array = ints(min, max);
  return {
    expected: array.expected,
    isArray: true,
    read(tag, path, registry) {
      const values = array.read(tag, path, registry);
      if (!values) return undefined;
      const [first, second] = values;
      if (first !== undefined && values.length <= 2) return [first, second ?? first];
      return badValue(path, `holds ${values.length} numbers`, 'Write [value] or [min,max].');
    },
  };
}

export const itemTag: FieldType<NbtCompound | undefined> = {
  expected: 'an object',
  fallback: {
    value: undefined,
    standsFor: (tag) => tag.type === 'compound' && tag.value.size === 0,
  },
  read: (tag) => (tag.type === 'compound' ? tag : undefined),
};
