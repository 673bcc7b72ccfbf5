import { toFloat } from '@modspec/core';
import type { JsonForm } from '../json/form.js';
import { gson, type JsonFields } from '../json/gson.js';
import type { EntryId } from '../registry/registry-type.js';

/** The fields of every stat. Its serializer may add more. */
export interface BaseStat {
  readonly id: EntryId;
  readonly serializer: string;
  readonly is_percent: boolean;
  readonly min: number;
  readonly max: number;
  /** Where a total starts, and what the stat reads as without a relic. */
  readonly base: number;
}

/** A kind of stat, with the further fields that its files have. */
export interface StatSerializer<Fields = unknown> {
  readonly name: string;
  /** A stat of this kind as Java code makes it. */
  create(
    fields: Partial<Omit<BaseStat, 'serializer'>> & Partial<Fields> & { readonly id: string },
  ): BaseStat & Fields;
  matches(stat: BaseStat): stat is BaseStat & Fields;
  /** @internal */
  readonly form: JsonForm<BaseStat>;
}

const BASE_FIELDS = {
  id: gson.text(),
  serializer: gson.text(),
  is_percent: gson.boolean(),
  min: gson.float(),
  max: gson.float(),
  base: gson.float(),
};

/** `max` is the default of stats from code. In a file it is always 0. */
export function defineStatSerializer<Fields>(
  name: string,
  fields: JsonFields<Fields>,
  { max: defaultMax = 100 }: { readonly max?: number } = {},
): StatSerializer<Fields> {
  const further = gson.object(fields).read({ type: 'object', offset: 0, members: new Map() });
  return {
    name,
    form: gson.object({ ...BASE_FIELDS, ...fields } as JsonFields<BaseStat>),
    matches: (stat): stat is BaseStat & Fields => stat.serializer === name,
    create(given) {
      const { id, is_percent = true, min = 0, max = defaultMax, base = 0 } = given;
      const floats = { min: toFloat(min), max: toFloat(max), base: toFloat(base) };
      const common = { id, serializer: name, is_percent, ...floats };
      return { ...common, ...further, ...given, ...common };
    },
  };
}
