import { findEasingName, PERSPECTIVES } from '@modspec/geckolib-anim';
import { field } from '@modspec/spec';
import * as z from 'zod';

const name = z.string();
const flag = z.boolean().optional();
const tag = field.map(z.union([z.int32(), z.string()])).transform((map) => Object.fromEntries(map));
const easing = z.string().refine(findEasingName, 'is no easing').transform(findEasingName);

const stage = z.union([
  z.strictObject({ play: name, times: z.int().nonnegative().optional() }),
  z.strictObject({ once: name }),
  z.strictObject({ loop: name }),
  z.strictObject({ hold: name }),
  z.strictObject({ wait: z.number() }),
]);

const chain = z.union([z.array(stage), name.describe('In "chains", or "DefaultAnimations.X".')]);

const plainHandler = z.strictObject({
  resetIfFinished: flag,
  reset: flag,
  animation: chain.nullable().optional(),
  return: z.enum(['CONTINUE', 'STOP', 'PAUSE']).default('CONTINUE'),
});

const handler = plainHandler.extend({ whileTriggered: plainHandler.optional() });

const controller = z.strictObject({
  name: name.optional(),
  transition: field.number.optional(),
  speed: field.number.optional(),
  easing: easing.nullable().optional(),
  handler: handler.optional(),
  triggers: field.map(chain).optional(),
  receiveTriggered: flag,
  additive: flag,
  listeners: z
    .array(z.enum(['sound', 'particle', 'instruction']))
    .default(['sound', 'particle', 'instruction']),
  factory: name
    .optional()
    .describe('A factory of DefaultAnimations, in place of name and handler.'),
  ticks: z.number().optional(),
  animation: chain.optional(),
  ifTrue: chain.optional(),
  ifFalse: chain.optional(),
});

const stack = z.strictObject({
  id: z.union([z.int().transform(BigInt), field.long]).optional(),
  item: name.optional(),
  count: z.int32().optional(),
  tag: tag.optional(),
});

export const given = z.strictObject({
  bones: z.array(z.strictObject({ name, rotation: z.array(z.number()).length(3).optional() })),
  animations: z.unknown().describe('That member of an animation file, or null for a missing file.'),
  chains: field.map(z.array(stage)).optional(),
  controllers: z.array(controller),
  animatable: z.enum(['entity', 'item']).default('entity'),
  boneResetTime: field.number.optional(),
  crashIfBoneMissing: flag,
  playWhilePaused: flag,
  worldTime: z.int().default(1000),
  registered: z.boolean().default(true),
  perspectiveAware: flag,
  stacks: field.map(stack).optional(),
  onSync: field
    .map(
      z.strictObject({
        controller: name.optional(),
        onlyIfStopped: flag,
        reset: flag,
        animation: chain.nullable(),
      }),
    )
    .optional(),
});

const verbs = z.strictObject({
  render: z.array(z.number()),
  handler,
  trigger: name,
  stopTriggered: name.nullable(),
  setAnimation: chain.nullable(),
  speed: field.number,
  transition: field.number,
  easing: easing.nullable(),
  setTimelineTime: field.number,
  setAnimationTime: field.number,
  call: z.enum([
    'stop',
    'forceAnimationReset',
    'reset',
    'markNeedsReload',
    'clearAnimationCache',
    'registerSyncable',
  ]),
  facts: z.strictObject({
    moving: flag,
    sprinting: flag,
    swinging: flag,
    dead: flag,
    airborne: flag,
    predicate: z.boolean().nullable().optional(),
  }),
  paused: z.boolean(),
  assignId: name,
  edit: stack.pick({ count: true, tag: true }),
  sync: z.int32(),
});

const VERBS = verbs.keyof().options;

export const step = verbs
  .partial()
  .extend({
    entity: z.int32().default(1),
    stack: name.default('stack'),
    controller: name.optional(),
    partialTick: z.number().optional(),
    slot: z.enum(['feet', 'legs', 'chest', 'head']).optional(),
    perspective: z.enum(PERSPECTIVES).optional(),
    from: z.enum(['client', 'server']).optional(),
    armor: flag,
    at: z.number().optional(),
  })
  .refine(
    (written) => VERBS.filter((verb) => written[verb] !== undefined).length === 1,
    `expected exactly one of ${VERBS.join(', ')}`,
  );

export type Given = z.infer<typeof given>;
export type Step = z.infer<typeof step>;
export type ChainSpec = z.infer<typeof chain>;
export type StageSpec = z.infer<typeof stage>;
export type HandlerSpec = z.infer<typeof handler>;
export type ControllerSpec = z.infer<typeof controller>;
