import {
  CHANNELS,
  ease,
  findEasingName,
  GECKOLIB_VERSIONS,
  sampleChannel,
} from '@modspec/geckolib-anim';
import { defineKind, field } from '@modspec/spec';
import * as z from 'zod';
import {
  createMolang,
  findAnimation,
  orError,
  readAnimations,
  source,
  variables,
} from './fields.js';

export const molang = defineKind({
  versions: GECKOLIB_VERSIONS,
  given: z.strictObject({ variables }),
  step: z.string().describe("A keyframe's value."),
  run(input) {
    const table = createMolang(input, input.given.variables);
    return input.when.map((text) => orError(() => table.evaluate(text)));
  },
});

export const easing = defineKind({
  versions: GECKOLIB_VERSIONS,
  given: z.strictObject({
    easing: z.string(),
    args: z.array(field.number).optional(),
    from: field.number.optional(),
    to: field.number.optional(),
  }),
  step: field.number.describe('The progress, from 0 to 1.'),
  run({ given, when, version }) {
    const name = findEasingName(given.easing) ?? 'linear';
    return when.map((progress) => orError(() => ease(name, progress, { ...given, version })));
  },
});

export const sample = defineKind({
  versions: GECKOLIB_VERSIONS,
  given: z.strictObject({
    channel: z.enum(CHANNELS),
    variables,
    animations: source.optional(),
    animation: z.string().optional(),
    bone: z.string().optional(),
    keyframes: z.unknown().optional().describe("The channel's JSON, in place of a file."),
  }),
  step: field.number.describe('The tick.'),
  run(input) {
    const { given, when, spend, reject } = input;
    const { channel, keyframes } = given;
    const alone = {
      format_version: '1.8.0',
      animations: { a: { bones: { b: { [channel]: keyframes } } } },
    };
    const { animations, animation, bone } =
      keyframes === undefined ? given : { animations: { json: alone }, animation: 'a', bone: 'b' };
    if (!animations || animation === undefined || bone === undefined) {
      return reject('expected "keyframes", or all of "animations", "animation" and "bone"', [
        'given',
      ]);
    }
    const file = readAnimations(input, animations, createMolang(input, given.variables));
    const found = findAnimation(file, animation);
    spend(when.length * (found.bones.find(({ name }) => name === bone)?.[channel].length ?? 0));
    return when.map((tick) => orError(() => sampleChannel(found, bone, channel, tick) ?? null));
  },
});
