import type { Place } from '@modspec/core';
import type { Dependency, ModInfo } from '../mods/mod-file.js';

/** What is ordered as one: a file's mods, a single mod, or none for a border between groups. */
export interface Unit {
  /** Its position in the order that breaks ties. */
  readonly rank: number;
  readonly mods: readonly ModInfo[];
  readonly incoming: Constraint[];
  readonly outgoing: Constraint[];
}

/** One unit must load before another. */
export interface Constraint {
  readonly first: Unit;
  readonly second: Unit;
  /** Why, as a clause: `aa says AFTER bb`. */
  readonly reason: string;
  readonly place: Place | undefined;
}

export function createUnit(mods: readonly ModInfo[], rank: number): Unit {
  return { rank, mods, incoming: [], outgoing: [] };
}

export function constrain(first: Unit, second: Unit, reason: string, place?: Place): void {
  const constraint = { first, second, reason, place };
  first.outgoing.push(constraint);
  second.incoming.push(constraint);
}

/** Adds what a dependency's `ordering` asks for. */
export function constrainBy(dependency: Dependency, mod: ModInfo, own: Unit, target: Unit): void {
  const { ordering, modId, place } = dependency;
  const reason = `${mod.modId} asks to load ${ordering.toLowerCase()} ${modId}`;
  if (ordering === 'BEFORE') constrain(own, target, reason, place);
  if (ordering === 'AFTER') constrain(target, own, reason, place);
}

/** Each unit after all that must precede it, depth first. A cycle is broken where it closes. */
export function predecessorsFirst(units: readonly Unit[]): Unit[] {
  const order: Unit[] = [];
  const seen = new Set<Unit>();
  const path = [{ unit: undefined as Unit | undefined, waiting: units.toReversed() }];
  for (let step; (step = path.at(-1));) {
    const next = step.waiting.pop();
    if (!next) {
      if (step.unit) order.push(step.unit);
      path.pop();
    } else if (!seen.has(next)) {
      seen.add(next);
      const waiting = next.incoming.map(({ first }) => first).sort(byRankDescending);
      path.push({ unit: next, waiting });
    }
  }
  return order;
}

/** Again and again, the earliest unit whose predecessors are placed. Those on a cycle never are. */
export function earliestFirst(units: readonly Unit[]): Unit[] {
  const order: Unit[] = [];
  const unmet = units.map(({ incoming }) => incoming.length);
  const ready = units.filter(({ incoming }) => incoming.length === 0).reverse();
  for (let unit; (unit = ready.pop());) {
    order.push(unit);
    for (const { second } of unit.outgoing) {
      const left = (unmet[second.rank] = (unmet[second.rank] ?? 0) - 1);
      if (left === 0) ready.splice(insertionPoint(ready, second), 0, second);
    }
  }
  return order;
}

function insertionPoint(descending: readonly Unit[], { rank }: Unit): number {
  let [low, high] = [0, descending.length];
  while (low < high) {
    const middle = (low + high) >> 1;
    if ((descending[middle]?.rank ?? 0) > rank) low = middle + 1;
    else high = middle;
  }
  return low;
}

function byRankDescending(left: Unit, right: Unit): number {
  return right.rank - left.rank;
}
