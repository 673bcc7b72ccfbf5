import { didYouMean, ModspecError } from '@modspec/core';
import { Block, Item, SoundEvent } from '../content/objects.js';
import { Registries } from '../content/registries.js';
import type { Explanation } from '../holders/explain-absence.js';
import type { HandleGroup } from '../holders/handle-group.js';
import { RegistryKey, type RegistryValue } from '../names/registry-key.js';
import { ResourceLocation } from '../names/resource-location.js';
import { ForgeRegistry } from '../registries/forge-registry.js';
import type { RegistryOptions } from '../registries/options.js';
import { LAYOUTS, type BuiltInRegistry } from '../versions/vanilla-registries.js';
import type { Game } from './game.js';

/** The registries of one game, and the handles that wait for them. */
export class RegistryManager {
  /** Every register and free handle that the game knows of. */
  readonly groups = new Set<HandleGroup>();
  /** The time to ask for registries is over. */
  areAllCreated = false;
  /** Requests that Forge dropped, each with the repeated name that caused it. */
  readonly dropped = new Map<string, string>();
  onRegistered: ((registry: ForgeRegistry, value: RegistryValue) => void) | undefined;
  readonly #game: Game;
  readonly #registries = new Map<string, ForgeRegistry>();
  readonly #builtIn = new Map<ForgeRegistry | undefined, BuiltInRegistry>();
  /** Intrusive objects that are not registered yet, each with its mod and a sentence on who made it. */
  readonly #unregistered = new Map<RegistryValue, { mod: string; made: string }>();

  constructor(game: Game) {
    this.#game = game;
  }

  createBuiltIn(vanilla: Readonly<Record<string, readonly string[]>>): void {
    const { leading, sorted } = LAYOUTS[this.#game.version];
    for (const builtIn of [...leading, ...sorted]) {
      const registry = this.create(new RegistryKey(builtIn.name), builtIn);
      this.#builtIn.set(registry, builtIn);
      if (builtIn.defaultKey) addStandIn(registry, builtIn.defaultKey.toString());
    }
    for (const [name, paths] of Object.entries(vanilla)) {
      const registry = this.get(new RegistryKey(name), 'A vanilla entry');
      for (const path of paths) addStandIn(registry, path);
    }
  }

  /** @throws ModspecError `duplicate-registry` */
  create(key: RegistryKey, options: RegistryOptions): ForgeRegistry {
    if (this.find(key)) {
      const reason = `The registry ${key.toString()} is created twice.`;
      throw new ModspecError('duplicate-registry', reason, { hint: 'Ask for it once.' });
    }
    const registry = new ForgeRegistry(key, { ...options, version: this.#game.version });
    registry.game = this.#game;
    this.#registries.set(key.location.toString(), registry);
    for (const group of this.groups) if (group.key.equals(key)) group.watch(registry);
    return registry;
  }

  find<Value extends RegistryValue>(key: RegistryKey<Value>): ForgeRegistry<Value> | undefined {
    return this.#registries.get(key.location.toString()) as ForgeRegistry<Value> | undefined;
  }

  get<Value extends RegistryValue>(key: RegistryKey<Value>, asker: string): ForgeRegistry<Value> {
    const registry = this.find(key);
    if (!registry) throw this.unknownRegistry(key, asker);
    return registry;
  }

  inEventOrder(): ForgeRegistry[] {
    const { leading, compare } = LAYOUTS[this.#game.version];
    const all = [...this.#registries.values()];
    const rest = all.splice(leading.length).sort((left, right) => compare(left.key, right.key));
    return [...all, ...rest];
  }

  isPlain(registry: ForgeRegistry): boolean {
    return this.#builtIn.get(registry)?.isPlain ?? false;
  }

  track(group: HandleGroup): void {
    this.groups.add(group);
    group.watch(this.find(group.key));
  }

  forget(group: HandleGroup): void {
    this.groups.delete(group);
  }

  /** @throws ModspecError `registry-frozen` */
  noteConstructed(key: RegistryKey, value: RegistryValue): void {
    if (!this.#builtIn.get(this.find(key))?.isIntrusive) return;
    const maker = this.#game.journal.describeReader() ?? 'Something';
    const made = `${maker} made an object for the ${key.toString()} registry`;
    if (!this.#game.hasReached('register')) {
      const reason = `${made}, which is frozen until the register events begin.`;
      const hint = 'Make it inside a supplier, not in a static field or the constructor.';
      throw new ModspecError('registry-frozen', reason, { hint });
    }
    this.#unregistered.set(value, { mod: this.#game.runningMod, made });
  }

  noteRegistered(registry: ForgeRegistry, value: RegistryValue): void {
    if (this.#unregistered.size > 0) this.#unregistered.delete(value);
    this.onRegistered?.(registry, value);
  }

  /**
   * The final checks. Each fails as the mod at fault, so that the report can name it.
   * @throws ModspecError `unregistered-object` or `override-without-owner`
   */
  validate(): void {
    for (const { mod, made } of this.#unregistered.values()) {
      this.#game.runAs(mod, () => {
        const hint = 'Register it, or do not make it.';
        throw new ModspecError('unregistered-object', `${made}, and never registered it.`, {
          hint,
        });
      });
    }
    for (const registry of this.#registries.values()) {
      const orphan = registry.table.findOrphan();
      if (orphan) this.#game.runAs(orphan.owner, () => registry.validate());
    }
  }

  unknownRegistry(key: RegistryKey, asker: string): ModspecError {
    const { reason, hint } = this.explainUnknown(key);
    const sentence = `${asker} needs the registry ${key.toString()}, but ${reason}.`;
    return new ModspecError('unknown-registry', sentence, { hint });
  }

  explainUnknown(key: RegistryKey): Explanation {
    const repeated = this.dropped.get(key.toString());
    if (repeated !== undefined) {
      const reason = `Forge dropped the request for it, because ${repeated} was asked for twice`;
      return { reason, hint: `Ask for ${repeated} once.` };
    }
    const known = [...this.#registries.values()].map((registry) => registry.key.toString());
    return {
      reason: `no mod has created that registry${this.areAllCreated ? '' : ' yet'}`,
      hint: didYouMean(key.toString(), known) ?? 'A mod must ask for it in NewRegistryEvent.',
    };
  }
}

function addStandIn(registry: ForgeRegistry, written: string): void {
  const name = ResourceLocation.parse(written, registry.options);
  if (!registry.containsKey(name)) registry.register(name, makeStandIn(registry.key, name));
}

function makeStandIn(key: RegistryKey, id: ResourceLocation): object {
  if (key.equals(Registries.BLOCK)) return new Block({ id });
  if (key.equals(Registries.ITEM)) return new Item({ id });
  return key.equals(Registries.SOUND_EVENT) ? new SoundEvent(id) : { id };
}
