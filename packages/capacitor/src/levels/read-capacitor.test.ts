import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import {
  CAPACITOR_KEYS,
  createCapacitor,
  findIgnoredEntries,
  getKey,
  readCapacitor,
} from '../index.js';

const SMELTER_USE = 'enderio:block_alloy_smelter/use';
const withEntries = (entries: string, rules?: 'wiki') =>
  readCapacitor({ nbt: `{eiocap:{level:1f,${entries}}}` }, { rules });

describe('which entry decides', () => {
  const strongestFirst = [
    ['name', SMELTER_USE, `"${SMELTER_USE}":5f`],
    ['legacy-name', 'alloy_smelter_power_use', 'alloy_smelter_power_use:4f'],
    ['owner-type', 'block_alloy_smelter.energy_use', 'block_alloy_smelter:{energy_use:3f}'],
    ['type', 'energy_use', 'energy_use:2f'],
  ] as const;

  test('the strongest entry present wins, in whatever order they are written', () => {
    fc.assert(
      fc.property(fc.shuffledSubarray([...strongestFirst], { minLength: 1 }), (present) => {
        const [matched, entry] = strongestFirst.find((each) => present.includes(each))!;
        const capacitor = withEntries(present.map((each) => each[2]).join(','));
        expect(capacitor?.resolve(SMELTER_USE)).toMatchObject({ matched, entry });
      }),
    );
  });

  test('the level is the last resort', () => {
    expect(withEntries('area:3f')?.resolve(SMELTER_USE)).toMatchObject({
      matched: 'level',
      level: 1,
    });
  });

  test('resolveAll and resolveFloats agree with resolve on all 274 keys', () => {
    const capacitor = withEntries('energy_use:2.5f,block_vat:{energy_buffer:4f}')!;
    expect(capacitor.resolveAll()).toHaveLength(274);
    expect(capacitor.resolveFloats()).toEqual(capacitor.resolveAll().map(({ float }) => float));
    expect(capacitor.resolveAll()).toEqual(
      CAPACITOR_KEYS.map(({ name }) => capacitor.resolve(name)),
    );
  });
});

describe("the wiki's owner form", () => {
  const types = ['energy_buffer', 'energy_intake', 'energy_use'];
  const keyOf = (type: string) =>
    CAPACITOR_KEYS.find((key) => key.owner === 'block_simple_alloy_smelter' && key.type === type)!
      .name;

  test.each(types)('the game ignores it for %s, and the result has the fix', (type) => {
    const capacitor = withEntries(`"enderio:block_simple_alloy_smelter":{${type}:2.5f}`)!;
    const ignored = {
      reason: 'namespaced-owner',
      hint: 'Write block_simple_alloy_smelter, without "enderio:".',
    };
    expect(capacitor.resolve(keyOf(type))).toMatchObject({ level: 1, ignored });
    expect(capacitor.resolve(SMELTER_USE).ignored).toBeUndefined();
    expect(capacitor.ignored).toMatchObject([ignored]);
  });

  test.each(types)("under the wiki's rules it sets %s", (type) => {
    const capacitor = withEntries(`"enderio:block_simple_alloy_smelter":{${type}:2.5f}`, 'wiki')!;
    expect(capacitor.resolve(keyOf(type))).toMatchObject({ level: 2.5, matched: 'owner-type' });
    expect(capacitor.ignored).toEqual([]);
  });

  test.each(['amount', 'area', 'energy_gen', 'energy_loss', 'speed', ...types])(
    "the wiki's type %s sets exactly the keys of that type",
    (type) => {
      const raised = withEntries(`${type}:2.5f`, 'wiki')!
        .resolveAll({ enhanced: false })
        .filter(({ level }) => level === 2.5);
      expect(raised.map(({ key }) => key)).toEqual(
        CAPACITOR_KEYS.filter((key) => key.type === type).map(({ name }) => name),
      );
    },
  );

  test.each(['energy_intake', 'energy_buffer'])(
    "the wiki's full name for %s is matched",
    (type) => {
      expect(withEntries(`"${keyOf(type)}":2.5f`, 'wiki')?.resolve(keyOf(type))).toMatchObject({
        level: 2.5,
        matched: 'name',
      });
    },
  );
});

describe('ignored entries', () => {
  test.each([
    ['level:2', 'level-not-float', 'Write level: 2.0f.'],
    ['level:12f', 'level-out-of-range', 'Write level: 9.99f.'],
    ['area:2f', 'missing-level', 'Add level: 1.0f.'],
    ['level:1f,use:2f', 'unknown-entry', '"energy_use"'],
    ['level:1f,Energy_Use:2f', 'unknown-entry', '"energy_use"'],
    ['level:1f,"block_vat/use":2f', 'unknown-entry', '"enderio:block_vat/use"'],
    ['level:1f,block_vat:2f', 'unknown-entry', 'compound of types'],
    ['level:1f,sag_mill:{energy_use:2f}', 'unknown-entry', 'block_sag_mill'],
    ['level:1f,block_vat:{use:2f}', 'unknown-entry', 'is energy_use'],
    ['level:1f,block_vat:{speed:2f}', 'unknown-entry', 'Its pace is its energy_use'],
    ['level:1f,area:03', 'entry-not-numeric', 'Write 3.0f.'],
  ])('%s is %s', (entries, reason, hint) => {
    expect(findIgnoredEntries(`{eiocap:{${entries}}}`)).toMatchObject([
      { reason, hint: expect.stringContaining(hint) },
    ]);
  });

  test('a loot item with a bad level acts as level 1, and says why', () => {
    const loot = readCapacitor({
      item: 'enderio:item_basic_capacitor',
      meta: 3,
      nbt: '{eiocap:{level:4}}',
    });
    expect(loot?.resolve(SMELTER_USE)).toMatchObject({ level: 1, matched: 'item' });
    expect(loot?.ignored).toMatchObject([{ reason: 'level-not-float' }]);
  });
});

describe('programmatic capacitors', () => {
  const data = {
    getUnscaledValue: (key: typeof SMELTER_USE) => (getKey(key).type === 'energy_use' ? 3 : 1),
  };

  test('are asked for each key', () => {
    expect(
      createCapacitor(data)
        .resolveMachine('block_vat')
        .map(({ level }) => level),
    ).toEqual([1, 1, 3]);
  });

  test('give way to a valid tag', () => {
    const options = { getCapacitorData: () => data };
    expect(readCapacitor({ item: 'addon:cell' }, options)?.source).toBe('code');
    expect(readCapacitor({ item: 'addon:cell', nbt: '{eiocap:{level:2f}}' }, options)?.source).toBe(
      'nbt',
    );
  });
});

test('an enhanced machine adds a level to its own keys, unless told otherwise', () => {
  const capacitor = createCapacitor(2);
  expect(capacitor.resolve('enderio:block_enhanced_vat/use')).toMatchObject({
    level: 3,
    enhanced: true,
  });
  expect(capacitor.resolve('enderio:block_enhanced_vat/use', { enhanced: false }).level).toBe(2);
  expect(capacitor.getUnscaledValue('enderio:block_enhanced_vat/use')).toBe(2);
  expect(capacitor.resolve('enderio:block_enhanced_wired_charger/charge').level).toBe(2);
});

test('a misspelt key or machine from JavaScript gets a suggestion', () => {
  expect(() => createCapacitor(1).resolve('enderio:block_vat/uses' as never)).toThrow(
    '"enderio:block_vat/use"?',
  );
  expect(() => createCapacitor(1).resolveMachine('vat' as never)).toThrow('"block_vat"?');
});
