import { expectTypeOf, test } from 'vitest';
import { ConfigSpec, parseModsToml, sortMods, type ModProblem } from './index.js';

test('a config value has the type of its definition', () => {
  const config = new ConfigSpec({
    on: { type: 'boolean', default: true },
    seed: { type: 'long', default: 1n, min: 0n },
    mode: { type: 'enum', default: 'SLOW', values: ['SLOW', 'FAST'] },
    sizes: { type: 'list', of: 'int', default: [1] },
  }).correct('');
  expectTypeOf(config.get('on')).toEqualTypeOf<boolean>();
  expectTypeOf(config.get('seed')).toEqualTypeOf<bigint>();
  expectTypeOf(config.get('mode')).toEqualTypeOf<'SLOW' | 'FAST'>();
  expectTypeOf(config.get('sizes')).toEqualTypeOf<readonly number[]>();
  // @ts-expect-error There is no such key.
  config.get('off');
  // @ts-expect-error The default has the wrong type.
  new ConfigSpec({ n: { type: 'int', default: '5' } }).correct('');
});

test('only a cycle has a chain', () => {
  expectTypeOf<Extract<ModProblem, { code: 'cycle' }>>().toHaveProperty('chain');
  expectTypeOf<ModProblem>().not.toHaveProperty('chain');
});

test('versions are a union, and 1.12 has no mods.toml', () => {
  expectTypeOf(sortMods([], { version: '1.12.2' })).toHaveProperty('order');
  // @ts-expect-error This version is not modelled.
  sortMods([], { version: '1.19.2' });
  // @ts-expect-error 1.12 keeps its metadata in annotations.
  parseModsToml('', { version: '1.12.2' });
});
