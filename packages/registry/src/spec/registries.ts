import {
  EventBus,
  ForgeRegistry,
  injectSnapshot,
  MissingMappingsEvent,
  RegistryKey,
  ResourceLocation,
  takeSnapshot,
} from '@modspec/registry';
import { defineKind, field } from '@modspec/spec';
import * as z from 'zod';
import { ALL_VERSIONS as versions, attempt, id, registryOptions } from './fields.js';

const KEY = new RegistryKey<string>('spec:things');
const name = z.string();
const by = z.string().optional();
const options = z.strictObject(registryOptions).default({});

const step = z.union([
  z.strictObject({ register: name, value: z.string().optional(), id: id.optional(), by }),
  z.strictObject({ alias: name, to: name, by }),
  z.strictObject({ clear: z.literal(true), by }),
  z.strictObject({ freeze: z.boolean(), by }),
  z.strictObject({ remove: name, by }),
  z.strictObject({ get: name, by }),
  z.strictObject({ byId: id, by }),
  z.strictObject({ has: name, by }),
  z.strictObject({ idOf: name, by }),
  z.strictObject({ nameOf: z.string(), by }),
]);

export const names = defineKind({
  versions,
  given: z.union([z.strictObject({ parse: name }), z.strictObject({ sort: z.array(name) })]),
  run({ given, version }) {
    if ('parse' in given) {
      const { namespace, path } = ResourceLocation.parse(given.parse, { version });
      return { namespace, path };
    }
    const parsed = given.sort.map((each) => ResourceLocation.parse(each, { version }));
    return {
      natural: parsed.toSorted((left, right) => left.compareTo(right)).map(String),
      namespaced: parsed.toSorted((left, right) => left.compareNamespaced(right)).map(String),
    };
  },
});

export const registry = defineKind({
  versions,
  given: z.strictObject({ registry: options }),
  step,
  run({ given, when, version, spend }) {
    spend(when.length);
    const subject = new ForgeRegistry(KEY, { ...given.registry, version });
    const results = when.map((each) => attempt(() => perform(subject, each) ?? null));
    return { results, entries: listEntries(subject) };
  },
});

export const save = defineKind({
  versions,
  given: z.strictObject({
    registry: options,
    setup: z.array(step).default([]),
    save: z.strictObject({
      ids: field.map(id.min(0)).optional(),
      aliases: field.map(name).optional(),
      blocked: z.array(id.min(0)).optional(),
      overrides: field.map(z.string()).optional(),
    }),
    from: z.enum(['world', 'server']).optional(),
    onMissing: field
      .map(z.union([z.enum(['ignore', 'warn', 'fail']), z.strictObject({ remap: name })]))
      .optional(),
  }),
  run({ given, version, spend, reject }) {
    spend(given.setup.length + (given.save.ids?.size ?? 0));
    const subject = new ForgeRegistry(KEY, { ...given.registry, version });
    for (const each of given.setup) attempt(() => perform(subject, each));
    subject.freeze();

    const bus = new EventBus();
    bus.addListener(MissingMappingsEvent, (event) => {
      for (const mapping of event.getMappings(KEY)) {
        const answer = given.onMissing?.get(mapping.name.toString());
        if (typeof answer === 'string') mapping[answer]();
        if (typeof answer !== 'object') continue;
        const target = subject.getValue(answer.remap);
        mapping.remap(
          target ?? reject(`${answer.remap} is not registered`, ['given', 'onMissing']),
        );
      }
    });
    const { ids = [], aliases = [], blocked, overrides = [] } = given.save;
    const snapshot = {
      ids: Object.fromEntries(ids),
      aliases: Object.fromEntries(aliases),
      blocked,
      overrides: Object.fromEntries(overrides),
    };
    const result = injectSnapshot(subject, snapshot, { from: given.from, bus });

    const missing = result.missing.map(String);
    if (!result.isAccepted) {
      return { error: 'missing-entries', missing, unhandled: result.unhandled.map(String) };
    }
    const moved = result.moved.map((each) => `${each.name.toString()} ${each.from} ${each.to}`);
    return { missing, moved, entries: listEntries(subject), saved: takeSnapshot(subject) };
  },
});

function perform(subject: ForgeRegistry<string>, action: z.infer<typeof step>): unknown {
  if ('register' in action) {
    const { register: written, value = written } = action;
    const isParsed = action.id !== undefined;
    const target = isParsed ? ResourceLocation.parse(written, subject.options) : written;
    return `${subject.register(target, value, action)} ${String(subject.getKey(value))}`;
  }
  if ('alias' in action) return subject.addAlias(action.alias, action.to);
  if ('clear' in action) return subject.clear();
  if ('freeze' in action) return action.freeze ? subject.freeze() : subject.unfreeze();
  if ('remove' in action) return subject.remove(action.remove);
  if ('get' in action) return subject.getValue(action.get);
  if ('byId' in action) return subject.getValueById(action.byId);
  if ('has' in action) return subject.containsKey(action.has);
  if ('idOf' in action) return subject.getId(action.idOf);
  return subject.getKey(action.nameOf)?.toString();
}

function listEntries(subject: ForgeRegistry<string>): string[] {
  return subject.getEntries().map((entry) => `${entry.id} ${String(entry.name)} ${entry.value}`);
}
