import { checkChoice } from '../check-choice.js';
import type { Class, Event, EventClass } from './event.js';

export const PRIORITIES = ['HIGHEST', 'HIGH', 'NORMAL', 'LOW', 'LOWEST'] as const;
export type EventPriority = (typeof PRIORITIES)[number];

export interface ListenerOptions {
  /** Default: `NORMAL`. */
  readonly priority?: EventPriority;
  /** Hear the event even while it is canceled. */
  readonly receiveCanceled?: boolean;
}

export interface SubscribeOptions extends ListenerOptions {
  /** The type argument of a generic event. Without one, the method hears them all. */
  readonly genericType?: Class;
  /** Default: true. In a mod's subscriber class, only static methods count. */
  readonly isStatic?: boolean;
}

/** A method with `@SubscribeEvent`. */
export interface Subscription extends Required<ListenerOptions> {
  readonly eventClass: EventClass;
  readonly genericType: Class | undefined;
  readonly isStatic: boolean;
  listener(this: void, event: Event): void;
}

/** Stands for `@SubscribeEvent`. Give the result to a bus's `register`, or to a mod's subscriber. */
export function subscribeEvent<Heard extends Event>(
  eventClass: EventClass<Heard>,
  listener: (event: Heard) => void,
  options: SubscribeOptions = {},
): Subscription {
  const { priority = 'NORMAL', receiveCanceled = false, genericType, isStatic = true } = options;
  checkChoice('priority', priority, PRIORITIES);
  return { eventClass, listener, priority, receiveCanceled, genericType, isStatic };
}

/** Those that hear a class: by priority, then the most specific class first, then as given. */
export function inCallOrder(all: readonly Subscription[], posted: Class): Subscription[] {
  const lineage: unknown[] = [];
  for (let each: unknown = posted; each; each = Object.getPrototypeOf(each)) lineage.push(each);
  return all
    .filter(({ eventClass }) => lineage.includes(eventClass))
    .sort(
      (left, right) =>
        PRIORITIES.indexOf(left.priority) - PRIORITIES.indexOf(right.priority) ||
        lineage.indexOf(left.eventClass) - lineage.indexOf(right.eventClass),
    );
}
