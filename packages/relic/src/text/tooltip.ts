import { ModspecError, toFloat } from '@modspec/core';
import { RELIC_RARITY } from '../content/rarity.js';
import { RELIC_TYPE } from '../content/relic-type.js';
import { RELIC_STAT } from '../content/stat.js';
import type { RelicDatabase } from '../database/relic-database.js';
import type { Relic } from '../relics/relic.js';
import { asRead } from '../relics/saved-text.js';
import { relicStats, type ExactRelicStat } from '../stats/relic-stats.js';
import { languageKey, rarityColor, type TextFormat } from './labels.js';
import { fillText, type RelicLanguage } from './language.js';
import { printStatValue } from './stat-number.js';

export interface TooltipOptions {
  readonly language?: RelicLanguage;
}

export interface TooltipText {
  readonly key: string;
  /** If the language lacks the key, the game shows the key. This is then a plain stand-in. */
  readonly text: string;
  readonly isTranslated: boolean;
}

export interface StatTooltip extends TooltipText {
  /** Such as `+12%`. Null for a guarantee that is certain. */
  readonly number: string | null;
}

export type TooltipLine =
  | (StatTooltip & { readonly kind: 'stat' })
  | (TooltipText & { readonly kind: 'type' | 'limit' | 'uses' })
  | (TooltipText & { readonly kind: 'rarity'; readonly color: TextFormat });

/** @throws ModspecError `tooltip-failed` */
export function statTooltip(
  database: RelicDatabase,
  { stat: id, value }: ExactRelicStat,
  options: TooltipOptions = {},
): StatTooltip {
  const stat = database.stats.get(id) ?? failUnknown('stat', id);
  if (stat.serializer === 'extra_content' && !stat.data?.type) {
    throw new ModspecError('tooltip-failed', `The stat "${id}" has no valid "data.type".`);
  }
  const key = languageKey(RELIC_STAT, stat);
  if (stat.serializer === 'guarantee_content' && toFloat(value) >= stat.max) {
    return { ...translate(options, `${key}.guaranteed`, `${id} (guaranteed)`), number: null };
  }
  const number = printStatValue(value, stat.is_percent);
  return { ...translate(options, key, `${number} ${id}`, [number]), number };
}

/**
 * The lines that a relic item shows, in order.
 * @throws ModspecError `stats-failed` or `tooltip-failed`
 */
export function relicTooltip(
  database: RelicDatabase,
  given: Relic,
  options: TooltipOptions = {},
): TooltipLine[] {
  const relic = asRead(given, database.rules);
  const type = database.types.get(relic.type) ?? failUnknown('type', relic.type);
  const rarity = database.rarities.get(relic.rar) ?? failUnknown('rarity', relic.rar);
  const limit = String(type.max_equipped);
  const uses = [String(relic.uses), String(rarity.max_uses)];
  const words = 'dungeon_realm.words';
  return [
    ...relicStats(database, relic).values.map(
      (stat) => ({ kind: 'stat', ...statTooltip(database, stat, options) }) as const,
    ),
    { kind: 'type', ...translate(options, languageKey(RELIC_TYPE, type), String(type.id)) },
    {
      kind: 'limit',
      ...translate(options, `${words}.relic_max_count`, `Limit: ${limit} of this type`, [limit]),
    },
    {
      kind: 'uses',
      ...translate(options, `${words}.relic_uses_remaining`, `Uses: ${uses.join('/')}`, uses),
    },
    {
      kind: 'rarity',
      ...translate(options, languageKey(RELIC_RARITY, rarity), String(rarity.base_data.id)),
      color: rarityColor(rarity),
    },
  ];
}

function translate(
  { language }: TooltipOptions,
  key: string,
  standIn: string,
  values: readonly string[] = [],
): TooltipText {
  const template = language?.get(key);
  const isTranslated = template !== undefined;
  return { key, text: isTranslated ? fillText(template, values) : standIn, isTranslated };
}

function failUnknown(what: string, id: string | null): never {
  const reason = `The ${what} "${id}" is unknown, and its fallback disabled.`;
  throw new ModspecError('tooltip-failed', reason);
}
