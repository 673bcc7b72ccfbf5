import { JavaRandom } from '@modspec/core';
import { expectTypeOf, test } from 'vitest';
import {
  createRelicAffix,
  createRelicStat,
  createRelicType,
  defineRegistryType,
  defineStatSerializer,
  ExileKeyHolder,
  gson,
  loadRelicDatabase,
  RELIC_STAT,
  RELIC_TYPE,
  RelicStatsContainer,
  tryRollRelic,
} from './index.js';

const { value: database } = loadRelicDatabase([]);

test('a custom registry keeps the type of its fields', () => {
  const type = defineRegistryType({
    mod: 'tides',
    name: 'wave',
    order: 5,
    sync: 'NEVER',
    fallback: 'calm',
    json: gson.object({ id: gson.text(), height: gson.float(), from: gson.oneOf(['N', 'S']) }),
    idOf: ({ id }) => id,
    weightOf: () => 1,
  });
  expectTypeOf(database.registry(type).get('calm')).toEqualTypeOf<
    { id: string | null; height: number; from: 'N' | 'S' | null } | undefined
  >();
});

test('a key holder takes only entries of its registry, and only keys of stats are read', () => {
  // @ts-expect-error An affix is no stat.
  new ExileKeyHolder(RELIC_STAT).register(createRelicAffix({ id: 'lucky' }));
  const ring = new ExileKeyHolder(RELIC_TYPE).register(createRelicType({ id: 'ring' }));
  expectTypeOf(ring.get().max_equipped).toBeNumber();
  // @ts-expect-error A type has no total.
  RelicStatsContainer.calculate({ database, values: [] }).get(ring);
});

test('a serializer narrows a stat to its own fields', () => {
  const aura = defineStatSerializer('aura', { radius: gson.int() });
  const stat = createRelicStat({ id: 'glow' });
  expectTypeOf(stat).not.toHaveProperty('radius');
  if (aura.matches(stat)) expectTypeOf(stat.radius).toBeNumber();
  expectTypeOf(
    new ExileKeyHolder(RELIC_STAT).register(aura.create({ id: 'glow' })).get().radius,
  ).toBeNumber();
});

test('a roll has affixes only if it did not fail, and versions are a union', () => {
  const result = tryRollRelic(database, { random: new JavaRandom(1) });
  expectTypeOf(result).not.toHaveProperty('affixes');
  if (!('failure' in result)) expectTypeOf(result.uses).toBeNumber();
  // @ts-expect-error That is the library's version, not Dungeon Realm's.
  loadRelicDatabase([], { version: '2.1.12' });
});
