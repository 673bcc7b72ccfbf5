import type { ImcMessage, MessageKey } from '../messages/message.js';
import { addRecipe, removeRecipe } from './altar.js';
import { addName, ok, type Effect, type Outcome } from './effect.js';
import type { Game } from './game.js';
import { addOrbMob, blacklistOrbItem, removeOrbMob } from './orb.js';
import { addExperience, setItemEnergy, setMobEnergy } from './values.js';
import { addLoot, addSpawn, removeLoot } from './world.js';

const EFFECTS: { readonly [Key in MessageKey]: Effect<Key> } = {
  'HEE:DragonEssence:AddRecipe': addRecipe,
  'HEE:DragonEssence:RemoveRecipe': removeRecipe,
  'HEE:System:DisableIntegration': ({ modid }, game) =>
    addName(game.table('disabledIntegrations'), modid, 'a disabled integration'),
  'HEE:Mobs:SetGooImmune': ({ id }, game) =>
    addName(game.table('gooImmune'), id, 'immune to Ender Goo'),
  'HEE:Mobs:SetEnergy': setMobEnergy,
  'HEE:Orb:ItemBlacklist': blacklistOrbItem,
  'HEE:Orb:MobAdd': addOrbMob,
  'HEE:Orb:MobRemove': removeOrbMob,
  'HEE:DecompositionTable:Blacklist': ({ pattern }, game) => {
    game.table('decompositionBlacklist').put(pattern);
    return ok(`The Decomposition Table now refuses what matches ${pattern.id}.`);
  },
  'HEE:ExtractionTable:SetEnergy': setItemEnergy,
  'HEE:ExperienceTable:AddItem': addExperience,
  'HEE:World:LootAdd': addLoot,
  'HEE:World:LootRemove': removeLoot,
  'HEE:World:BiomeMobAdd': addSpawn,
};

export function applyMessage<Key extends MessageKey>(
  message: ImcMessage<Key>,
  game: Game,
): Outcome {
  const effect: Effect<Key> = EFFECTS[message.key];
  return effect(message, game);
}
