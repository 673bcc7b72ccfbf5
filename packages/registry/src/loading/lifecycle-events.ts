import { Event } from '../events/event.js';
import type { RegistryKey } from '../names/registry-key.js';
import type { RegistryOptions } from '../registries/options.js';

/** An event of the load. Each mod gets its own, on its mod bus. */
export abstract class ModLifecycleEvent extends Event {
  static override readonly isModBusEvent = true;
}

/** An event that Forge gives to several mods at once, on several threads. */
export abstract class ParallelDispatchEvent extends ModLifecycleEvent {
  readonly #enqueue: (work: () => void) => void;

  constructor(enqueue: (work: () => void) => void) {
    super();
    this.#enqueue = enqueue;
  }

  /** Queues work for when all mods have had this event. */
  enqueueWork(work: () => void): void {
    this.#enqueue(work);
  }
}

export class FMLConstructModEvent extends ParallelDispatchEvent {}
export class FMLCommonSetupEvent extends ParallelDispatchEvent {}
export class FMLClientSetupEvent extends ParallelDispatchEvent {}
export class FMLDedicatedServerSetupEvent extends ParallelDispatchEvent {}
export class InterModEnqueueEvent extends ParallelDispatchEvent {}
export class InterModProcessEvent extends ParallelDispatchEvent {}
export class FMLLoadCompleteEvent extends ParallelDispatchEvent {}

/** 1.12 only. */
export class FMLPreInitializationEvent extends ModLifecycleEvent {}
/** 1.12 only. */
export class FMLInitializationEvent extends ModLifecycleEvent {}
/** 1.12 only. */
export class FMLPostInitializationEvent extends ModLifecycleEvent {}

/** The time to ask for registries. */
export class NewRegistryEvent extends Event {
  static override readonly isModBusEvent = true;
  readonly #request: (key: RegistryKey, options: RegistryOptions) => void;

  constructor(request: (key: RegistryKey, options: RegistryOptions) => void) {
    super();
    this.#request = request;
  }

  /** The registry exists once every mod has had this event; up to 1.16, at once. */
  create(key: RegistryKey, options: RegistryOptions = {}): void {
    this.#request(key, options);
  }
}
