import { EventBus, subscribeEvent } from '@modspec/registry';
import type {
  Event,
  EventClass,
  EventPriority,
  EventResult,
  GenericEvent,
} from '@modspec/registry';
import { defineKind, field, type CaseInput } from '@modspec/spec';
import * as z from 'zod';
import { EventClasses, eventDefinition, isGeneric } from './event-classes.js';
import { attempt, busName, priority, thrown } from './fields.js';

type BusName = z.infer<typeof busName>;

interface Listen {
  listen: string;
  event: string;
  priority?: EventPriority;
  receiveCanceled?: boolean;
  generic?: string;
  annotated?: boolean;
  bus?: BusName;
  do?: Action[];
}

type Action =
  | Listen
  | z.infer<typeof unlisten | typeof post>
  | { cancel: boolean }
  | { result: EventResult }
  | { throw: true };

const bus = busName.optional();
const unlisten = z.strictObject({ unlisten: z.string(), bus });
const post = z.strictObject({ post: z.string(), generic: z.string().optional(), bus });
const action: z.ZodType<Action> = z.lazy(() =>
  z.union([
    listen,
    unlisten,
    post,
    z.strictObject({ cancel: z.boolean() }),
    z.strictObject({ result: z.enum(['DENY', 'DEFAULT', 'ALLOW']) }),
    z.strictObject({ throw: z.literal(true) }),
  ]),
);
const listen: z.ZodType<Listen> = z.strictObject({
  listen: z.string(),
  event: z.string(),
  priority: priority.optional(),
  receiveCanceled: z.boolean().optional(),
  generic: z.string().optional(),
  annotated: z.boolean().optional(),
  bus,
  do: z.array(action).optional(),
});

export const events = defineKind({
  versions: ['1.20.1', '1.16.5'],
  given: z.strictObject({ events: field.map(eventDefinition).optional() }),
  step: z.union([listen, unlisten, post, z.strictObject({ running: z.boolean(), bus })]),
  run(input) {
    const { given, when, limits, reject } = input;
    const classes = new EventClasses(given.events ?? new Map(), limits.maxDepth, reject);
    const scene = new Scene(classes, input);
    const results: object[] = [];
    for (const step of when) {
      if ('listen' in step) {
        const refusal = attempt(() => scene.listen(step));
        if (refusal) results.push({ listener: step.listen, ...refusal });
      } else if ('post' in step) {
        const calls: string[] = (scene.calls = []);
        results.push({ calls, ...attempt(() => scene.post(step, step.bus)) });
      } else if ('unlisten' in step) {
        scene.unlisten(step.unlisten);
      } else {
        scene.buses[step.bus ?? 'game'][step.running ? 'start' : 'shutdown']();
      }
    }
    return results;
  },
});

/** The two buses of a case, and its listeners by id. */
class Scene {
  readonly buses = { game: new EventBus(), mod: new EventBus({ kind: 'mod' }) };
  calls: string[] = [];
  readonly #listeners = new Map<string, ((event: Event) => void)[]>();
  #depth = 0;

  constructor(
    readonly classes: EventClasses,
    readonly input: Pick<CaseInput<unknown, unknown>, 'spend' | 'reject' | 'limits'>,
  ) {}

  listen(step: Listen): undefined {
    const eventClass: EventClass = this.classes.event(step.event);
    const target = this.buses[step.bus ?? 'game'];
    const listener = (event: Event): void => {
      this.calls.push(step.listen);
      this.input.spend(1 + (step.do?.length ?? 0));
      for (const each of step.do ?? []) this.#perform(each, event, step.bus);
    };
    const genericType = step.generic === undefined ? undefined : this.classes.type(step.generic);
    if (genericType && !isGeneric(eventClass)) this.input.reject(`${step.event} is not generic`);
    const options = { priority: step.priority, receiveCanceled: step.receiveCanceled };
    if (step.annotated) {
      target.register(subscribeEvent(eventClass, listener, { ...options, genericType }));
    } else if (genericType) {
      const genericClass = eventClass as EventClass<GenericEvent>;
      target.addGenericListener(genericClass, genericType, listener, options);
    } else {
      target.addListener(eventClass, listener, options);
    }
    const sameId = this.#listeners.get(step.listen) ?? [];
    sameId.push(listener);
    this.#listeners.set(step.listen, sameId);
  }

  unlisten(listenerId: string): void {
    const listeners = this.#listeners.get(listenerId) ?? [];
    this.input.spend(listeners.length ** 2);
    for (const listener of listeners) {
      for (const each of Object.values(this.buses)) each.unregister(listener);
    }
    this.#listeners.delete(listenerId);
  }

  post(step: z.infer<typeof post>, on: BusName = 'game'): object {
    const event = new (this.classes.event(step.post))(this.classes.type(step.generic ?? ''));
    if (this.#depth >= this.input.limits.maxDepth) this.input.reject('posts nest without end');
    this.#depth++;
    try {
      const canceled = this.buses[on].post(event);
      return { canceled, ...(event.result !== 'DEFAULT' && { result: event.result }) };
    } finally {
      this.#depth--;
    }
  }

  #perform(step: Action, event: Event, ownBus: BusName | undefined): void {
    if ('cancel' in step) event.setCanceled(step.cancel);
    else if ('result' in step) event.result = step.result;
    else if ('listen' in step) this.listen(step);
    else if ('unlisten' in step) this.unlisten(step.unlisten);
    else if ('post' in step) this.post(step, step.bus ?? ownBus);
    else throw thrown();
  }
}
