import { areOrdinaryWeights, type Draw, type DrawOdds } from './draw.js';
import { groupChances, sumOf, type WeightGroup } from './pick-chances.js';

interface Group extends WeightGroup {
  readonly members: readonly number[];
  readonly isWanted: boolean;
}

/** The groups drawn from so far, ascending, and the chance of getting there in any order. */
interface State {
  readonly drawn: readonly number[];
  chance: number;
}

/** How many plain steps it costs to store a state. */
const STORING_COST = 20;

/**
 * Follows every way a draw can go. Items of equal weight form a group, and only the number
 * drawn from each group matters, which keeps the pools of real packs down to a few states.
 */
export class ExactDraw {
  readonly #draw: Draw;
  readonly #isOrdinary: boolean;
  readonly #groups: readonly Group[];

  constructor(draw: Draw) {
    this.#draw = draw;
    this.#isOrdinary = areOrdinaryWeights(draw.weights);
    this.#groups = groupItems(draw, this.#isOrdinary);
  }

  /** The steps that `compute` would take. Counting stops once they pass `enough`. */
  cost(enough: number): number {
    const { count } = this.#draw;
    const groups = this.#groups;
    if (count * this.#draw.weights.length > enough) return Infinity;
    // statesAfter[n] is the number of ways to share n picks among the groups seen so far.
    const statesAfter = Array.from({ length: count }, (_, picks) => Number(picks === 0));
    for (const { size } of groups) {
      for (let picks = count - 1; picks > 0; picks--) {
        const fewer = statesAfter.slice(Math.max(0, picks - size), picks);
        statesAfter[picks] = (statesAfter[picks] ?? 0) + sumOf(fewer);
      }
    }
    const perState = (picks: number): number => (picks < count - 1 ? STORING_COST + picks : 1);
    return groups.length * sumOf(statesAfter.map((states, picks) => states * perState(picks)));
  }

  compute(): DrawOdds {
    const { weights, count, wanted } = this.#draw;
    const groups = this.#groups;
    const each = weights.map(() => 0);
    if (count === 0) return { failed: 0, each, allWanted: Number(wanted.size === 0), error: 0 };

    let states: readonly State[] = [{ drawn: [], chance: 1 }];
    for (let picks = 1; picks < count; picks++) states = this.#pickOnce(states);

    // The states after the last pick outnumber all others, so they are tallied without storing.
    const expected = groups.map(() => 0);
    let succeeded = 0;
    let allWanted = 0;
    for (const { drawn, chance } of states) {
      const next = this.#chancesAfter(drawn);
      const goesOn = this.#isOrdinary ? chance : chance * sumOf(next);
      const missing = wanted.size - drawn.filter((group) => groups[group]?.isWanted).length;
      succeeded += goesOn;
      if (missing === 0) allWanted += goesOn;
      for (const group of drawn) expected[group] = (expected[group] ?? 0) + goesOn;
      next.forEach((share, group) => {
        expected[group] = (expected[group] ?? 0) + chance * share;
        if (missing === 1 && groups[group]?.isWanted) allWanted += chance * share;
      });
    }
    groups.forEach(({ members, size }, group) => {
      for (const item of members) each[item] = (expected[group] ?? 0) / size;
    });
    return { failed: this.#isOrdinary ? 0 : Math.max(0, 1 - succeeded), each, allWanted, error: 0 };
  }

  #pickOnce(states: readonly State[]): State[] {
    const after = new Map<string, State>();
    for (const state of states) {
      this.#chancesAfter(state.drawn).forEach((share, group) => {
        if (share === 0) return;
        const later = state.drawn.findIndex((other) => other > group);
        const drawn = state.drawn.toSpliced(later < 0 ? state.drawn.length : later, 0, group);
        const key = drawn.join();
        const known = after.get(key);
        if (known) known.chance += state.chance * share;
        else after.set(key, { drawn, chance: state.chance * share });
      });
    }
    return [...after.values()];
  }

  #chancesAfter(drawn: readonly number[]): number[] {
    const left = this.#groups.map(({ size }) => size);
    for (const group of drawn) left[group] = (left[group] ?? 0) - 1;
    return groupChances(this.#groups, left);
  }
}

function groupItems({ weights, count, wanted }: Draw, isOrdinary: boolean): Group[] {
  // If every weighted item will be drawn anyway, their weights make no difference.
  const takesAllWeighted = isOrdinary && count >= weights.filter(Boolean).length;
  const groups = new Map<string, { weight: number; isWanted: boolean; members: number[] }>();
  weights.forEach((written, item) => {
    const weight = takesAllWeighted ? Math.sign(written) : written;
    const isWanted = wanted.has(item);
    const key = isOrdinary ? `${weight} ${isWanted}` : `item ${item}`;
    const group = groups.get(key) ?? { weight, isWanted, members: [] };
    group.members.push(item);
    groups.set(key, group);
  });
  return [...groups.values()].map((group) => ({ ...group, size: group.members.length }));
}
