import {
  didYouMean,
  getMember,
  jsonAsText,
  printJavaFloat,
  toFloat,
  type JsonNode,
} from '@modspec/core';
import { asBoolean, asFloat, asInt, asLoaderText } from './coerce.js';
import { FieldFault, joinPath, type JsonField, type JsonForm, type JsonValue } from './form.js';
import { describeNode } from './nodes.js';

/** One field for each property of an entry. */
export type JsonFields<Entry> = { readonly [Key in keyof Entry]: JsonField<Entry[Key]> };

export function refuse(node: JsonNode, path: string, expected: string): never {
  const reason = `"${path}" must be ${expected}, but is ${describeNode(node)}.`;
  throw new FieldFault('bad-value', path, reason, `Write ${expected}.`);
}

/** A Java primitive, which null leaves at its default. */
function primitive<Value extends JsonValue>(
  convert: (node: JsonNode) => Value | undefined,
  expected: string,
  absent: Value,
): JsonField<Value> {
  return {
    read: (node, path) =>
      !node || node.type === 'null' ? absent : (convert(node) ?? refuse(node, path, expected)),
    write: (value) => value,
  };
}

/** A Java reference, which null sets to null whatever its default. */
function reference<Value>(
  read: (node: JsonNode, path: string) => Value | null,
  write: (value: Value, path: string) => JsonValue,
  absent: Value | null,
): JsonField<Value | null> {
  return {
    read(node, path) {
      if (!node) return absent;
      return node.type === 'null' ? null : read(node, path);
    },
    write: (value, path) => (value === null || value === undefined ? null : write(value, path)),
  };
}

function writeFloat(value: number, path: string): number {
  if (Number.isInteger(value) && Math.abs(value) < 1e7) return value;
  if (Number.isFinite(value)) return Number(printJavaFloat(value));
  const reason = `"${path}" is ${value} as a float, which cannot be written back to JSON.`;
  throw new FieldFault('not-finite', path, reason, 'Write a number below 3.4e38.');
}

/** Picks a form by the entry's `serializer`. `known` is for the message if there is none. */
export function chooseBySerializer<Entry extends { readonly serializer: string | null }>(
  formOf: (serializer: string) => JsonForm<Entry> | undefined,
  known: readonly string[],
): JsonForm<Entry> {
  const choices = `Write one of ${known.join(', ')}.`;
  function choose(name: string | null | undefined): JsonForm<Entry> {
    if (typeof name !== 'string') {
      throw new FieldFault(
        'bad-value',
        'serializer',
        '"serializer" is missing or no text.',
        choices,
      );
    }
    const form = formOf(name);
    if (form) return form;
    const reason = `No mod is known to bring the serializer "${name}".`;
    const hint = didYouMean(name, known) ?? choices;
    throw new FieldFault('unknown-serializer', 'serializer', reason, hint);
  }
  return {
    read(node, path) {
      const name = getMember(node, 'serializer');
      return choose(name && asLoaderText(name)).read(node, path);
    },
    write: (entry, path) => choose(entry.serializer).write(entry, path),
  };
}

/** Fields that behave as Gson's do. `absent` is the value when a file leaves the field out. */
export const gson = {
  int: (absent = 0): JsonField<number> => primitive(asInt, 'a whole number', absent),

  float: (absent = 0): JsonField<number> => ({
    ...primitive(asFloat, 'a number such as 2.5', toFloat(absent)),
    write: writeFloat,
  }),

  boolean: (absent = false): JsonField<boolean> => primitive(asBoolean, 'true or false', absent),

  text: (absent: string | null = null): JsonField<string | null> =>
    reference<string>(
      (node, path) => jsonAsText(node) ?? refuse(node, path, 'a text'),
      String,
      absent,
    ),

  /** A Java enum: an unknown name is read as null. */
  oneOf: <const Name extends string>(names: readonly Name[]): JsonField<Name | null> =>
    reference<Name>(
      (node, path) => {
        if (node.type === 'string') return names.find((name) => name === node.value) ?? null;
        return node.type === 'number' ? null : refuse(node, path, `one of ${names.join(', ')}`);
      },
      (name) => name,
      null,
    ),

  list: <Item>(item: JsonField<Item>): JsonField<readonly Item[] | null> =>
    reference<readonly Item[]>(
      (node, path) =>
        node.type === 'array'
          ? node.items.map((each, index) => item.read(each, `${path}[${index}]`))
          : refuse(node, path, 'a list'),
      (items, path) => items.map((each, index) => item.write(each, `${path}[${index}]`)),
      null,
    ),

  /** An object inside an entry. */
  nested: <Value>(form: JsonForm<Value>, absent: Value | null = null): JsonField<Value | null> =>
    reference<Value>(
      (node, path) =>
        node.type === 'object' ? form.read(node, path) : refuse(node, path, 'an object'),
      (value, path) => form.write(value, path),
      absent,
    ),

  /** An entry with these fields. Other keys are ignored, and null fields are not written back. */
  object<Entry>(fields: JsonFields<Entry>): JsonForm<Entry> {
    const named = Object.entries(fields as Record<string, JsonField<unknown>>);
    return {
      read(node, path) {
        const entry: Record<string, unknown> = {};
        for (const [key, field] of named) {
          entry[key] = field.read(getMember(node, key), joinPath(path, key));
        }
        return entry as Entry;
      },
      write(entry, path) {
        const written: Record<string, JsonValue> = {};
        for (const [key, field] of named) {
          const value = field.write(entry[key as keyof Entry], joinPath(path, key));
          if (value !== null) written[key] = value;
        }
        return written;
      },
    };
  },

  /** Entries of several shapes, told apart by their `serializer` field. */
  bySerializer<Entry extends { readonly serializer: string | null }>(
    forms: Readonly<Record<string, JsonForm<Entry>>>,
  ): JsonForm<Entry> {
    const byName = new Map(Object.entries(forms));
    return chooseBySerializer((name) => byName.get(name), [...byName.keys()]);
  },
};
