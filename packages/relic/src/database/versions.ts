import { pickRules } from '@modspec/core';

/** The version of Dungeon Realm, which rolls and equips relics. `next` matches library 2.1.12. */
export type RelicVersion = '1.1.12' | 'next';

export interface RealmRules {
  /** Otherwise an implicit affix rolls like any other, and items have no such field. */
  readonly hasImplicits: boolean;
  /** Otherwise the relic gets fewer affixes. */
  readonly losesDropWhenAffixesRunOut: boolean;
  /** Saved types that are read as another. */
  readonly retiredTypes: ReadonlyMap<string | null, string>;
  readonly deviceSlots: number;
  /** Whether the map device refuses a relic beyond its type's `max_equipped`. */
  readonly limitsPlacing: boolean;
  /** Whether the chances of a further content add up, and can pass 100%. */
  readonly sumsSlotChances: boolean;
  readonly hasGuarantees: boolean;
  /** Whether one content can win several slots, with its blocks adding up. */
  readonly repeatsContent: boolean;
}

const RULES: Readonly<Record<RelicVersion, RealmRules>> = {
  '1.1.12': {
    hasImplicits: false,
    losesDropWhenAffixesRunOut: true,
    retiredTypes: new Map(),
    deviceSlots: 27,
    limitsPlacing: false,
    sumsSlotChances: false,
    hasGuarantees: false,
    repeatsContent: false,
  },
  next: {
    hasImplicits: true,
    losesDropWhenAffixesRunOut: false,
    retiredTypes: new Map([['mmorpg', 'dungeon_realm']]),
    deviceSlots: Infinity,
    limitsPlacing: true,
    sumsSlotChances: true,
    hasGuarantees: true,
    repeatsContent: true,
  },
};

export const DEFAULT_VERSION: RelicVersion = 'next';

export const RELIC_VERSIONS: readonly RelicVersion[] = ['1.1.12', 'next'];

export function rulesOf(version: RelicVersion = DEFAULT_VERSION): RealmRules {
  return pickRules(RULES, version, 'Dungeon Realm');
}
