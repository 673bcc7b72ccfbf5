import { nbt, toFloat, type JavaRandom } from '@modspec/core';
import { BASIC_CAPACITOR, FIRST_LOOT_META } from '../items/built-in.js';
import { LOOT_ENTRIES, type LootEntry } from './loot-entries.js';
import { withLootValues, type LootCapacitor } from './loot-stack.js';

export interface RolledCapacitor extends LootCapacitor {
  /** Which tooltip of the language file it shows. */
  readonly note: number;
  /** Which title of the language file becomes its display name. The stack here has none. */
  readonly title: number;
}

const ROLL_COUNTS = [
  { rolls: 5, weight: 1 },
  { rolls: 4, weight: 3 },
  { rolls: 3, weight: 6 },
  { rolls: 2, weight: 6 },
  { rolls: 1, weight: 24 },
];
const WEAK_CHANCE = toFloat(0.3);
const LOWEST_LEVEL = 0.5;
const HIGHEST_BOOST = 4.75;
const NOTE_COUNT = 9;
const TITLE_COUNT = 24;

/** The loot function `enderio:set_capacitor`. */
export function rollLootCapacitor(random: JavaRandom): RolledCapacitor {
  let level = rollBaseLevel(random);
  const values = new Map<LootEntry, number>();
  for (let { rolls } = pick(ROLL_COUNTS, random); rolls > 0; rolls--) {
    const entry = pick(LOOT_ENTRIES, random);
    const lower = boost(toFloat(level - toFloat(0.6)), random);
    const upper = boost(toFloat(level + 0.5), random);
    const value = toFloat(toFloat(lower + upper) / 2 - 0.5);
    // Each speciality is paid for with some of the general level.
    const price = toFloat(toFloat(value / 10) * random.nextFloat());
    level = Math.max(toFloat(level - price), LOWEST_LEVEL);
    values.set(entry, Math.max(value, values.get(entry) ?? value));
  }
  const note = random.nextInt(NOTE_COUNT);
  const title = random.nextInt(TITLE_COUNT);
  const tag = nbt.compound({ 'enderio:capno': nbt.int(note), 'enderio:glinted': nbt.int(1) });
  const stack = { item: BASIC_CAPACITOR, meta: FIRST_LOOT_META, nbt: tag };
  return { ...withLootValues(stack, level, values), note, title };
}

function rollBaseLevel(random: JavaRandom): number {
  if (random.nextFloat() < WEAK_CHANCE) {
    return toFloat(1 + (random.nextFloat() - random.nextFloat()) * 0.5);
  }
  let level = 1;
  for (let draws = 0; draws < 4; draws++) level = toFloat(level + random.nextFloat());
  return level;
}

function boost(level: number, random: JavaRandom): number {
  const towardFour = toFloat(toFloat(random.nextFloat() * toFloat(4 - level)) / 3);
  let boosted = toFloat(toFloat(level + towardFour) + random.nextFloat() * 2);
  if (boosted >= toFloat(level + 1)) boosted = toFloat(boosted - random.nextFloat() / 2);
  return Math.min(boosted, HIGHEST_BOOST);
}

function pick<Item extends { readonly weight: number }>(
  items: readonly Item[],
  random: JavaRandom,
): Item {
  let remaining = random.nextInt(items.reduce((total, { weight }) => total + weight, 0));
  return items.find(({ weight }) => (remaining -= weight) < 0) as Item;
}
