import { JavaRandom } from '@modspec/core';
import { expect, test } from 'vitest';
import { wearCapacitor } from '../index.js';

const grainy = { item: 'enderio:item_capacitor_grainy' };
const inVat = (tasks: number) =>
  ({ machine: 'block_vat', tasks, ticks: 5000, random: new JavaRandom(1) }) as const;

test('a capacitor takes one damage per task, and breaks once past its durability', () => {
  expect(wearCapacitor(grainy, inVat(100))?.meta).toBe(100);
  expect(wearCapacitor(grainy, inVat(101))).toBeUndefined();
});

test('the crafter wears it on every tick instead', () => {
  expect(wearCapacitor(grainy, { ...inVat(1), machine: 'block_crafter', ticks: 40 })?.meta).toBe(
    40,
  );
});

test('Unbreaking III lets one use in four through, as for tools', () => {
  const random = new JavaRandom(1);
  const hits = Array.from({ length: 200 }, () => random.nextInt(4)).filter((draw) => draw === 0);
  expect(wearCapacitor({ ...grainy, nbt: '{ench:[{id:34s,lvl:3s}]}' }, inVat(200))?.meta).toBe(
    hits.length,
  );
});

test('other items wear only if they are given a durability', () => {
  const sword = { item: 'minecraft:iron_sword' };
  expect(wearCapacitor(sword, inVat(9))).toBe(sword);
  expect(wearCapacitor(sword, { ...inVat(9), durability: 250 })?.meta).toBe(9);
});
