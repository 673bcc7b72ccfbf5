import { ModspecError } from '@modspec/core';
import { checkChoice } from '../check-choice.js';
import { EventBus } from '../events/event-bus.js';
import type { Subscription } from '../events/subscription.js';
import type { DeferredRegister } from '../holders/deferred-register.js';
import { HandleGroup } from '../holders/handle-group.js';
import { RegistryObject } from '../holders/registry-object.js';
import { RegistryKey, type RegistryValue } from '../names/registry-key.js';
import { MINECRAFT, nameGivenBy, ResourceLocation, type Name } from '../names/resource-location.js';
import type { ForgeRegistry } from '../registries/forge-registry.js';
import { injectTogether, type SnapshotResult } from '../snapshots/inject-snapshot.js';
import { takeSnapshot, type GameSnapshot, type SnapshotSource } from '../snapshots/snapshot.js';
import { DEFAULT_VERSION, notInVersion, rulesOf } from '../versions/rules.js';
import type { RegistryVersion, Rules, VersionOptions } from '../versions/rules.js';
import { InterModComms } from './inter-mod-comms.js';
import { Journal } from './journal.js';
import type { Mod } from './mod.js';
import { PHASES, SIDES, type LoadPhase, type Side } from './phase.js';
import { RegistryManager } from './registry-manager.js';

export interface GameOptions extends VersionOptions {
  /** Default: `client`. */
  readonly side?: Side;
  /** Minecraft's own entries, by registry: `{ item: ['stone'] }`. Defaults are always there. */
  readonly vanilla?: Readonly<Record<string, readonly string[]>>;
}

export type ConfigType = 'common' | 'client' | 'server';

/** All that is global in Forge: registries, buses, the mod list and the running mod. */
export class Game {
  readonly version: RegistryVersion;
  readonly side: Side;
  /** `MinecraftForge.EVENT_BUS`. From 1.13 on it is stopped until loading ends. */
  readonly gameBus: EventBus;
  readonly interModComms: InterModComms = new InterModComms(this);
  /** @internal */
  readonly rules: Rules;
  /** @internal */
  readonly journal: Journal;
  /** @internal */
  readonly registries = new RegistryManager(this);
  /** By registry and namespace. @internal */
  readonly cobwebRegisters = new Map<string, DeferredRegister>();
  /** The mod whose code threw last. @internal */
  failedMod: string | undefined;
  readonly #modBuses: ReadonlyMap<string, EventBus>;
  readonly #registryNames = new Map<RegistryValue, ResourceLocation>();
  #phase: LoadPhase | undefined;
  #runningMod = MINECRAFT;
  #hasWorld = false;

  /** @internal */
  constructor(mods: readonly Mod[], options: GameOptions) {
    this.rules = rulesOf(options);
    this.version = options.version ?? DEFAULT_VERSION;
    this.side = checkChoice('side', options.side ?? 'client', SIDES);
    this.journal = new Journal(this, mods);
    this.gameBus = this.#createBus('game');
    this.#modBuses = new Map(mods.map(({ id }) => [id, this.#createBus('mod')]));
    this.registries.createBuiltIn(options.vanilla ?? {});
  }

  /** The phase that is running, or the last one that ran. */
  get phase(): LoadPhase | undefined {
    return this.#phase;
  }

  /** The mod whose code is running, or `minecraft`. */
  get runningMod(): string {
    return this.#runningMod;
  }

  /** Exact and case-sensitive. The list is complete before any mod's code runs. */
  isLoaded(modId: string): boolean {
    return this.#modBuses.has(modId) || this.rules.builtInMods.includes(modId);
  }

  /** Configs load only after the register events, and a server's only with a world. */
  isConfigLoaded(type: ConfigType): boolean {
    if (type === 'server') return this.#hasWorld;
    return this.hasReached('configs') && (type === 'common' || this.side === 'client');
  }

  getModBus(modId: string): EventBus | undefined {
    return this.#modBuses.get(modId);
  }

  /** @throws ModspecError `unknown-registry` */
  getRegistry<Value extends RegistryValue>(key: RegistryKey<Value>): ForgeRegistry<Value> {
    return this.registries.get(key, this.journal.describeReader() ?? 'The caller');
  }

  findRegistry<Value extends RegistryValue>(
    key: RegistryKey<Value>,
  ): ForgeRegistry<Value> | undefined {
    return this.registries.find(key);
  }

