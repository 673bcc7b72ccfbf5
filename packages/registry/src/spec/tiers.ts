import { TierSortingRegistry, TierUtils, type Tier } from '@modspec/registry';
import { defineKind } from '@modspec/spec';
import * as z from 'zod';

const name = z.string();
const list = z.array(name);

export const tiers = defineKind({
  versions: ['1.20.1'],
  given: z.strictObject({
    tiers: z
      .array(
        z.strictObject({
          name,
          after: list.optional(),
          before: list.optional(),
          tag: name.optional(),
          level: z.int32().optional(),
          registered: z.boolean().optional(),
        }),
      )
      .default([]),
    ordering: list.optional(),
  }),
  step: z.union([
    z.strictObject({ level: name }),
    z.strictObject({ levelOfTier: name }),
    z.strictObject({ compare: z.tuple([name, name]) }),
    z.strictObject({ matches: z.tuple([name, z.string()]) }),
    z.strictObject({ isIn: z.string(), of: list }),
    z.strictObject({ canHarvest: name, blockTags: list }),
  ]),
  run({ given, when, spend, reject }) {
    spend((given.tiers.length + 1) * (when.length + 1));
    const registry = new TierSortingRegistry();
    const utils = new TierUtils(registry);
    const unregistered = new Map<string, Tier>();
    for (const { name: id, level, tag, registered = true, after, before } of given.tiers) {
      if (registered) registry.register(id, { level, tag }, { after, before });
      else unregistered.set(id, { level, tag });
    }
    if (given.ordering) registry.setOrdering(given.ordering);
    const order = registry.getSortedTiers().map((tier) => String(registry.getName(tier)));

    const find = (id: string): Tier =>
      unregistered.get(id) ?? utils.getTier(id) ?? reject(`no tier is named "${id}"`);
    const results = when.map((step) => {
      if ('level' in step) return utils.getLevel(step.level);
      if ('levelOfTier' in step) return utils.getLevel(find(step.levelOfTier));
      if ('compare' in step) return utils.compare(...step.compare);
      if ('matches' in step) return utils.matches(find(step.matches[0]), step.matches[1]);
      if ('isIn' in step) return utils.isIn(step.of.map(find), step.isIn);
      return registry.isCorrectTierForDrops(find(step.canHarvest), step.blockTags);
    });
    return { order, results };
  },
});
