import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll, expect, test } from 'vitest';
import { toySpecs, toyText } from '../toy.fixture.js';
import { testSpecFiles } from './index.js';

const folder = mkdtempSync(join(tmpdir(), 'modspec-'));
afterAll(() => rmSync(folder, { recursive: true }));

const cases =
  '{ "name": "right", "then": { "total": 1 } }, { "name": "wrong", "then": { "total": 2 } }';
writeFileSync(join(folder, 'toy.spec.json'), toyText(cases));
testSpecFiles(folder, { systems: [toySpecs], expectedFailures: ['toy.spec.json: wrong'] });

test('a folder without spec files is an error, not a pass', () => {
  expect(() => testSpecFiles(new URL('.', import.meta.url), { systems: [toySpecs] })).toThrow(
    'no spec file',
  );
});
