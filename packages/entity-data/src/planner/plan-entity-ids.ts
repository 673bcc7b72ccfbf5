import { pickRules } from '@modspec/core';
import type { Loaded } from '@modspec/core';
import { HIGHEST_SYNCHED_ID, SYNCHED_RULES, type SynchedDataVersion } from '../synched/rules.js';
import { HIGHEST_WATCHER_ID, WATCHER_RULES, type DataWatcherVersion } from '../watcher/rules.js';
import { planSynchedIds } from './plan-synched.js';
import { endsTheList, planWatcherIds } from './plan-watcher.js';
import type { IdPlan, ModFields, SynchedField, WatcherField } from './plan.js';

/** The mods are in load order. The game's base classes and their ids are known already. */
export type PlanOptions =
  | { readonly version: DataWatcherVersion; readonly mods: readonly ModFields<WatcherField>[] }
  | { readonly version: SynchedDataVersion; readonly mods: readonly ModFields<SynchedField>[] };

/** Works out the ids of several mods together. The `file` of a diagnostic is the mod's id. */
export function planEntityIds(options: PlanOptions): Loaded<IdPlan> {
  pickRules(
    { ...WATCHER_RULES, ...SYNCHED_RULES },
    options.version,
    'The entity data of Minecraft',
  );
  const isWatcher = usesWatcher(options);
  const draft = isWatcher
    ? planWatcherIds(options.version, options.mods)
    : planSynchedIds(options.version, options.mods);
  const plan: IdPlan = {
    fields: draft.fields,
    fieldsOf(className) {
      const lineage = draft.tree.lineage(className);
      return draft.fields
        .filter((field) => lineage.includes(field.class))
        .sort((left, right) => left.id - right.id);
    },
    freeIds: (className, type) =>
      isWatcher
        ? draft.freeIds(className, HIGHEST_WATCHER_ID).filter((id) => !endsTheList(id, type))
        : draft.freeIds(className, HIGHEST_SYNCHED_ID),
  };
  return { value: plan, diagnostics: draft.diagnostics.toArray() };
}

function usesWatcher(
  options: PlanOptions,
): options is Extract<PlanOptions, { version: DataWatcherVersion }> {
  return Object.hasOwn(WATCHER_RULES, options.version);
}
