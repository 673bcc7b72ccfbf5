import { JavaRandom } from '@modspec/core';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import {
  canPlaceRelic,
  createRelic,
  equipRelics,
  parseRelic,
  printRelic,
  rollMapContent,
  rollRelic,
  tryRollRelic,
} from '../index.js';
import { affix, content, databaseOf, pack, RINGS, type } from '../pack.fixture.js';

const ring = (uses: number) => createRelic({ type: 'ring', affixes: [{ id: 'a', p: 50 }], uses });

test('a failed roll says why', () => {
  const database = databaseOf([type('ring'), affix('a')], { version: '1.1.12' });
  const options = { random: new JavaRandom(1), rarity: 'mythic' };
  expect(tryRollRelic(database, options)).toMatchObject({ failure: 'too-few-affixes' });
  expect(() => rollRelic(database, options)).toThrow(
    '"mythic" needs 3 affixes, but the type "ring" has 1.',
  );
});

test('rolls follow a reload', () => {
  const database = databaseOf([type('ring')]);
  const roll = () => rollRelic(database, { random: new JavaRandom(1) }).affixes;
  expect(roll()).toEqual([]);
  database.reload([pack(affix('a'))]);
  expect(roll()).toMatchObject([{ id: 'a' }]);
});

test('equipping gives new slots, and leaves the given relics as they are', () => {
  const slots = [ring(3), null, ring(1), ring(2)];
  const equipped = equipRelics(databaseOf([RINGS]), slots);
  expect(equipped.slots).toEqual([ring(2), null, null, ring(2)]);
  expect(equipped.applied).toEqual([true, false, true, false]);
  expect(equipped.stats.get('luck')).toBe(40);
  expect(slots).toEqual([ring(3), null, ring(1), ring(2)]);
  expect(equipped.slots[3]).toBe(slots[3]);
  expect(Object.isFrozen(slots[3])).toBe(false);
});

test('one relic object in two slots is two relics', () => {
  const twin = ring(3);
  expect(equipRelics(databaseOf([RINGS]), [twin, twin, twin]).slots).toEqual([
    ring(2),
    ring(2),
    ring(3),
  ]);
});

test('the device of 1.1.12 has 27 slots, and takes any relic', () => {
  const database = databaseOf([RINGS], { version: '1.1.12' });
  const slots = [...Array.from({ length: 27 }, () => null), ring(3)];
  expect(equipRelics(database, slots).stats.get('luck')).toBe(0);
  const placement = { slots: [ring(1), ring(1), null], slot: 2, relic: ring(1) };
  expect(canPlaceRelic(database, placement)).toBe(true);
  expect(canPlaceRelic(databaseOf([RINGS]), placement)).toBe(false);
});

test('saved text reads back as the same relic', () => {
  const id = fc.string({ unit: 'binary' });
  const rolled = fc.record({ id, p: fc.integer() });
  const relic = fc.record({
    affixes: fc.array(rolled),
    implicit: fc.option(rolled),
    rar: id,
    type: id,
    uses: fc.integer(),
  });
  fc.assert(
    fc.property(relic, (each) => {
      expect(parseRelic(printRelic(each))).toEqual(each);
      expect(printRelic(each)).not.toMatch(/[<>&=']/);
    }),
  );
});

test('unreadable saved text names its field', () => {
  expect(() => parseRelic('{"affixes":[{"id":"a","p":1.5}]}')).toThrow(
    '"affixes[0].p" must be a whole number',
  );
  expect(parseRelic('{"uses":"2.0","implicit":5}', { version: '1.1.12' }).uses).toBe(2);
});

test('a map with endless slots stops at the limit', () => {
  const database = databaseOf([content('altar')]);
  expect(() => rollMapContent(database, { random: new JavaRandom(1), slots: 2e9 })).toThrow(
    'steps',
  );
});
