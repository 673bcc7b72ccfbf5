import * as z from 'zod';
import { defineKind, field, parseSpec, type SpecOptions } from './index.js';

const step = z.union([
  z.strictObject({ add: field.number }),
  z.strictObject({ divide: z.number(), times: z.int().default(1) }),
]);

/** A calculator, standing in for a modelled system. */
export const toySpecs = {
  name: 'toy',
  kinds: {
    calculate: defineKind({
      versions: ['1'],
      given: z.strictObject({
        start: field.number,
        note: field.text.optional(),
        names: field.map(z.number()).optional(),
      }),
      step,
      run({ given, when, spend, readBytes }) {
        let total = given.start;
        for (const each of when) {
          if ('add' in each) {
            total += each.add;
          } else {
            spend(each.times);
            if (each.divide === 0)
              throw Object.assign(new Error('Zero!'), { name: 'ModspecError', code: 'by-zero' });
            total /= each.divide ** each.times;
          }
        }
        return {
          total,
          note: given.note && new TextDecoder().decode(readBytes(given.note)),
          names: given.names,
        };
      },
    }),
  },
};

export const toyText = (cases: string, header = '') =>
  `{ "spec": 1, "system": "toy", "kind": "calculate", "version": "1", ${header}\n"given": { "start": 1 }, "cases": [\n${cases}\n] }`;

export const parseToy = (source: string | Uint8Array, options: Partial<SpecOptions> = {}) =>
  parseSpec(source, { systems: [toySpecs], file: 'toy.spec.json', ...options });
