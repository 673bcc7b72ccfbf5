import { JavaRandom } from '@modspec/core';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { affixSetOdds, relicOdds, tryRollRelic, type RelicVersion } from '../index.js';
import { affix, databaseOf, rarity, RINGS, type } from '../pack.fixture.js';

/** Rings with one affix of each weight, named `a0`, `a1`…, and a rarity `test` that needs `count`. */
function ringsWith(weights: readonly number[], count: number, version?: RelicVersion) {
  const affixes = weights.map((weight, index) => affix(`a${index}`, { weight }));
  return databaseOf([type('ring'), rarity('test', { affixes: count }), ...affixes], { version });
}

const FORCED = { rarity: 'test' };

/** Every order of picks with its chance, found by trying each whole target below the total. */
function bruteForce(
  weights: readonly number[],
  count: number,
  drawn: number[] = [],
): [number[], number][] {
  const left = [...weights.keys()].filter((item) => !drawn.includes(item));
  if (drawn.length === count || left.length === 0) return [[drawn, 1]];
  const total = left.reduce((sum, item) => sum + (weights[item] ?? 0), 0);
  const targets =
    total === 0
      ? [0]
      : Array.from({ length: Math.abs(total) }, (_, step) => Math.sign(total) * (step + 0.5));
  const winnerAt = (target: number, sum = 0) =>
    left.find((item) => (sum += weights[item] ?? 0) > target);
  const winners = left.every((item) => weights[item] === 0)
    ? left
    : targets.map((target) => winnerAt(target));
  return left.flatMap((item) => {
    const share = winners.filter((winner) => winner === item).length / winners.length;
    const rest = share === 0 ? [] : bruteForce(weights, count, [...drawn, item]);
    return rest.map(([order, chance]): [number[], number] => [order, chance * share]);
  });
}

test.each([
  ['ordinary', 0],
  ['negative', -3],
])('small pools with %s weights agree with brute force', (_, min) => {
  const pool = fc.array(fc.integer({ min, max: 5 }), { minLength: 2, maxLength: 6 });
  fc.assert(
    fc.property(pool, fc.nat(5), (weights, count) => {
      const orders = bruteForce(weights, count);
      const chanceOf = (...items: number[]) =>
        orders.reduce(
          (sum, [order, chance]) =>
            sum + (items.every((item) => order.includes(item)) ? chance : 0),
          0,
        );
      const database = ringsWith(weights, count);
      const odds = relicOdds(database, FORCED);
      expect(odds.isExact).toBe(true);
      expect(odds.failed).toBeCloseTo(1 - chanceOf(), 12);
      odds.affixes.forEach(({ chance }, item) => expect(chance).toBeCloseTo(chanceOf(item), 12));
      expect(affixSetOdds(database, ['a0', 'a1'], FORCED).chance).toBeCloseTo(chanceOf(0, 1), 12);
    }),
  );
});

test.each(['1.1.12', 'next'] as const)('the odds under %s are those of many rolls', (version) => {
  const database = databaseOf(
    [
      RINGS,
      type('charm', { weight: 300 }),
      affix('d', { relic_type: 'charm', weight: 0, mods: [{ stat: 'luck', min: 50, max: 90 }] }),
      affix('own', { relic_type: 'charm', implicit: true, weight: 3000 }),
      affix('shared', { relic_type: '', implicit: true }),
      rarity('mythic', { affixes: 3 }, { weight: 3000 }),
    ],
    { version },
  );
  const times = 40_000;
  const random = new JavaRandom(7);
  const rolls = Array.from({ length: times }, () => tryRollRelic(database, { random }));
  const relics = rolls.filter((roll) => 'rar' in roll);
  const idsOn = relics.map(({ rar, type, affixes, implicit }) => [
    rar,
    type,
    implicit?.id,
    ...affixes.map(({ id }) => id),
  ]);
  const expectShare = (hits: number, chance: number) =>
    expect(Math.abs(hits - chance * times)).toBeLessThanOrEqual(
      4 * Math.sqrt(times * chance * (1 - chance)),
    );

  const odds = relicOdds(database);
  expectShare(times - relics.length, odds.failed);
  for (const { id, chance } of [...odds.rarities, ...odds.types, ...odds.affixes]) {
    expectShare(idsOn.filter((ids) => ids.includes(id)).length, chance);
  }
  for (const wanted of [
    ['d', 'own'],
    ['a', 'b', 'shared'],
    ['a', 'd'],
  ]) {
    const hits = idsOn.filter((ids) => wanted.every((id) => ids.includes(id))).length;
    expectShare(hits, affixSetOdds(database, wanted).chance);
  }
});

test('a stat has a range and a mean for each rarity', () => {
  const strong = affix('c', { weight: 2000, mods: [{ stat: 'luck', min: 50, max: 150 }] });
  const { stats } = relicOdds(databaseOf([RINGS, strong]));
  // Common rolls 0 to 25%: half its lines are 10 to 15, and half 50 to 75.
  expect(stats[0]).toEqual({
    stat: 'luck',
    rarity: 'common',
    min: 10,
    max: 75,
    mean: 37.5,
    meanPerRelic: 37.5,
  });
  expect(stats.at(-1)).toMatchObject({ rarity: 'mythic', min: 15, max: 150, meanPerRelic: 157.5 });
});

test('a total that wraps gives everything to the first entry', () => {
  const { affixes } = relicOdds(ringsWith([2e9, 2e9], 1), FORCED);
  expect(affixes.map(({ chance }) => chance)).toEqual([1, 0]);
});

test('an implicit without a type fails every roll', () => {
  const database = databaseOf([RINGS, affix('lost', { implicit: true, relic_type: undefined })]);
  expect(relicOdds(database)).toMatchObject({ failed: 1, stats: [] });
});

test('a large pool of equal weights is still exact', () => {
  const odds = relicOdds(
    ringsWith(
      Array.from({ length: 400 }, () => 10),
      100,
    ),
    FORCED,
  );
  expect(odds.isExact).toBe(true);
  expect(odds.affixes[0]?.chance).toBeCloseTo(0.25, 12);
});

test.each([
  ['integrated', 1, 1e-6],
  ['sampled, for a negative weight,', -1, 0.02],
])('a pool past the limit is %s within its error', (_, first, largestError) => {
  const weights = Array.from({ length: 16 }, (_, index) => index ** 3 || first);
  const database = ringsWith([...weights, 0], 5);
  const limited = { ...FORCED, limits: { maxSteps: 30_000 } };
  const [exact, estimate] = [relicOdds(database, FORCED), relicOdds(database, limited)];
  expect([exact.isExact, estimate.isExact]).toEqual([true, false]);
  expect(estimate.error).toBeLessThan(largestError);
  estimate.affixes.forEach(({ chance }, index) => {
    expect(Math.abs(chance - (exact.affixes[index]?.chance ?? NaN))).toBeLessThan(estimate.error);
  });
  for (const wanted of [
    ['a9'],
    ['a3', 'a14'],
    ['a1', 'a16'],
    ['a11', 'a12', 'a13', 'a14', 'a15'],
  ]) {
    const { chance, error } = affixSetOdds(database, wanted, limited);
    expect(Math.abs(chance - affixSetOdds(database, wanted, FORCED).chance)).toBeLessThan(error);
  }
});
