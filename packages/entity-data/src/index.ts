export { dataValue } from './values/data-value.js';
export type {
  DataAccessor,
  DataEntry,
  DataType,
  DataValue,
  DataValues,
  ItemStack,
  Vector,
} from './values/data-value.js';
export type { EntityDataEvents } from './values/events.js';
export type { ReadEntries } from './wire/codec.js';

export { DataWatcher, type WatcherValue } from './watcher/data-watcher.js';
export { readWatcherEntries, writeWatcherEntries, type WatcherOptions } from './watcher/packet.js';
export type { DataWatcherVersion, WatcherType } from './watcher/rules.js';

export type { SynchedDataBuilder } from './synched/builder.js';
export type { EntityClasses } from './synched/class-tree.js';
export { EntityIdRegistry, type EntityIdRegistryOptions } from './synched/id-registry.js';
export { readSynchedEntries, writeSynchedEntries, type SynchedOptions } from './synched/packet.js';
export type { SynchedDataVersion, SynchedType } from './synched/rules.js';
export { SynchedEntityData, type SetOptions } from './synched/synched-entity-data.js';

export { planEntityIds, type PlanOptions } from './planner/plan-entity-ids.js';
export type {
  IdPlan,
  ModFields,
  PlannedField,
  SynchedField,
  WatcherField,
} from './planner/plan.js';

export { AttachmentRegistry } from './attachments/attachment-type.js';
export type {
  AttachmentOptions,
  AttachmentSerializer,
  AttachmentType,
} from './attachments/attachment-type.js';
export { Attachments, loadAttachments, type RespawnOptions } from './attachments/attachments.js';
export { Capabilities, Capability, type CapabilityProvider } from './attachments/capabilities.js';
export {
  ExtendedProperties,
  type ExtendedEntityProperties,
} from './attachments/extended-properties.js';
export { ForgeData } from './attachments/forge-data.js';

export { ENTITY_DATA_DIAGNOSTICS } from './check/catalog.js';
