import { ModspecError } from '@modspec/core';

export type EventResult = 'DENY' | 'DEFAULT' | 'ALLOW';

/** A class, whatever its constructor takes. */
export type Class<Instance = unknown> = abstract new (...parameters: never[]) => Instance;

export type EventClass<Posted extends Event = Event> = Class<Posted> &
  Pick<typeof Event, 'isCancelable' | 'isModBusEvent'>;

/** The root of all events. A subclass inherits both static marks, and may set them. */
export class Event {
  static readonly isCancelable: boolean = false;
  /** A mod bus takes listeners only for classes with this mark. */
  static readonly isModBusEvent: boolean = false;

  result: EventResult = 'DEFAULT';
  #isCanceled = false;

  get isCanceled(): boolean {
    return this.#isCanceled;
  }

  /** @throws ModspecError `not-cancelable`, even for `false`. */
  setCanceled(isCanceled: boolean): void {
    const eventClass = this.constructor as EventClass;
    if (!eventClass.isCancelable) {
      throw new ModspecError('not-cancelable', `${eventClass.name} cannot be canceled.`, {
        hint: 'Only a class with `static override isCancelable = true` can.',
      });
    }
    this.#isCanceled = isCanceled;
  }
}

/** An event that carries a class, by which listeners filter it. */
export class GenericEvent<Type = unknown> extends Event {
  constructor(readonly genericType: Class<Type>) {
    super();
  }
}

export function isGenericClass(eventClass: Class): boolean {
  return eventClass === GenericEvent || eventClass.prototype instanceof GenericEvent;
}
