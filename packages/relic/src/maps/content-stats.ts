import { ModspecError, toFloat, toInt, type JavaRandom } from '@modspec/core';
import type { MapContent } from '../content/map-content.js';
import type { RelicStat } from '../content/stat.js';
import type { RelicDatabase } from '../database/relic-database.js';
import { randomChance } from '../random/draws.js';
import type { EntryId } from '../registry/registry-type.js';
import type { RelicStatsContainer } from '../stats/container.js';

export function mapFailed(reason: string): ModspecError {
  return new ModspecError('map-failed', reason);
}

/** What the stats do to map content. Every live stat takes part, so a `base` always counts. */
export class ContentStats {
  readonly #totals: RelicStatsContainer;
  readonly #weights: readonly RelicStat[];
  readonly #extras: readonly RelicStat[];
  readonly #guarantees: readonly RelicStat[];

  constructor(database: RelicDatabase, totals: RelicStatsContainer) {
    const ofKind = (kind: string): RelicStat[] =>
      database.stats.list().filter(({ serializer }) => serializer === kind);
    this.#totals = totals;
    this.#weights = ofKind('content_weight');
    this.#extras = ofKind('extra_content');
    this.#guarantees = ofKind('guarantee_content');
  }

  /** Each stat is a percent increase, whatever its `is_percent` says. */
  weightOf(content: MapContent, playerBonus: number): number {
    let weight = toFloat(content.weight);
    for (const stat of this.#weights) {
      if (stat.map_content_id === null) throw mapFailed(`"${stat.id}" has no "map_content_id".`);
      if (stat.map_content_id === content.id) weight = increase(weight, this.#totals.get(stat));
    }
    return toInt(increase(weight, toFloat(playerBonus)));
  }

  /** A stat's value is the chance that it applies, not a count. Additions come first. */
  addExtraBlocks(random: JavaRandom, content: EntryId, rolled: number): number {
    let blocks = rolled;
    for (const type of ['ADDITION', 'MULTIPLY']) {
      for (const stat of this.#extras) {
        const { id, data } = stat;
        if (!data) throw mapFailed(`"${id}" has no "data".`);
        if (data.type !== type) continue;
        if (data.map_content_id === null) throw mapFailed(`"${id}" has no "data.map_content_id".`);
        if (data.map_content_id !== content) continue;
        if (!randomChance(random, this.#totals.get(stat))) continue;
        blocks = type === 'ADDITION' ? (blocks + data.extra) | 0 : Math.imul(blocks, data.extra);
      }
    }
    return blocks;
  }

  /** The candidates whose guarantee comes true, once for each such stat. */
  rollGuarantees(random: JavaRandom, candidates: readonly MapContent[]): MapContent[] {
    return this.#guarantees
      .filter((stat) => randomChance(random, this.#totals.get(stat)))
      .flatMap(
        (stat) => candidates.find(({ id }) => id !== null && id === stat.map_content_id) ?? [],
      );
  }
}

function increase(weight: number, percent: number): number {
  return toFloat(weight * toFloat(1 + toFloat(percent / 100)));
}
