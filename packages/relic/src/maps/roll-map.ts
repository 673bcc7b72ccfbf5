import { getLimit, limitExceeded, toFloat, toInt } from '@modspec/core';
import type { JavaRandom, LimitOptions } from '@modspec/core';
import type { MapContent } from '../content/map-content.js';
import type { RelicDatabase } from '../database/relic-database.js';
import { randomChance, randomRange, shuffle } from '../random/draws.js';
import { WeightedPool } from '../random/weighted-pool.js';
import { compareIds, type EntryId } from '../registry/registry-type.js';
import { RelicStatsContainer } from '../stats/container.js';
import { ContentStats, mapFailed } from './content-stats.js';

export interface MapOptions extends LimitOptions {
  readonly random: JavaRandom;
  /** The totals of the equipped relics. Default: none. */
  readonly stats?: RelicStatsContainer;
  /** How many contents the map has before bonuses. Default: 1. */
  readonly slots?: number;
  readonly uber?: boolean;
  /** The player's chance of one more slot, in percent. */
  readonly playerChance?: number;
  /** The player's bonus to a content's weight, in percent. */
  readonly playerWeight?: ReadonlyMap<string, number>;
  readonly blocked?: readonly string[];
}

export interface PlacedContent {
  readonly id: EntryId;
  readonly blocks: number;
  /** How often it was placed. Always 1 under 1.1.12. */
  readonly wins: number;
}

type Placeable = Pick<MapContent, 'id' | 'min_blocks' | 'max_blocks'>;

/** The game does not ask the registry for this one. */
const UBER_BOSS: Placeable = { id: 'uber_boss', min_blocks: 1, max_blocks: 1 };

/**
 * Chooses a new map's contents, and gives them by ascending id.
 * @throws ModspecError `map-failed`
 */
export function rollMapContent(database: RelicDatabase, options: MapOptions): PlacedContent[] {
  const { random, stats = RelicStatsContainer.calculate({ database, values: [] }) } = options;
  const { rules } = database;
  const contentStats = new ContentStats(database, stats);
  const placed = new Map<EntryId, PlacedContent>();

  function place({ id, min_blocks, max_blocks }: Placeable): void {
    const rolled = randomRange(random, min_blocks, max_blocks);
    const blocks = contentStats.addExtraBlocks(random, id, rolled);
    const before = (rules.repeatsContent && placed.get(id)) || { blocks: 0, wins: 0 };
    placed.set(id, { id, blocks: (before.blocks + blocks) | 0, wins: before.wins + 1 });
  }

  const contents = database.mapContents.list();
  for (const content of contents) if (content.always_spawn) place(content);

  // Read from the totals directly, so this stat's base counts only if a relic has it.
  const relicChance = stats.totals.get('bonus_content_chance') ?? 0;
  const rollSlots = rules.sumsSlotChances ? rollSummedChances : rollSeparateChances;
  const bonusSlots = rollSlots(random, relicChance, toFloat(options.playerChance ?? 0));
  let slots = ((options.slots ?? 1) + bonusSlots) | 0;

  const blocked = new Set<EntryId>(options.blocked);
  const candidates = contents.filter(
    ({ id, always_spawn, weight }) => !always_spawn && weight > 0 && !blocked.has(id),
  );
  const pool = new WeightedPool(candidates, (content) => {
    const bonus = content.id === null ? undefined : options.playerWeight?.get(content.id);
    return contentStats.weightOf(content, bonus ?? 0);
  });

  const guaranteed = rules.hasGuarantees ? contentStats.rollGuarantees(random, candidates) : [];
  shuffle(random, guaranteed);
  for (const content of guaranteed.slice(0, Math.max(slots, 0))) {
    place(content);
    slots--;
  }

  const maxSteps = getLimit('maxSteps', options);
  const picks = rules.repeatsContent ? slots : Math.min(slots, pool.size);
  if (picks * pool.size > maxSteps) throw limitExceeded('maxSteps', maxSteps);
  for (; slots > 0 && pool.size > 0; slots--) {
    const content = rules.repeatsContent ? pool.pick(random) : pool.take(random);
    if (!content) throw mapFailed('Negative weights made the pick of a content give nothing.');
    place(content);
  }

  if (options.uber) place(UBER_BOSS);
  return [...placed.values()].sort((left, right) => compareIds(left.id, right.id));
}

function rollSeparateChances(random: JavaRandom, ofRelics: number, ofPlayer: number): number {
  return Number(randomChance(random, ofRelics)) + Number(randomChance(random, ofPlayer));
}

function rollSummedChances(random: JavaRandom, ofRelics: number, ofPlayer: number): number {
  const percent = toFloat(ofRelics + ofPlayer);
  if (!(percent > 0)) return 0;
  return toInt(toFloat(percent / 100)) + Number(randomChance(random, percent % 100));
}
