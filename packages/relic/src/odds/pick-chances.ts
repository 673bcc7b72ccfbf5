/** Items of one weight, which are interchangeable in a pick. */
export interface WeightGroup {
  readonly weight: number;
  readonly size: number;
}

/**
 * The chance that one pick lands in each group, of which `left[index]` items remain. With
 * negative weights or a total that wraps, it is right for groups of one, and may sum to below 1.
 */
export function groupChances(groups: readonly WeightGroup[], left: readonly number[]): number[] {
  let total = 0;
  let count = 0;
  let isWeighted = false;
  groups.forEach(({ weight }, index) => {
    const size = left[index] ?? 0;
    total = (total + Math.imul(weight, size)) | 0;
    count += size;
    isWeighted ||= weight !== 0 && size > 0;
  });
  if (!isWeighted) return left.map((size) => size / count);

  // The target lies evenly between 0 and the total. The first running sum above it wins.
  const [lowest, highest] = [Math.min(total, 0), Math.max(total, 0)];
  let sum = 0;
  let claimed = lowest;
  return groups.map(({ weight }, index) => {
    const size = left[index] ?? 0;
    if (size === 0) return 0;
    sum += weight * size;
    const before = claimed;
    claimed = Math.max(claimed, sum);
    if (total === 0) return Number(before === 0 && sum > 0);
    return (Math.min(claimed, highest) - Math.min(before, highest)) / Math.abs(total);
  });
}

/** The chance of each item in one pick. */
export function pickChances(weights: readonly number[]): number[] {
  const groups = weights.map((weight) => ({ weight, size: 1 }));
  return groupChances(
    groups,
    weights.map(() => 1),
  );
}

export function sumOf(numbers: Iterable<number>): number {
  let sum = 0;
  for (const number of numbers) sum += number;
  return sum;
}
