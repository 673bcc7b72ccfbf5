import { MINECRAFT, ResourceLocation, type Name } from '../names/resource-location.js';
import type { Tier, TierSortingRegistry } from '../tiers/tier-sorting-registry.js';

/** Cobweb's tier for what has none. Its reference is `none`, in any case. */
export const NO_TIER: Tier = Object.freeze({ level: -1 });

/** A tier, or a reference to one. */
export type TierReference = Tier | Name;

/** Cobweb's helpers for tool tiers. */
export class TierUtils {
  constructor(readonly tiers: TierSortingRegistry) {}

  getAllTiers(): readonly Tier[] {
    return this.tiers.getSortedTiers();
  }

  /** Undefined for an unknown or invalid reference. */
  getTier(reference: TierReference): Tier | undefined {
    if (typeof reference === 'string' && reference.toLowerCase() === 'none') return NO_TIER;
    const isName = typeof reference === 'string' || reference instanceof ResourceLocation;
    return isName ? this.tiers.byName(reference) : reference;
  }

  /**
   * The position in the order, from 1, and not vanilla's level: gold is above wood. An
   * unregistered tier has 1; no tier, or an unknown one, has -1.
   */
  getLevel(reference: TierReference): number {
    const tier = this.getTier(reference);
    if (!tier || tier === NO_TIER) return -1;
    return Math.max(this.tiers.getSortedTiers().indexOf(tier), 0) + 1;
  }

  compare(left: TierReference, right: TierReference): number {
    return this.getLevel(left) - this.getLevel(right);
  }

  /** Ignores case. Only a vanilla tier also goes by its bare name. */
  matches(tier: Tier, reference: string): boolean {
    const name = this.tiers.getName(tier);
    const wanted = reference.toLowerCase();
    return wanted === name?.toString() || (name?.namespace === MINECRAFT && wanted === name.path);
  }

  isIn(tiers: readonly Tier[], reference: TierReference): boolean {
    if (typeof reference === 'string') return tiers.some((tier) => this.matches(tier, reference));
    const wanted = this.getTier(reference);
    return tiers.some((tier) => tier === wanted);
  }
}
