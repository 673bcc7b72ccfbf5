import { INT_MAX, toFloat, type JavaRandom } from '@modspec/core';

/** The ends between which `randomRange` really draws. They are equal where it draws nothing. */
export function effectiveRange(min: number, max: number): readonly [number, number] {
  if (max < 1 || max - min >= INT_MAX) return [0, 0];
  return [min, Math.max(min, max)];
}

/** A whole number from `min` to `max`. It is 0 whenever `max` is below 1, even for -50 to -10. */
export function randomRange(random: JavaRandom, min: number, max: number): number {
  if (max < 1 || max - min >= INT_MAX) return 0;
  return min >= max ? min : min + random.nextInt(max - min + 1);
}

/** True with a chance in percent. It draws even for 0 and 100. */
export function randomChance(random: JavaRandom, percent: number): boolean {
  return toFloat(percent) >= random.nextDouble() * 100;
}

/** `Collections.shuffle`. */
export function shuffle<Item>(random: JavaRandom, items: Item[]): void {
  for (let size = items.length; size > 1; size--) {
    const other = random.nextInt(size);
    [items[size - 1], items[other]] = [items[other] as Item, items[size - 1] as Item];
  }
}
