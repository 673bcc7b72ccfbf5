import { expectTypeOf, test } from 'vitest';
import { CORE_DIAGNOSTICS, DiagnosticList, getNbt, nbt, type NbtTag } from './index.js';

test("a tag's type fixes its value", () => {
  expectTypeOf(getNbt(nbt.compound(), 'a', 'long')).toEqualTypeOf<bigint | undefined>();
  expectTypeOf<{ type: 'string'; value: number }>().not.toExtend<NbtTag>();
});

test('a diagnostic list takes only the codes of its catalog', () => {
  const add = expectTypeOf(new DiagnosticList(CORE_DIAGNOSTICS)).toHaveProperty('add').parameter(0);
  add.toEqualTypeOf<'core/bad-archive' | 'core/limit-exceeded' | 'core/unreadable-file'>();
});
