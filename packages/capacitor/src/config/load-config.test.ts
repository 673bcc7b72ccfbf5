import { memoryTree } from '@modspec/core';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { CORE_CONFIG, createCapacitor, loadCapacitorConfig, overrideKey } from '../index.js';

const VAT = '<capacitor key="enderio:block_vat/use" base="50" scaler="FIXED"';
const CLEAN = `<recipes>\n  <!-- café -->\n  ${VAT}/>\n</recipes>`;
const load = (content: string | Uint8Array, options = {}) =>
  loadCapacitorConfig(memoryTree({ 'a.xml': content }), options);
const codesOf = (...args: Parameters<typeof load>) =>
  load(...args).diagnostics.map(({ severity, code }) => `${severity} ${code}`);

test('an override changes the value, and knows where it came from', () => {
  const { value: config } = load(CLEAN);
  expect(createCapacitor(3, { config }).resolve('enderio:block_vat/use').int).toBe(50);
  expect(config.overrides['enderio:block_vat/use']?.origin).toEqual({
    file: 'a.xml',
    line: 3,
    column: 3,
  });
});

test('every faulty entry is reported, at its attribute', () => {
  const xml = `<recipes>
    <capacitor key="enderio:block_vat/usee" base="1" scaler="POWER"/>
    <capacitor key="enderio:block_vat/intake" base="1.5" scaler="POWER"/>
    <capacitor key="enderio:block_vat/buffer" base="1" scaler="power"/>
  </recipes>`;
  expect(load(xml).diagnostics.toSorted((a, b) => a.line! - b.line!)).toMatchObject([
    {
      code: 'capacitor/bad-key',
      line: 2,
      column: 16,
      hint: 'Did you mean "enderio:block_vat/use"?',
    },
    { code: 'capacitor/bad-number', line: 3, column: 47 },
    { code: 'capacitor/bad-scaler', line: 4, column: 56, hint: 'Did you mean "POWER"?' },
  ]);
});

describe('conditions', () => {
  const guarded = (mod: string) =>
    `<recipes>${VAT}><dependency mod="${mod}"/></capacitor></recipes>`;

  test('are a warning without the mod list, and decided with it', () => {
    expect(codesOf(guarded('other'))).toEqual(['warning capacitor/undecided-condition']);
    expect(codesOf(guarded('other'), { mods: [] })).toEqual(['error capacitor/unconfigured-key']);
    expect(codesOf(guarded('other'), { mods: ['other'] })).toEqual([]);
    expect(codesOf(guarded('enderio'))).toEqual([]);
  });

  test("another mod's key may be an add-on's", () => {
    const xml =
      '<recipes><capacitor key="addon:block_mixer/use" base="1" scaler="FIXED"/></recipes>';
    expect(codesOf(xml)).toEqual(['warning capacitor/undecided-key']);
  });
});

describe('ways of saving a file', () => {
  const declaring = (encoding: string) => `<?xml version="1.0" encoding="${encoding}"?>${CLEAN}`;

  test.each([
    ['a byte order mark and CRLF', `\ufeff${CLEAN.replaceAll('\n', '\r\n')}`],
    ['UTF-16 that says so', Buffer.from(`\ufeff${declaring('UTF-16')}`, 'utf16le')],
    ['a code page that says so', Buffer.from(declaring('windows-1252'), 'latin1')],
  ])('%s loads', (_, content) => {
    expect(load(content)).toMatchObject({
      diagnostics: [],
      value: { overrides: { 'enderio:block_vat/use': { base: 50 } } },
    });
  });

  test.each([
    ['UTF-16', Buffer.from(`\ufeff${declaring('UTF-8')}`, 'utf16le')],
    ['code page', Buffer.from(CLEAN, 'latin1')],
    ['curly quotes', CLEAN.replace('"50"', '“50”')],
    ['before the XML declaration', `\n${declaring('UTF-8')}`],
    ['empty', ''],
  ])('the cause "%s" is named', (cause, content) => {
    expect(load(content).diagnostics).toMatchObject([
      { code: 'capacitor/malformed-xml', message: expect.stringContaining(cause) },
    ]);
  });
});

test.each([600, 100_000])('nesting %i deep is refused', (depth) => {
  expect(codesOf('<a>'.repeat(depth) + '</a>'.repeat(depth))).toEqual([
    'error core/limit-exceeded',
  ]);
});

test('entities are never expanded', () => {
  expect(codesOf('<!DOCTYPE r [<!ENTITY a "x">]><recipes>&a;</recipes>')).toEqual([
    'error capacitor/malformed-xml',
  ]);
});

test('a damaged file gives diagnostics with a line, never an exception', () => {
  fc.assert(
    fc.property(fc.nat(CLEAN.length), fc.nat(5), fc.string({ maxLength: 3 }), (at, cut, insert) => {
      const { diagnostics } = load(CLEAN.slice(0, at) + insert + CLEAN.slice(at + cut));
      expect(diagnostics.filter(({ line }) => line === undefined)).toEqual([]);
    }),
    { numRuns: 500 },
  );
});

test('overrideKey makes a copy, and forgets a key set back to its core value', () => {
  const raised = overrideKey(CORE_CONFIG, 'enderio:block_sag_mill/use', { base: 60 });
  expect(raised.overrides).toEqual({ 'enderio:block_sag_mill/use': { base: 60, scaler: 'POWER' } });
  expect(overrideKey(raised, 'enderio:block_sag_mill/use', { base: 30 })).toEqual(CORE_CONFIG);
  expect(CORE_CONFIG.overrides).toEqual({});
});