  /** In the order of their events. */
  getRegistries(): ForgeRegistry[] {
    return this.registries.inEventOrder();
  }

  /** A handle on anyone's entry: `RegistryObject.create`. */
  createHandle<Value extends RegistryValue>(
    key: RegistryKey<Value>,
    name: Name,
  ): RegistryObject<Value> {
    const id = ResourceLocation.parse(name, this);
    const group = new HandleGroup(key, 'free');
    group.join(this);
    return new RegistryObject(id, group);
  }

  /**
   * Says that a value was constructed just now. Fluids, blocks, items and entity types tell the
   * real game so by themselves, and must then be registered.
   * @throws ModspecError `registry-frozen` if it is too early for such a value.
   */
  construct<Value extends RegistryValue, Made extends Value>(
    key: RegistryKey<Value>,
    value: Made,
  ): Made {
    this.registries.noteConstructed(key, value);
    return value;
  }

  /** Names a value, as up to 1.16. @throws ModspecError `name-already-set` or `invalid-name` */
  setRegistryName<Value extends RegistryValue>(value: Value, name: Name): Value {
    if (!this.rules.valuesHaveNames) {
      throw notInVersion('setRegistryName', this.version, 'Pass the name to register.');
    }
    const earlier = this.#registryNames.get(value);
    if (earlier) {
      const reason = `A value that is named ${earlier.toString()} is named again, as ${name.toString()}.`;
      const hint = 'A DeferredRegister names its values itself: remove setRegistryName.';
      throw new ModspecError('name-already-set', reason, { hint });
    }
    this.#registryNames.set(value, nameGivenBy(this.#runningMod, name, this));
    return value;
  }

  getRegistryName(value: RegistryValue): ResourceLocation | undefined {
    return this.#registryNames.get(value);
  }

  /** What a world saves, or a server sends. */
  takeSnapshot(target: SnapshotSource = 'world'): GameSnapshot {
    const included = this.getRegistries()
      .filter((registry) => !this.registries.isPlain(registry))
      .filter(({ options }) => (target === 'world' ? options.saved : options.synced) ?? true);
    return Object.fromEntries(
      included.map((registry) => [registry.key.location.toString(), takeSnapshot(registry)]),
    );
  }

  /** Opens a world or joins a server. Snapshots of unknown registries are passed over. */
  injectSnapshot(snapshot: GameSnapshot, from: SnapshotSource = 'world'): SnapshotResult[] {
    this.revertToFrozen();
    const known = Object.entries(snapshot).flatMap(([name, saved]) => {
      const registry = this.findRegistry(new RegistryKey(name));
      return registry ? [[registry, saved] as const] : [];
    });
    const results = injectTogether(new Map(known), { from });
    this.#hasWorld = results.every(({ isAccepted }) => isAccepted);
    return results;
  }

  /** Leaves the world or server: ids and holders are again what the mods registered. */
  revertToFrozen(): void {
    this.#hasWorld = false;
    for (const registry of this.getRegistries()) {
      if (registry.table === registry.ownTable) continue;
      registry.table = registry.ownTable;
      registry.applyObjectHolders();
    }
  }

  /** @internal */
  enter(phase: LoadPhase): void {
    this.#phase = phase;
  }

  /** @internal */
  hasReached(phase: LoadPhase): boolean {
    return this.#phase !== undefined && PHASES.indexOf(this.#phase) >= PHASES.indexOf(phase);
  }

  /** @internal */
  runAs(mod: string, work: () => void): void {
    const outer = this.#runningMod;
    this.#runningMod = mod;
    try {
      work();
    } catch (error) {
      this.failedMod = mod;
      throw error;
    } finally {
      this.#runningMod = outer;
    }
  }

  /** Takes in a listener of one of its buses, and gives the one to call. @internal */
  adopt(subscription: Subscription, bus: EventBus): Subscription {
    this.journal.noteListener(subscription, bus);
    const mod = this.#runningMod;
    const { eventClass, listener } = subscription;
    // 1.12 posts registry events on the game bus, and runs each listener as the mod that added it.
    if (bus.kind === 'mod' || !eventClass.isModBusEvent) return subscription;
    return { ...subscription, listener: (event) => this.runAs(mod, () => listener(event)) };
  }

  #createBus(kind: 'game' | 'mod'): EventBus {
    const bus = new EventBus({ kind });
    bus.game = this;
    return bus;
  }
}
