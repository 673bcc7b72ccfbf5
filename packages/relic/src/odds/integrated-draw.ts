import { areOrdinaryWeights, type Draw, type DrawOdds } from './draw.js';
import { sumOf } from './pick-chances.js';

/** What is cut off at both ends of the integral, and lost to rounding, stays below this. */
const TRUNCATION = 1e-11;
const STEPS_PER_CELL = 4;

/**
 * Estimates a draw by numerical integration, or gives nothing if that does not apply or needs
 * more than `steps`. Picking by weight gives the same order as a race in which each item arrives
 * after an exponential time at the rate of its weight. So an item is drawn if, when it arrives,
 * fewer than `count` others have.
 */
export function integrateDraw(draw: Draw, steps: number): DrawOdds | undefined {
  const { weights, count, wanted } = draw;
  const racers = [...weights.keys()]
    .filter((item) => weights[item])
    .sort((left, right) => Number(wanted.has(right)) - Number(wanted.has(left)));
  if (!areOrdinaryWeights(weights) || count > racers.length) return undefined;

  // On a logarithmic time axis the curves are smooth bumps, for which even spacing is very accurate.
  const rates = racers.map((item) => weights[item] ?? 0);
  const earliest = Math.log(TRUNCATION / 10 / sumOf(rates));
  const latest = Math.log(30 / rates.reduce((least, rate) => Math.min(least, rate)));
  const spacing = Math.min(0.15, 0.3 / Math.sqrt(count));
  const points = Math.ceil((latest - earliest) / spacing);
  if (points * rates.length * count * STEPS_PER_CELL > steps) return undefined;

  const race = new Race(rates, count, wanted.size);
  // Even and odd points each give an estimate, and their difference shows the error.
  const [even, odd] = [new Float64Array(rates.length + 1), new Float64Array(rates.length + 1)];
  for (let point = 0; point <= points; point++) {
    race.addDensities(Math.exp(earliest + point * spacing), point % 2 === 0 ? even : odd);
  }
  const chanceAt = (index: number): number => ((even[index] ?? 0) + (odd[index] ?? 0)) * spacing;
  const gap = even.reduce(
    (most, sum, index) => Math.max(most, Math.abs(sum - (odd[index] ?? 0))),
    0,
  );

  const each = weights.map(() => 0);
  racers.forEach((item, index) => (each[item] = chanceAt(index)));
  const canHaveAll = wanted.size <= count && [...wanted].every((item) => weights[item]);
  const allWanted = wanted.size === 0 ? 1 : Number(canHaveAll) * chanceAt(rates.length);
  return { failed: 0, each, allWanted, error: gap * spacing + TRUNCATION };
}

/** Items with their rates, the wanted ones first. */
class Race {
  readonly #rates: readonly number[];
  readonly #count: number;
  readonly #wantedCount: number;
  /** At `item * count + n`: the chance that at most n of the items from this one on have arrived. */
  readonly #atMost: Float64Array;

  constructor(rates: readonly number[], count: number, wantedCount: number) {
    this.#rates = rates;
    this.#count = count;
    this.#wantedCount = wantedCount;
    this.#atMost = new Float64Array((rates.length + 1) * count).fill(1);
  }

  /** Adds the density of each item's being drawn at this time and, last, that of all the wanted. */
  addDensities(time: number, sums: Float64Array): void {
    const [rates, count, atMost] = [this.#rates, this.#count, this.#atMost];
    const arrived = rates.map((rate) => -Math.expm1(-rate * time));
    for (let item = rates.length - 1; item >= 0; item--) {
      atMost.copyWithin(item * count, (item + 1) * count, (item + 2) * count);
      addRacer(atMost, item * count, count, arrived[item] ?? 0);
    }

    // The chance that exactly n of the items before this one have arrived.
    const before = new Float64Array(count).fill(1, 0, 1);
    let allArrived = 1;
    let lastArrives = 0;
    rates.forEach((rate, item) => {
      const hasArrived = arrived[item] ?? 0;
      const arrives = rate * time * Math.exp(-rate * time);
      let hasRoom = 0;
      for (let n = 0; n < count; n++)
        hasRoom += (before[n] ?? 0) * (atMost[(item + 2) * count - 1 - n] ?? 0);
      sums[item] = (sums[item] ?? 0) + arrives * hasRoom;
      addRacer(before, 0, count, hasArrived);
      if (item >= this.#wantedCount) return;
      lastArrives = lastArrives * hasArrived + allArrived * arrives;
      allArrived *= hasArrived;
    });
    const roomForWanted = atMost[this.#wantedCount * count + count - this.#wantedCount] ?? 0;
    sums[rates.length] = (sums[rates.length] ?? 0) + lastArrives * roomForWanted;
  }
}

/** Updates chances by number of arrivals for one more item, which has arrived with this chance. */
function addRacer(chances: Float64Array, start: number, length: number, hasArrived: number): void {
  for (let at = start + length - 1; at >= start; at--) {
    const withOneFewer = at > start ? (chances[at - 1] ?? 0) : 0;
    chances[at] = (chances[at] ?? 0) * (1 - hasArrived) + withOneFewer * hasArrived;
  }
}
