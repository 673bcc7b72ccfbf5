export { RegistryKey, type RegistryValue } from './names/registry-key.js';
export { ResourceLocation, type Name } from './names/resource-location.js';
export type { RegistryVersion, VersionOptions } from './versions/rules.js';

export { Block, BlockItem, Item, SoundEvent, type Properties } from './content/objects.js';
export { Registries } from './content/registries.js';

export { ForgeRegistry } from './registries/forge-registry.js';
export type { RegisterOptions, RegistryEntry } from './registries/forge-registry.js';
export type { RegistryOptions } from './registries/options.js';

export { injectSnapshot } from './snapshots/inject-snapshot.js';
export type { InjectOptions, SnapshotResult } from './snapshots/inject-snapshot.js';
export { MissingMappingsEvent } from './snapshots/missing-mappings-event.js';
export type { MissingAction, MissingMapping } from './snapshots/missing-mappings-event.js';
export type { MovedEntry } from './snapshots/rebuild.js';
export { takeSnapshot } from './snapshots/snapshot.js';
export type { GameSnapshot, RegistrySnapshot, SnapshotSource } from './snapshots/snapshot.js';

export { EventBus, type EventBusOptions } from './events/event-bus.js';
export {
  Event,
  GenericEvent,
  type Class,
  type EventClass,
  type EventResult,
} from './events/event.js';
export { subscribeEvent } from './events/subscription.js';
export type {
  EventPriority,
  ListenerOptions,
  SubscribeOptions,
  Subscription,
} from './events/subscription.js';

export { DeferredRegister, type DeferredRegisterOptions } from './holders/deferred-register.js';
export {
  ObjectHolder,
  type ObjectHolderOptions,
  type ObjectHolders,
} from './holders/object-holder.js';
export { fireRegisterEvent, RegisterEvent } from './holders/register-event.js';
export type { RegistryObject } from './holders/registry-object.js';

export {
  createSidedProxy,
  runWhenLoaded,
  runWhenOn,
  stripOptional,
  type ProxyClasses,
} from './loading/conditional-code.js';
export type { ConfigType, Game, GameOptions } from './loading/game.js';
export type { InterModComms, InterModMessage } from './loading/inter-mod-comms.js';
export {
  FMLClientSetupEvent,
  FMLCommonSetupEvent,
  FMLConstructModEvent,
  FMLDedicatedServerSetupEvent,
  FMLInitializationEvent,
  FMLLoadCompleteEvent,
  FMLPostInitializationEvent,
  FMLPreInitializationEvent,
  InterModEnqueueEvent,
  InterModProcessEvent,
  ModLifecycleEvent,
  NewRegistryEvent,
  ParallelDispatchEvent,
} from './loading/lifecycle-events.js';
export type { LoadEvents, LoadFailure } from './loading/load-run.js';
export { loadMods, ModLoader, type LoadReport } from './loading/mod-loader.js';
export type { EventBusSubscriber, Mod, ModContext } from './loading/mod.js';
export type { LoadPhase, Side } from './loading/phase.js';

export { loadTags, type TaggedRegistry, type Tags } from './tags/load-tags.js';
export { TierSortingRegistry, type Tier, type TierOptions } from './tiers/tier-sorting-registry.js';

export {
  CobwebRegistry,
  type CobwebOptions,
  type CobwebPlatform,
} from './cobweb/cobweb-registry.js';
export { configFileName, stringListValidator } from './cobweb/configs.js';
export { createDynamicPack, createStaticPack } from './cobweb/packs.js';
export type {
  DynamicPack,
  DynamicTagBuilder,
  StaticPack,
  StaticPackOptions,
} from './cobweb/packs.js';
export type { CobwebBlocks, CobwebItems, CobwebRegister } from './cobweb/registers.js';
export { NO_TIER, TierUtils, type TierReference } from './cobweb/tier-utils.js';
export type { CobwebVersion, CobwebVersionOptions } from './cobweb/versions.js';

export { REGISTRY_DIAGNOSTICS } from './check/catalog.js';
export { checkRegistryFiles, type RegistryCheckOptions } from './check/check-packs.js';
