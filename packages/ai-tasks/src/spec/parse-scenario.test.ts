import { runScenario } from '@modspec/ai-tasks';
import { ModspecError } from '@modspec/core';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { parseScenario } from './index.js';

const WALK = '{ "given": { "goals": [{ "name": "walk", "priority": 1, "mutex": 1 }] }, }';

test('without a version, the kind of controls decides', () => {
  expect(parseScenario(WALK).scenario.version).toBe('1.12.2');
  expect(parseScenario(WALK, { version: '1.7.10' }).written.version).toBe('1.7.10');
  expect(parseScenario('{ "preset": "cow", "when": [{ "disable": 1 }] }').written.version).toBe(
    '1.12.2',
  );
  expect(parseScenario('{ "preset": "cow" } // moo').scenario.version).toBe('1.20.1');
});

test('a scenario for another version is ported', () => {
  const { scenario, written } = parseScenario(WALK, { version: '1.21' });
  expect(written.version).toBe('1.12.2');
  expect(scenario.given.goals).toEqual([{ name: 'walk', priority: 1, flags: ['MOVE'] }]);
});

test.each([
  ['{ "preset": "cow",\n "when": [{ "tikc": 1 }] }', 's.json:2:13: unknown key "tikc"'],
  [
    '{ "preset": "cow",\n "when": [{ "set": "Panik" }] }',
    's.json:2:13: no goal is named "Panik"; did you mean "Panic"?',
  ],
  [
    '{ "preset": "cow", "given": { "goals": [\n{ "name": "Panic", "priority": 1 }] } }',
    's.json:2:3: two goals are named',
  ],
  ['{ "preset": "cow",\n"version": "1.14" }', 's.json:2:1: The goal scheduler of Minecraft "1.14"'],
  ['{ "when": [] }', 's.json:1:1: given.goals is missing'],
  ['{ "cases": [] }', 'this is a spec file'],
])('%j is refused with its place', (text, message) => {
  expect(() => parseScenario(text, { file: 's.json' })).toThrow(message);
});

test('a damaged scenario either runs, or is refused with a line', () => {
  const text = `{"version":"1.12.2","preset":"pig","given":{"goals":[{"name":"__proto__","priority":1,"mutex":1,"canUse":true,"on":{"tick":[{"remove":"Panic"}]}}]},"when":[{"disable":1},{"tick":7},{"add":"Mate"}]}`;
  const insert = fc.oneof(fc.string({ maxLength: 2 }), fc.constantFrom('null', '[]', '-', '1'));
  fc.assert(
    fc.property(fc.nat(text.length), fc.nat(6), insert, (at, cut, inserted) => {
      let outcome: unknown;
      try {
        outcome = runScenario(
          parseScenario(text.slice(0, at) + inserted + text.slice(at + cut)).scenario,
        ).rows.length;
      } catch (error) {
        outcome = error instanceof ModspecError ? error.place?.line : error;
      }
      expect(outcome).toBeTypeOf('number');
    }),
    { numRuns: 500 },
  );
});
