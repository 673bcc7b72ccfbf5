import { castDraft, Immer } from 'immer';
import type { Registry } from '../items/registry.js';
import type { ImcMessage, MessageKey } from '../messages/message.js';
import { addRecipe, removeRecipe } from './altar.js';
import { addName, ok, type Effect, type Outcome } from './effect.js';
import { addOrbMob, blacklistOrbItem, removeOrbMob } from './orb.js';
import type { ImcTables } from './tables.js';
import { addExperience, setItemEnergy, setMobEnergy } from './values.js';
import { addLoot, addSpawn, removeLoot } from './world.js';

const EFFECTS: { readonly [Key in MessageKey]: Effect<Key> } = {
  'HEE:DragonEssence:AddRecipe': addRecipe,
  'HEE:DragonEssence:RemoveRecipe': removeRecipe,
  'HEE:System:DisableIntegration': ({ modid }, game) =>
    addName(game, 'disabledIntegrations', modid, 'a disabled integration'),
  'HEE:Mobs:SetGooImmune': ({ id }, game) => addName(game, 'gooImmune', id, 'immune to Ender Goo'),
  'HEE:Mobs:SetEnergy': setMobEnergy,
  'HEE:Orb:ItemBlacklist': blacklistOrbItem,
  'HEE:Orb:MobAdd': addOrbMob,
  'HEE:Orb:MobRemove': removeOrbMob,
  'HEE:DecompositionTable:Blacklist': ({ pattern }, { draft }) => {
    draft.decompositionBlacklist.push(castDraft(pattern));
    return ok(`The Decomposition Table now refuses what matches ${pattern.id}.`);
  },
  'HEE:ExtractionTable:SetEnergy': setItemEnergy,
  'HEE:ExperienceTable:AddItem': addExperience,
  'HEE:World:LootAdd': addLoot,
  'HEE:World:LootRemove': removeLoot,
  'HEE:World:BiomeMobAdd': addSpawn,
};

// Freezing would reach into the caller's own tables and tags, which the result shares.
const immer = new Immer({ autoFreeze: false });

/** Runs one message. Tables that it leaves alone keep their identity. */
export function applyMessage<Key extends MessageKey>(
  tables: ImcTables,
  message: ImcMessage<Key>,
  registry: Registry,
): { readonly tables: ImcTables; readonly outcome: Outcome } {
  const draft = immer.createDraft(tables);
  const effect: Effect<Key> = EFFECTS[message.key];
  const outcome = effect(message, { tables, draft, registry });
  return { tables: immer.finishDraft(draft, undefined), outcome };
}
