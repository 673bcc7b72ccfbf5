import { ModspecError } from '@modspec/core';
import type { Game } from '../loading/game.js';
import { notInVersion } from '../versions/rules.js';
import { isGenericClass } from './event.js';
import type { Class, Event, EventClass, GenericEvent } from './event.js';
import { inCallOrder, subscribeEvent } from './subscription.js';
import type { EventPriority, ListenerOptions, Subscription } from './subscription.js';

export interface EventBusOptions {
  /** A `mod` bus takes listeners only for mod-bus events. Default: `game`, which takes any. */
  readonly kind?: 'game' | 'mod';
}

/** Forge's event bus, with priorities, cancelling, inheritance and generic events. */
export class EventBus {
  readonly kind: 'game' | 'mod';
  /** @internal */
  game: Game | undefined;
  #isRunning = true;
  #subscriptions: { readonly given: Subscription; readonly called: Subscription }[] = [];
  /** A post keeps the list that it started with, so lists are replaced and never edited. */
  readonly #callOrders = new Map<unknown, readonly Subscription[]>();

  constructor({ kind = 'game' }: EventBusOptions = {}) {
    this.kind = kind;
  }

  /**
   * Listens to a class and its subclasses.
   * @throws ModspecError `generic-needs-filter` or `not-a-mod-bus-event`
   */
  addListener<Heard extends Event>(
    eventClass: EventClass<Heard>,
    listener: (event: Heard) => void,
    options?: ListenerOptions,
  ): void {
    if (isGenericClass(eventClass)) {
      throw new ModspecError('generic-needs-filter', `${eventClass.name} is a generic event.`, {
        hint: 'Use addGenericListener, with the class to listen for.',
      });
    }
    this.register(subscribeEvent(eventClass, listener, options));
  }

  /** Listens to the generic events that carry exactly this class, and not a subclass of it. */
  addGenericListener<Heard extends GenericEvent, Type>(
    eventClass: EventClass<Heard>,
    genericType: Class<Type>,
    listener: (event: Heard & GenericEvent<Type>) => void,
    options?: ListenerOptions,
  ): void {
    const filtered = eventClass as EventClass<Heard & GenericEvent<Type>>;
    this.register(subscribeEvent(filtered, listener, { ...options, genericType }));
  }

  /** Adds annotated methods. @throws ModspecError `not-a-mod-bus-event` */
  register(...subscriptions: readonly Subscription[]): void {
    for (const given of subscriptions) {
      this.#checkAccepted(given.eventClass);
      this.#subscriptions.push({ given, called: this.game?.adopt(given, this) ?? given });
      this.#callOrders.clear();
    }
  }

  /** Removes a listener, however often it was added. */
  unregister(listener: ((event: never) => void) | Subscription): void {
    this.#subscriptions = this.#subscriptions.filter(
      ({ given }) => given !== listener && given.listener !== listener,
    );
    this.#callOrders.clear();
  }

  /** Tells whether the event ended canceled. A listener's error ends the post and escapes. */
  post(event: Event): boolean {
    return this.#isRunning && deliver(event, this.#callOrderOf(event));
  }

  /** @internal */
  postAt(priority: EventPriority, event: Event): void {
    const listeners = this.#callOrderOf(event).filter((each) => each.priority === priority);
    if (this.#isRunning) deliver(event, listeners);
  }

  start(): void {
    this.#isRunning = true;
  }

  /** A stopped bus calls nobody. */
  shutdown(): void {
    this.#isRunning = false;
  }

  #callOrderOf({ constructor }: Event): readonly Subscription[] {
    let callOrder = this.#callOrders.get(constructor);
    if (!callOrder) {
      const all = this.#subscriptions.map(({ called }) => called);
      this.#callOrders.set(constructor, (callOrder = inCallOrder(all, constructor as Class)));
    }
    return callOrder;
  }

  #checkAccepted(eventClass: EventClass): void {
    if (this.game && !this.game.rules.hasGenericEvents && isGenericClass(eventClass)) {
      throw notInVersion('generic events', this.game.version, 'Use a subclass for each type.');
    }
    if (this.kind === 'mod' && !eventClass.isModBusEvent) {
      throw new ModspecError('not-a-mod-bus-event', `${eventClass.name} is no mod-bus event.`, {
        hint: 'Listen on the game bus.',
      });
    }
  }
}

function deliver(event: Event, listeners: readonly Subscription[]): boolean {
  for (const { listener, receiveCanceled, genericType } of listeners) {
    if (event.isCanceled && !receiveCanceled) continue;
    if (genericType === undefined || genericType === (event as GenericEvent).genericType) {
      listener(event);
    }
  }
  return event.isCanceled;
}
