import { BUILT_IN_CAPACITORS, getKey, readCapacitor } from '@modspec/capacitor';
import type { Capacitor, CapacitorConfig, KeyOwner, Resolution } from '@modspec/capacitor';
import { printJavaFloat } from '@modspec/core';
import { table } from '../../output/layout.js';
import { bold, dim } from '../../output/style.js';

/** A machine's value, and what the crafted capacitors give in its place. */
export interface ComparedValue extends Resolution {
  readonly tiers: readonly Pick<Resolution, 'float' | 'int'>[];
}

export const TIERS = BUILT_IN_CAPACITORS.slice(0, 3);

export function compareWithTiers(
  capacitor: Capacitor,
  machines: readonly KeyOwner[],
  config: CapacitorConfig | undefined,
): ComparedValue[] {
  const tiers = TIERS.flatMap((tier) => readCapacitor(tier, { config }) ?? []);
  return machines
    .flatMap((machine) => capacitor.resolveMachine(machine))
    .map((value) => ({
      ...value,
      tiers: tiers.map((tier) => tier.resolve(value.key)).map(({ float, int }) => ({ float, int })),
    }));
}

export function formatValues(values: readonly ComparedValue[]): string {
  const rows = [
    ['', 'level', 'decided by', 'value', 'as int', ...TIERS.map(({ name }) => name)].map(dim),
  ];
  let lastOwner: KeyOwner | undefined;
  for (const { key, level, enhanced, entry, matched, float, int, tiers } of values) {
    const { owner } = getKey(key);
    if (owner !== lastOwner) rows.push([bold(owner) + (enhanced ? dim(' (adds one level)') : '')]);
    lastOwner = owner;
    rows.push([
      `  ${key.slice(key.indexOf('/') + 1)}`,
      printNumber(level),
      matched === 'name' ? 'its full name' : (entry ?? `the ${matched}`),
      bold(printNumber(float)),
      String(int),
      ...tiers.map((tier) => dim(printNumber(tier.float))),
    ]);
  }
  return table(rows, { alignRight: [1, 3, 4, 5, 6, 7] });
}

function printNumber(float: number): string {
  return Number.isInteger(float) && Math.abs(float) < 1e15 ? String(float) : printJavaFloat(float);
}
