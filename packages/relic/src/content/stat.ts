import type { JsonField, JsonForm } from '../json/form.js';
import { chooseBySerializer, gson, refuse } from '../json/gson.js';
import { defineRegistryType, type EntryId } from '../registry/registry-type.js';
import type { ExileRegistryType } from '../registry/registry-type.js';
import { LIBRARY_REGISTRY } from './library.js';
import { defineStatSerializer, type BaseStat, type StatSerializer } from './stat-serializer.js';

export interface ExtraContentData {
  readonly type: 'ADDITION' | 'MULTIPLY' | null;
  readonly extra: number;
  readonly map_content_id: EntryId;
}

export interface RelicStat extends BaseStat {
  /** Of `content_weight` and `guarantee_content`. */
  readonly map_content_id?: EntryId;
  /** Of `extra_content`. */
  readonly data?: ExtraContentData | null;
  /** Of `mns_loot_type_bonus`: a kind of loot, such as `Gear`. */
  readonly type?: string | null;
}

/** `data` is a Java record, and Gson refuses null for a record's int. */
const EXTRA: JsonField<number> = {
  read: (node, path) =>
    node?.type === 'null' ? refuse(node, path, 'a whole number') : gson.int().read(node, path),
  write: (extra) => extra,
};

const DATA = gson.object<ExtraContentData>({
  type: gson.oneOf(['ADDITION', 'MULTIPLY']),
  extra: EXTRA,
  map_content_id: gson.text(),
});

const MODELLED_SERIALIZERS: readonly StatSerializer[] = [
  defineStatSerializer('empty', {}, { max: 1000 }),
  defineStatSerializer('manual_stat', {}),
  defineStatSerializer('content_weight', { map_content_id: gson.text() }, { max: 1000 }),
  defineStatSerializer('guarantee_content', { map_content_id: gson.text() }),
  defineStatSerializer('extra_content', { data: gson.nested(DATA) }),
  defineStatSerializer('mns_loot_type_bonus', { type: gson.text() }, { max: 1000 }),
];

/** Those that Dungeon Realm, The Harvest and Ancient Obelisks make known. */
export const STANDARD_SERIALIZERS: readonly string[] = [
  'manual_stat',
  'content_weight',
  'extra_content',
  'guarantee_content',
];

export function findModelledSerializer(name: string): StatSerializer | undefined {
  return MODELLED_SERIALIZERS.find((serializer) => serializer.name === name);
}

/** A serializer whose fields are not modelled acts like `manual_stat`. */
function serializerNamed(name: string): StatSerializer {
  return findModelledSerializer(name) ?? defineStatSerializer(name, {});
}

/** Reads the stats of these serializers, or with `acceptsAny` of all. A later one of a name wins. */
export function statForm(
  known: readonly (string | StatSerializer)[],
  acceptsAny = false,
): JsonForm<RelicStat> {
  const serializers = known.map((each) =>
    typeof each === 'string' ? serializerNamed(each) : each,
  );
  const forms = new Map(serializers.map(({ name, form }) => [name, form]));
  return chooseBySerializer<RelicStat>(
    (name) => forms.get(name) ?? (acceptsAny ? serializerNamed(name).form : undefined),
    [...forms.keys()].filter((name) => name !== 'empty'),
  );
}

export const RELIC_STAT: ExileRegistryType<RelicStat> = defineRegistryType({
  ...LIBRARY_REGISTRY,
  name: 'relic_stat',
  order: 0,
  json: statForm(['empty', ...STANDARD_SERIALIZERS]),
  idOf: ({ id }) => id,
  weightOf: () => 1000,
});

/** A stat as Java code makes it. Its serializer is `manual_stat` unless given. */
export function createRelicStat(fields: Partial<RelicStat> & { readonly id: string }): RelicStat {
  return serializerNamed(fields.serializer ?? 'manual_stat').create(fields);
}
