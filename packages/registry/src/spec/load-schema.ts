import { field } from '@modspec/spec';
import * as z from 'zod';
import { busName, priority, registryOptions } from './fields.js';

const ref = z.string().regex(/^[^@]+@/, 'expected <registry>@<name>, such as "item@my_mod:ruby"');
const side = z.enum(['client', 'server']);

const plainAction = z.union([
  z.strictObject({ get: ref }),
  z.strictObject({ peek: ref }),
  z.strictObject({ lookup: ref }),
  z.strictObject({ holder: ref }),
  z.strictObject({ register: ref }),
  z.strictObject({ declare: ref }),
  z.strictObject({ create: z.string() }),
  z.strictObject({ throw: z.literal(true) }),
  z.strictObject({ log: z.string() }),
  z.strictObject({ isLoaded: z.string() }),
  z.strictObject({ send: z.string(), method: z.string() }),
  z.strictObject({ receive: z.string() }),
]);

export type Action = z.infer<typeof plainAction> | { enqueueWork: Action[] };

const actions: z.ZodType<Action[]> = z.lazy(() =>
  z.array(z.union([...plainAction.options, z.strictObject({ enqueueWork: actions })])),
);

const entry = z.strictObject({
  name: z.string(),
  do: actions.optional(),
  eager: z.boolean().optional(),
  setName: z.union([z.string(), z.boolean()]).optional(),
});

const register = z.strictObject({
  registry: z.string(),
  namespace: z.string().optional(),
  optional: z.boolean().optional(),
  attach: z.enum(['mod', 'game', 'none', 'twice', 'cobweb']).optional(),
  entries: z.array(z.union([z.string(), entry])).default([]),
});

const listener = z.strictObject({
  on: z.union([
    z.enum([
      'construct',
      'newRegistry',
      'register',
      'commonSetup',
      'clientSetup',
      'serverSetup',
      'enqueueImc',
      'processImc',
      'loadComplete',
      'preInit',
      'init',
      'postInit',
      'gameEvent',
    ]),
    z.templateLiteral(['register:', z.string()]),
  ]),
  priority: priority.optional(),
  bus: busName.optional(),
  subscriber: z
    .strictObject({
      static: z.boolean().optional(),
      modid: z.string().optional(),
      side: side.optional(),
    })
    .optional(),
  do: actions.optional(),
});

const modFields = z.strictObject({
  id: z.string(),
  registries: z.array(z.strictObject({ name: z.string(), ...registryOptions })).default([]),
  registers: z.array(register).default([]),
  listeners: z.array(listener).default([]),
  constructor: actions.default([]),
  holders: z.array(ref).default([]),
});

// Every object inherits a `constructor`, which must not be taken for the mod's.
const mod = z.preprocess(
  (input) => (input?.constructor === Object ? { constructor: undefined, ...input } : input),
  modFields,
);

export const loadGiven = z.strictObject({
  side: side.optional(),
  vanilla: field.map(z.array(z.string())).optional(),
  mods: z.array(mod),
});

export type EntrySpec = z.infer<typeof entry>;
export type RegisterSpec = z.infer<typeof register>;
export type ListenerSpec = z.infer<typeof listener>;
export type ModSpec = z.infer<typeof modFields>;
