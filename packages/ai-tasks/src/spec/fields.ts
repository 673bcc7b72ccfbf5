import { FLAGS } from '@modspec/ai-tasks';
import * as z from 'zod';

const name = z.string().regex(/^\S+$/, 'expected a name without spaces');
const flags = z.array(z.enum(FLAGS));
const selector = z.enum(['goal', 'target']).optional();
const controls = z.union([z.int32('expected a bit mask, or a list of flags'), flags]);

const settings = {
  mutex: z.int32().optional(),
  flags: flags.optional(),
  interruptible: z.boolean().optional(),
  everyTick: z.boolean().optional(),
  canUse: z.boolean().optional(),
  canContinue: z.boolean().nullable().optional(),
  runFor: z.int32().nullable().optional(),
};

const set = z.strictObject({ set: name, ...settings });
const add = z.strictObject({ add: name, priority: z.int32().optional() });
const remove = z.strictObject({ remove: name });
const innerSteps = z.array(z.union([set, add, remove])).optional();

const goal = z.strictObject({
  name,
  priority: z.int32(),
  ...settings,
  selector,
  added: z.boolean().optional(),
  on: z
    .strictObject({ start: innerSteps, tick: innerSteps, stop: z.array(set).optional() })
    .optional(),
  class: z.string().optional(),
  note: z.string().optional(),
});

export const given = z.strictObject({
  goals: z.array(goal),
  tickRate: z.int32().optional(),
  entityId: z.int32().optional(),
  serverTick: z.int32().optional(),
  age: z.int32().optional(),
});

export const step = z.union([
  z.strictObject({ tick: z.int().nonnegative() }),
  set,
  add,
  remove,
  z.strictObject({ removeAll: z.array(name), selector }),
  z.strictObject({ disable: controls, selector }),
  z.strictObject({ enable: controls, selector }),
]);
