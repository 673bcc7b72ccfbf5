import { expectTypeOf, test } from 'vitest';
import * as z from 'zod';
import { defineKind, field, type SpecKind } from './index.js';

test('an adapter gets typed input, and no "then"', () => {
  const kind = defineKind({
    versions: ['1', '2'],
    given: z.strictObject({ seed: field.long }),
    run(input) {
      expectTypeOf(input.given.seed).toBeBigInt();
      expectTypeOf(input.version).toEqualTypeOf<'1' | '2'>();
      expectTypeOf(input).not.toHaveProperty('then');
    },
  });
  expectTypeOf(kind).toEqualTypeOf<SpecKind>();
});
