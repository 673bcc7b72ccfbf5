import { memoryTree } from '@modspec/core';
import fc from 'fast-check';
import { describe, expect, test, vi } from 'vitest';
import {
  createRelicStat,
  defineRegistryType,
  defineStatSerializer,
  ExileKeyHolder,
  gson,
  loadRelicDatabase,
  RELIC_STAT,
  RelicStatsContainer,
} from '../index.js';
import { archive, atModPath } from '../jar.fixture.js';
import { databaseOf, file, pack, stat, type } from '../pack.fixture.js';

describe('origins', () => {
  test('name the pack, the file, the files that it hides and the entry that it overrode', () => {
    const jar = archive('mod.jar', atModPath(type('ring')));
    const mine = memoryTree(atModPath(type('ring', { weight: 5 })), { name: 'mine' });
    const { value: database } = loadRelicDatabase([jar, mine]);
    const path = 'data/library_of_exile/library_of_exile_relic_type/ring.json';
    const origin = {
      kind: 'file',
      pack: 'mine',
      file: `mine/${path}`,
      hides: [{ pack: 'mod.jar', file: `mod.jar!/${path}` }],
      isPatch: false,
      overrode: { kind: 'code' },
    };
    expect(database.types.originOf('ring')).toEqual(origin);
    database.reload([jar, mine]);
    expect(database.types.originOf('ring')).toEqual(origin);
    expect(database.connectClient().types.originOf('ring')).toEqual(origin);
  });

  test("a patch that hides a jar's file still finds the mod's entry from code", () => {
    const patch = file('relic_type', 'ring', { id: 'ring', loader: 'REPLACE_FIELDS', weight: 7 });
    const packs = [archive('mod.jar', atModPath(type('ring'))), pack(atModPath(patch))];
    const { types } = loadRelicDatabase(packs).value;
    expect(types.get('ring')).toMatchObject({ weight: 7, max_equipped: 2 });
    expect(types.originOf('ring')).toMatchObject({ isPatch: true });
  });
});

test('a key gives the entry from code, whatever the packs did', () => {
  const holder = new ExileKeyHolder(RELIC_STAT);
  const luck = holder.register(createRelicStat({ id: 'luck', base: 1 }));
  const database = databaseOf([stat('luck', { base: 9 })], { code: [holder] });
  const stats = RelicStatsContainer.calculate({ database, values: [] });
  expect([stats.get(luck), stats.get('luck')]).toEqual([1, 9]);
});

describe('serializers', () => {
  const glow = stat('glow', { serializer: 'aura', radius: 4 });

  test('a stat of an unknown one is rejected, but its fields can be inspected', () => {
    const { stats } = databaseOf([glow]);
    expect(stats.has('glow')).toBe(false);
    expect(stats.files).toMatchObject([{ status: 'rejected', json: { id: 'glow', radius: 4 } }]);
  });

  test('a custom one reads its own fields', () => {
    const aura = defineStatSerializer('aura', { radius: gson.int() });
    const { value, diagnostics } = loadRelicDatabase([pack(glow)], { serializers: [aura] });
    expect(value.stats.list().filter((each) => aura.matches(each))).toMatchObject([{ radius: 4 }]);
    expect(diagnostics).toEqual([]);
  });

  test("a mod's jar makes one known, and so does acceptUnknownSerializers", () => {
    const jar = archive('mod.jar', atModPath(stat('halo', { serializer: 'aura' })));
    expect(loadRelicDatabase([jar, pack(glow)]).value.stats.has('glow')).toBe(true);
    expect(databaseOf([glow], { acceptUnknownSerializers: true }).stats.has('glow')).toBe(true);
  });
});

test('a custom content type can have several shapes', () => {
  const common = { id: gson.text(), serializer: gson.text() };
  type Wave = { id: string | null; serializer: string | null; height?: number };
  const WAVE = defineRegistryType({
    mod: 'tides',
    name: 'wave',
    order: -1,
    sync: 'ON_LOGIN',
    fallback: 'calm',
    json: gson.bySerializer<Wave>({
      flat: gson.object(common),
      tall: gson.object({ ...common, height: gson.float() }),
    }),
    idOf: ({ id }) => id,
    weightOf: () => 1,
  });
  const files = { 'data/x/tides_wave/a.json': '{"id":"surge","serializer":"tall","height":2.5}' };
  const database = databaseOf([files], { registries: [WAVE] });
  expect(database.registries[0]?.type).toBe(WAVE);
  expect(database.connectClient().registry(WAVE).get('surge')?.height).toBe(2.5);
  expect(() => databaseOf([]).registry(WAVE)).toThrow('no registry tides_wave');
});

test('a float that is not finite keeps its own registry from clients', () => {
  const client = databaseOf([
    type('ring'),
    stat('luck'),
    stat('huge', { max: 1e39 }),
  ]).connectClient();
  expect([client.types.has('ring'), client.stats.has('luck')]).toEqual([true, false]);
});

test('events tell of each reload, and once of each unknown id', () => {
  const database = databaseOf([]);
  const [onUnknown, onReload] = [vi.fn(), vi.fn()];
  database.on('unknown-id', onUnknown).on('reload', onReload);
  for (const id of ['ring', 'ring', 'empty']) database.types.get(id);
  database.reload([]);
  expect(onUnknown.mock.calls).toEqual([[{ registry: 'library_of_exile_relic_type', id: 'ring' }]]);
  expect(onReload).toHaveBeenCalledExactlyOnceWith([]);
});

describe('values', () => {
  const weightOf = (text: string) =>
    databaseOf([file('relic_type', 'a', `{"id":"__proto__","weight":${text}}`)]).types.find(
      '__proto__',
    )?.weight;

  test('an int is the low 32 bits of the exact number, cut toward zero', () => {
    const number = fc.tuple(
      fc.bigInt(-(10n ** 40n), 10n ** 40n),
      fc.integer({ min: -45, max: 45 }),
    );
    fc.assert(
      fc.property(number, ([digits, exponent]) => {
        const scale = 10n ** BigInt(Math.abs(exponent));
        const exact = exponent < 0 ? digits / scale : digits * scale;
        expect(weightOf(`${digits}e${exponent}`)).toBe(Number(BigInt.asIntN(32, exact)));
      }),
    );
    expect(weightOf('1e2000000000')).toBe(0);
  });

  test('a file past a limit is reported as such, and the others load', () => {
    const deep = file('relic_type', 'deep', '['.repeat(600));
    const { value, diagnostics } = loadRelicDatabase([pack(deep, type('ring'))]);
    expect(diagnostics).toMatchObject([{ code: 'core/limit-exceeded' }]);
    expect(value.types.has('ring')).toBe(true);
  });
});
