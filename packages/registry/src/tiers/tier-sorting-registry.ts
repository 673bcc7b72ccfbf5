import { ModspecError } from '@modspec/core';
import { ResourceLocation, type Name } from '../names/resource-location.js';
import { sortTiers, type TierConstraints } from './sort-tiers.js';

/** What a tool is made of. Tiers compare by identity. */
export interface Tier {
  /** Vanilla's mining level. It counts only while the tier is not registered. */
  readonly level?: number;
  /** The tag of the blocks that need at least this tier. */
  readonly tag?: Name;
}

export interface TierOptions {
  /** Tiers that do not exist are ignored. */
  readonly after?: readonly Name[];
  readonly before?: readonly Name[];
}

const VANILLA_TIERS = [
  ['wood', 0, 'forge:needs_wood_tool'],
  ['gold', 0, 'forge:needs_gold_tool'],
  ['stone', 1, 'needs_stone_tool'],
  ['iron', 2, 'needs_iron_tool'],
  ['diamond', 3, 'needs_diamond_tool'],
  ['netherite', 4, 'forge:needs_netherite_tool'],
] as const;

const VANILLA_LEVELS: ReadonlyMap<string, number> = new Map([
  ['minecraft:needs_stone_tool', 1],
  ['minecraft:needs_iron_tool', 2],
  ['minecraft:needs_diamond_tool', 3],
]);

const textOf = (name: Name): string => ResourceLocation.parse(name).toString();

/** The order of tool tiers in Forge before 1.21. It starts with the six vanilla tiers. */
export class TierSortingRegistry {
  readonly #tiers = new Map<string, TierConstraints & { readonly tier: Tier }>();
  readonly #names = new Map<Tier, ResourceLocation>();
  #ordering: readonly Name[] = [];
  #sorted: readonly Tier[] | undefined;

  constructor() {
    let after: string[] = [];
    for (const [name, level, tag] of VANILLA_TIERS) {
      this.register(name, { level, tag }, { after });
      after = [name];
    }
  }

  /** @throws ModspecError `duplicate-tier` */
  register<Added extends Tier>(name: Name, tier: Added, options: TierOptions = {}): Added {
    const { after = [], before = [] } = options;
    const id = ResourceLocation.parse(name);
    if (this.#tiers.has(id.toString())) {
      const reason = `There is already a tier named ${id.toString()}.`;
      throw new ModspecError('duplicate-tier', reason, { hint: 'Choose another name.' });
    }
    this.#tiers.set(id.toString(), { tier, after: after.map(textOf), before: before.map(textOf) });
    this.#names.set(tier, id);
    this.#sorted = undefined;
    return tier;
  }

  /** The `order` of `forge:item_tier_ordering.json`. It counts only if it names exactly all tiers. */
  setOrdering(order: readonly Name[]): void {
    this.#ordering = [...order];
    this.#sorted = undefined;
  }

  /** Undefined for an unknown or invalid name. */
  byName(name: Name): Tier | undefined {
    const id = ResourceLocation.tryParse(name);
    return id && this.#tiers.get(id.toString())?.tier;
  }

  getName(tier: Tier): ResourceLocation | undefined {
    return this.#names.get(tier);
  }

  /** The weakest first. @throws ModspecError `cycle` */
  getSortedTiers(): readonly Tier[] {
    return (this.#sorted ??=
      this.#followOrdering() ?? sortTiers(this.#tiers).map((each) => each.tier));
  }

  /** Whether a tool of this tier harvests a block that has these tags. */
  isCorrectTierForDrops(tier: Tier, blockTags: readonly Name[]): boolean {
    const tags = blockTags.map(textOf);
    const sorted = this.getSortedTiers();
    const position = sorted.indexOf(tier);
    if (position < 0) {
      return tags.every((tag) => (tier.level ?? 0) >= (VANILLA_LEVELS.get(tag) ?? -Infinity));
    }
    const later = sorted.slice(position + 1);
    return !later.some(({ tag }) => tag !== undefined && tags.includes(textOf(tag)));
  }

  #followOrdering(): Tier[] | undefined {
    const ordered = this.#ordering.flatMap((name) => this.byName(name) ?? []);
    const areAllKnown = ordered.length === this.#ordering.length;
    return areAllKnown && new Set(ordered).size === this.#names.size ? ordered : undefined;
  }
}
