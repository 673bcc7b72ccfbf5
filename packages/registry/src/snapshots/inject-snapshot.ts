import { Block } from '../content/objects.js';
import { Registries } from '../content/registries.js';
import type { EventBus } from '../events/event-bus.js';
import type { RegistryKey } from '../names/registry-key.js';
import type { ResourceLocation } from '../names/resource-location.js';
import type { ForgeRegistry } from '../registries/forge-registry.js';
import { rulesOf } from '../versions/rules.js';
import { MissingMappingsEvent } from './missing-mappings-event.js';
import { Rebuild, type MovedEntry } from './rebuild.js';
import type { RegistrySnapshot, SnapshotSource } from './snapshot.js';

export interface InjectOptions {
  /** Default: `world`. */
  readonly from?: SnapshotSource;
  /** Where `MissingMappingsEvent` is posted. Default: the game bus of the registry's game. */
  readonly bus?: EventBus;
}

/** What a snapshot did to one registry. */
export interface SnapshotResult {
  readonly registry: RegistryKey;
  /** False if unanswered names refuse the connection to a server. Nothing has changed then. */
  readonly isAccepted: boolean;
  /** The saved names that the game lacks. */
  readonly missing: readonly ResourceLocation[];
  /** The missing names that no listener answered. */
  readonly unhandled: readonly ResourceLocation[];
  readonly moved: readonly MovedEntry[];
  /** 1.12 asks the player before it opens a world with unanswered names. */
  readonly needsConfirmation: boolean;
}

/**
 * Loads a world's ids, or a server's, into a registry, and refills its holders. Each call starts
 * from what the mods registered.
 * @throws ModspecError `crash`, `id-range-exceeded` or `override-without-owner`
 */
export function injectSnapshot(
  registry: ForgeRegistry,
  snapshot: RegistrySnapshot,
  options?: InjectOptions,
): SnapshotResult {
  const [result] = injectTogether(new Map([[registry, snapshot]]), options);
  return result as SnapshotResult;
}

/** Either all registries take their snapshot, or none does. */
export function injectTogether(
  snapshots: ReadonlyMap<ForgeRegistry, RegistrySnapshot>,
  { from = 'world', bus }: InjectOptions = {},
): SnapshotResult[] {
  const rebuilds = [...snapshots].map(([registry, snapshot]) => {
    registry.validate();
    const rebuild = new Rebuild(registry);
    rebuild.placeSaved(snapshot);
    return rebuild;
  });
  for (const rebuild of rebuilds) {
    const { registry, missing } = rebuild;
    if (missing.length === 0) continue;
    (bus ?? registry.game?.gameBus)?.post(new MissingMappingsEvent(registry, missing));
    rebuild.applyAnswers();
  }

  const isAccepted = from === 'world' || rebuilds.every((each) => unhandledIn(each).length === 0);
  if (from === 'world') rebuilds.forEach(completeForWorld);
  if (isAccepted) {
    for (const rebuild of rebuilds) rebuild.commit();
    for (const { registry } of rebuilds) registry.applyObjectHolders();
  }
  return rebuilds.map((rebuild) => describeResult(rebuild, from, isAccepted));
}

function completeForWorld(rebuild: Rebuild): void {
  const { key, options } = rebuild.registry;
  if (rulesOf(options).keepsDummyBlocks && key.equals(Registries.BLOCK)) {
    rebuild.placeDummies(() => new Block());
  }
  rebuild.placeUnsaved();
}

function unhandledIn({ missing }: Rebuild): ResourceLocation[] {
  return missing.filter(({ action }) => action === 'unanswered').map(({ name }) => name);
}

function describeResult(
  rebuild: Rebuild,
  from: SnapshotSource,
  isAccepted: boolean,
): SnapshotResult {
  const { key, options } = rebuild.registry;
  const unhandled = unhandledIn(rebuild);
  const asksPlayer = from === 'world' && rulesOf(options).confirmsMissingEntries;
  return {
    registry: key,
    isAccepted,
    missing: rebuild.missing.map(({ name }) => name),
    unhandled,
    moved: isAccepted ? rebuild.moved : [],
    needsConfirmation: asksPlayer && unhandled.length > 0,
  };
}
