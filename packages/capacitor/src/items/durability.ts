import type { JavaRandom } from '@modspec/core';
import type { KeyOwner } from '../keys/keys.js';
import { enchantmentLevel, findBuiltIn } from './built-in.js';
import { toTag, type ItemStack } from './stack.js';

export interface WearOptions {
  readonly machine: KeyOwner;
  /** Tasks that the machine finished. */
  readonly tasks?: number;
  /** Ticks on which its redstone setting let it run, working or not. */
  readonly ticks?: number;
  /** The item's maximum damage. Known for built-in capacitors; other items default to none. */
  readonly durability?: number;
  /** Decides whether Unbreaking spares the capacitor. */
  readonly random: JavaRandom;
}

const UNBREAKING_ID = 34;

/** The wiki promises one point of damage per task, but these take one on every tick. */
const WEAR_BY_TICK: ReadonlySet<KeyOwner> = new Set([
  'block_crafter',
  'block_niard',
  'block_lava_generator',
]);

/** The stack after some time in a machine, its damage in `meta`; undefined once it is destroyed. */
export function wearCapacitor(stack: ItemStack, options: WearOptions): ItemStack | undefined {
  const { machine, tasks = 0, ticks = 0, random } = options;
  const durability = options.durability ?? findBuiltIn(stack)?.durability ?? 0;
  if (durability <= 0) return stack;

  const unbreaking = enchantmentLevel(toTag(stack.nbt), UNBREAKING_ID);
  let damage = stack.meta ?? 0;
  for (let uses = WEAR_BY_TICK.has(machine) ? ticks : tasks; uses > 0; uses--) {
    if (unbreaking === 0 || random.nextInt(unbreaking + 1) === 0) damage++;
    if (damage > durability) return undefined;
  }
  return { ...stack, meta: damage };
}
