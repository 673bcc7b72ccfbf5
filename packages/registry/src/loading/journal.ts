import { DiagnosticList, type Finding } from '@modspec/core';
import { REGISTRY_DIAGNOSTICS, type RegistryCode } from '../check/catalog.js';
import type { EventBus } from '../events/event-bus.js';
import type { Subscription } from '../events/subscription.js';
import { findRegisterFault, READ_IT_LATER } from '../holders/explain-absence.js';
import type { HandleGroup } from '../holders/handle-group.js';
import type { RegistryObject } from '../holders/registry-object.js';
import type { RegistryKey } from '../names/registry-key.js';
import { MINECRAFT, ResourceLocation, type Name } from '../names/resource-location.js';
import type { Game } from './game.js';
import { findListenerFault } from './listener-faults.js';
import type { Mod } from './mod.js';

/** Watches a load for what Forge lets pass in silence. */
export class Journal {
  readonly diagnostics = new DiagnosticList(REGISTRY_DIAGNOSTICS);
  /** The entry whose supplier is running. */
  supplying: RegistryObject | undefined;
  readonly #game: Game;
  readonly #files: ReadonlyMap<string, string | undefined>;
  readonly #excused = new WeakSet<object>();
  #lastThrow: { error: unknown; thrower: string | undefined } | undefined;

  constructor(game: Game, mods: readonly Mod[]) {
    this.#game = game;
    this.#files = new Map(mods.map(({ id, file }) => [id, file]));
  }

  warn(code: RegistryCode, finding: Finding, mod = this.#game.runningMod): void {
    this.diagnostics.add(code, { file: this.#files.get(mod) ?? mod }, finding);
  }

  supply<Value>(handle: RegistryObject, supplier: () => Value): Value {
    const outer = this.supplying;
    this.supplying = handle;
    try {
      return supplier();
    } catch (error) {
      this.#lastThrow = { error, thrower: this.describeReader() };
      throw error;
    } finally {
      this.supplying = outer;
    }
  }

  /** The code that is running, as the subject of a sentence. */
  describeReader(): string | undefined {
    const { supplying } = this;
    const { runningMod, phase } = this.#game;
    if (supplying) {
      return `The supplier of ${supplying.registryKey.toString()} ${supplying.id.toString()}`;
    }
    return runningMod === MINECRAFT || !phase ? undefined : `In the ${phase} phase, ${runningMod}`;
  }

  /** The supplier that an error came from, if it did. */
  describeThrower(error: unknown): string | undefined {
    return this.#lastThrow?.error === error ? this.#lastThrow?.thrower : undefined;
  }

  /** A look-up found nothing. From a supplier, that may be a matter of order. */
  noteEmptyRead(key: RegistryKey, name: Name): void {
    if (!this.supplying || this.#game.findRegistry(key)?.event !== 'pending') return;
    // The real game has all of Minecraft's entries from the start.
    if (ResourceLocation.parse(name, this.#game).namespace === MINECRAFT) return;
    const message = `${this.describeReader()} looks for ${key.toString()} ${name.toString()} and misses it: the ${key.toString()} registry fires later.`;
    this.warn('registry/reads-later-registry', { message, hint: READ_IT_LATER });
  }

  /** A register has replaced a value of its own mod. */
  noteRepeat({ registryKey, id }: RegistryObject, group: HandleGroup): void {
    const subject = `${registryKey.toString()} ${id.toString()}`;
    const finding =
      group.buses.length > 1
        ? {
            message: `The register of ${subject} is attached twice, so it makes each entry twice.`,
            hint: 'Attach it once.',
            cause: registryKey.toString(),
          }
        : {
            message: `The mod ${this.#game.runningMod} registers ${subject} twice. The second value replaces the first.`,
            hint: 'Keep the name in one register only.',
          };
    this.warn('registry/registered-twice', finding);
  }

  excuse(listener: object): void {
    this.#excused.add(listener);
  }

  noteListener({ eventClass, listener }: Subscription, bus: EventBus): void {
    const fault = findListenerFault(eventClass, bus, this.#game);
    if (!fault || this.#excused.has(listener)) return;
    const message = `A listener of ${this.#game.runningMod} for ${eventClass.name} will never run: ${fault.reason}.`;
    this.warn(fault.code, { message, hint: fault.hint });
  }

  noteIdleRegisters(): void {
    for (const group of this.#game.registries.groups) {
      const [first] = group.handles;
      const fault = first && !group.isReported && findRegisterFault(group);
      if (!fault) continue;
      const others = group.handles.length > 1 ? ' Nor will the rest of that register.' : '';
      const message = `The ${group.key.toString()} ${first.id.toString()} will not exist: ${fault.reason}.${others}`;
      this.warn('registry/unattached-register', { message, hint: fault.hint }, group.mod);
    }
  }
}
