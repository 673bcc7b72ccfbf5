import { mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import fc from 'fast-check';
import { expect, onTestFinished, test } from 'vitest';
import { recordSpec, runSpec } from './index.js';
import { readSpecFile, rewriteSpecFile } from './node/index.js';
import { parseToy, toySpecs, toyText } from './toy.fixture.js';

test('adds or replaces "then", and leaves comments and layout alone', () => {
  const before = `{ "name": "a", /* why */ "then": 7 },\n{\n  "name": "b", // new\n}`;
  const after = `{ "name": "a", /* why */ "then": {"total":1} },\n{\n  "name": "b",\n  "then": {"total":1}, // new\n}`;
  expect(recordSpec(parseToy(toyText(before)))).toBe(toyText(after));
});

test('writes a float32 in its short form', () => {
  const text = toyText(
    `{ "name": "a", "given": { "start": ${Math.fround(1.1)} } }`,
    '"float32": true,',
  );
  expect(recordSpec(parseToy(text))).toContain('"then": {"total":1.1}');
});

test('a recorded file passes, and recording it again changes nothing', () => {
  fc.assert(
    fc.property(
      fc.double(),
      fc.string({ size: 'medium' }),
      fc.constantFrom(0, 2),
      (start, note, indent) => {
        const given = { start: Number.isFinite(start) ? start : String(start), note };
        const recorded = recordSpec(
          parseToy(toyText(JSON.stringify({ name: 'a', given }, null, indent))),
        );
        expect(runSpec(parseToy(recorded))).toMatchObject([{ status: 'passed' }]);
        expect(recordSpec(parseToy(recorded))).toBe(recorded);
      },
    ),
  );
});

test('saving keeps the encoding and leaves no draft behind', () => {
  const folder = mkdtempSync(join(tmpdir(), 'modspec-'));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  const file = join(folder, 'toy.spec.json');
  writeFileSync(file, `\ufeff${toyText('{ "name": "é" }')}`, 'utf16le');

  rewriteSpecFile(file, recordSpec(readSpecFile(file, { systems: [toySpecs] })));
  expect(readFileSync(file, 'utf16le')).toBe(
    `\ufeff${toyText('{ "name": "é", "then": {"total":1} }')}`,
  );
  expect(readdirSync(folder)).toEqual(['toy.spec.json']);
});
