import fc from 'fast-check';
import { expect, test } from 'vitest';
import {
  createRelic,
  loadRelicLanguage,
  printStatValue,
  relicTooltip,
  type RelicLanguage,
} from '../index.js';
import { databaseOf, pack, RINGS, texts } from '../pack.fixture.js';

const RELIC = createRelic({ type: 'ring', rar: 'epic', affixes: [{ id: 'a', p: 33 }], uses: 2 });

const linesIn = (language?: RelicLanguage) =>
  relicTooltip(databaseOf([RINGS]), RELIC, { language }).map(({ text }) => text);

test('an item shows its mods, type, limit, uses and rarity', () => {
  expect(linesIn(loadRelicLanguage([pack(RINGS)]).value)).toEqual([
    '+16% Luck',
    'Ring',
    'Limit: 2 of this type',
    'Uses: 2/3',
    'epic',
  ]);
  expect(relicTooltip(databaseOf([RINGS]), RELIC)).toMatchObject([
    {
      kind: 'stat',
      text: '+16% luck',
      key: 'library_of_exile.relic_stat.luck',
      isTranslated: false,
    },
    { kind: 'type' },
    { kind: 'limit' },
    { kind: 'uses' },
    { kind: 'rarity', color: 'LIGHT_PURPLE' },
  ]);
});

test('a locale is laid over English, even that of a later pack', () => {
  const german = pack(texts({ 'relic_stat.luck': '§aGlück %s, 100%%' }, 'de_de'));
  const { value } = loadRelicLanguage([german, pack(RINGS)], { locale: 'de_de' });
  expect(linesIn(value).slice(0, 2)).toEqual(['Glück +16%, 100%', 'Ring']);
});

test('a language file may have comments', () => {
  const file = {
    'assets/a/lang/en_us.json': '{\n// Relics\n"library_of_exile.relic_type.ring": "Band"\n}',
  };
  expect(linesIn(loadRelicLanguage([pack(file)]).value)[1]).toBe('Band');
});

test('a language file that is not UTF-8 is reported', () => {
  const text = '\ufeff{"library_of_exile.relic_type.ring": "Anneau doré"}';
  const load = (bytes: Uint8Array) =>
    loadRelicLanguage([pack({ 'assets/a/lang/en_us.json': bytes })]);
  expect(load(Buffer.from(text, 'utf16le'))).toMatchObject({
    value: new Map(),
    diagnostics: [{ severity: 'error' }],
  });
  expect(load(Buffer.from(text.slice(1), 'latin1')).diagnostics).toMatchObject([
    { severity: 'warning' },
  ]);
});

test('two decimals are within half a hundredth, and ties go to the even side', () => {
  fc.assert(
    fc.property(fc.float({ min: -1e9, max: 9.5, noNaN: true }), (value) => {
      const printed = printStatValue(value, false);
      expect(printed).toMatch(/^[+-]?\d+\.\d\d$/);
      expect(Math.abs(Number(printed) - value)).toBeLessThan(0.005001);
    }),
  );
  expect([0.125, 0.375, -0.001].map((value) => printStatValue(value, false))).toEqual([
    '+0.12',
    '+0.38',
    '-0.00',
  ]);
});
