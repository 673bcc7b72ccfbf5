import type { LootEntry } from './loot-entries.js';

type Grades = readonly (readonly [below: number, word: string])[];

const BASE_NAMES: Grades = [
  [1, 'Capacitor Dud'],
  [1.5, 'Capacitor'],
  [2.5, 'Enhanced Capacitor'],
  [3.5, 'Wonder Capacitor'],
];

const QUALITIES: Grades = [
  [1, 'Failed'],
  [1.5, 'Simple'],
  [2.5, 'Nice'],
  [3, 'Good'],
  [3.5, 'Enhanced'],
  [4, 'Premium'],
  [4.25, 'Incredibly'],
];

/** Such as "Premium Planting Wonder Capacitor". The game leaves the order of several entries open. */
export function lootName(level: number, values: ReadonlyMap<LootEntry, number>): string {
  let name = grade(BASE_NAMES, level) ?? 'Impossible Capacitor';
  for (const [{ word }, value] of values) {
    name = `${grade(QUALITIES, value) ?? 'Unstable'} ${word} ${name}`;
  }
  return name;
}

function grade(grades: Grades, value: number): string | undefined {
  return grades.find(([below]) => value < below)?.[1];
}
