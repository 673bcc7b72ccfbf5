import { Event, GenericEvent, type Class } from '@modspec/registry';
import * as z from 'zod';

export const eventDefinition = z.strictObject({
  extends: z.string().optional(),
  cancelable: z.boolean().optional(),
  generic: z.boolean().optional(),
  modBus: z.boolean().optional(),
});

type Definitions = ReadonlyMap<string, z.infer<typeof eventDefinition>>;
type PostableClass = (new (genericType: Class) => Event) & Omit<typeof Event, 'prototype'>;

/** Makes the classes that a case declares, and those that its generic events carry. */
export class EventClasses {
  readonly #events = new Map<string, PostableClass>([['Event', Event]]);
  readonly #types = new Map<string, Class>();

  constructor(
    readonly definitions: Definitions,
    readonly maxDepth: number,
    readonly reject: (reason: string) => never,
  ) {}

  event(name: string, depth = 0): PostableClass {
    const known = this.#events.get(name);
    if (known) return known;
    const definition = this.definitions.get(name) ?? this.reject(`no event is named "${name}"`);
    if (depth > this.maxDepth) this.reject(`the event "${name}" extends itself`);
    const { extends: parentName = 'Event', cancelable, generic, modBus } = definition;
    const named = this.event(parentName, depth + 1);
    const parent: PostableClass = generic && named === Event ? GenericEvent : named;
    if (generic && !isGeneric(parent)) this.reject(`the generic "${name}" extends a plain event`);
    const made = class extends parent {
      static override readonly isCancelable = cancelable === true || parent.isCancelable;
      static override readonly isModBusEvent = modBus === true || parent.isModBusEvent;
    };
    this.#events.set(name, Object.defineProperty(made, 'name', { value: name }));
    return made;
  }

  type(name: string): Class {
    const type = this.#types.get(name) ?? class {};
    this.#types.set(name, type);
    return type;
  }
}

export function isGeneric(eventClass: Class): boolean {
  return eventClass === GenericEvent || eventClass.prototype instanceof GenericEvent;
}
