import type { EventBus } from '../events/event-bus.js';
import type { Subscription } from '../events/subscription.js';
import type { DeferredRegister } from '../holders/deferred-register.js';
import type { ObjectHolder } from '../holders/object-holder.js';
import type { Game } from './game.js';
import type { Side } from './phase.js';

export interface Mod {
  readonly id: string;
  /** Its jar or source file: the `file` of the diagnostics about it. Default: its id. */
  readonly file?: string;
  /** The constructor of the mod's main class. */
  readonly construct?: (context: ModContext) => void;
  /** Its classes with `@EventBusSubscriber`, which are attached after the constructor. */
  readonly subscribers?: readonly EventBusSubscriber[];
  /** Its fields with `@ObjectHolder`. */
  readonly holders?: readonly ObjectHolder[];
  /** Its registers. Listing one does not attach it, but lets the load warn if nothing does. */
  readonly declaredRegisters?: readonly DeferredRegister[];
}

export interface ModContext {
  readonly modId: string;
  readonly game: Game;
  /** 1.12 has no mod bus. There this stands for the `@EventHandler` methods. */
  readonly modBus: EventBus;
  readonly gameBus: EventBus;
}

/** A class with `@EventBusSubscriber`. */
export interface EventBusSubscriber {
  /** Default: `game`, where no lifecycle or register event arrives. */
  readonly bus?: 'game' | 'mod';
  /** It is attached only if this is the mod's own id, which is the default. */
  readonly modId?: string;
  /** Default: both. */
  readonly side?: Side;
  /** Made with `subscribeEvent`. */
  readonly methods: readonly Subscription[];
}
