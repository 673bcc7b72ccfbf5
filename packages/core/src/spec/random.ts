import { JavaRandom, ModspecError } from '@modspec/core';
import { defineKind, field } from '@modspec/spec';
import * as z from 'zod';

const times = z.int().nonnegative().default(1);

const step = z.discriminatedUnion('call', [
  z.strictObject({ call: z.literal('setSeed'), seed: field.long, times }),
  z.strictObject({ call: z.literal('nextInt'), bound: z.int32().optional(), times }),
  z.strictObject({
    call: z.enum(['nextLong', 'nextBoolean', 'nextFloat', 'nextDouble', 'nextGaussian']),
    times,
  }),
]);

export const random = defineKind({
  versions: ['java17'],
  given: z.strictObject({ seed: field.long }),
  step,
  run({ given, when, spend }) {
    const generator = new JavaRandom(given.seed);
    for (const each of when) spend(each.times);
    return when.flatMap((each) => Array.from({ length: each.times }, () => call(generator, each)));
  },
});

function call(generator: JavaRandom, wanted: z.infer<typeof step>): unknown {
  if (wanted.call === 'setSeed') {
    generator.setSeed(wanted.seed);
    return null;
  }
  try {
    return wanted.call === 'nextInt' ? generator.nextInt(wanted.bound) : generator[wanted.call]();
  } catch (error) {
    if (error instanceof ModspecError) return { error: error.code };
    throw error;
  }
}
