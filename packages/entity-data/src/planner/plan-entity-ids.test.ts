import { describe, expect, test } from 'vitest';
import { planEntityIds, type SynchedField, type WatcherField } from '../index.js';

describe('for a DataWatcher', () => {
  /** Each field is an int on the player, in a mod of its own. */
  function plan(...fields: (Partial<WatcherField> & { id: number })[]) {
    const mods = fields.map((field, index) => ({
      id: `mod${index}`,
      fields: [{ name: 'mana', class: 'EntityPlayer', type: 'int', ...field }],
    }));
    return planEntityIds({ version: '1.7.10', mods });
  }

  test('a player has 23 free ids, and 22 for a float', () => {
    const { value, diagnostics } = plan();
    expect(diagnostics).toEqual([]);
    expect(value.fieldsOf('EntityPlayer')).toHaveLength(9);
    expect(value.freeIds('EntityPlayer')).toHaveLength(23);
    expect(value.freeIds('EntityPlayer', 'float')).toHaveLength(22);
  });

  test("a base class lacks its subclasses' ids too", () => {
    const { value } = planEntityIds({ version: '1.8', mods: [] });
    expect(value.freeIds('Entity').slice(0, 5)).toEqual([5, 11, 13, 14, 19]);
  });

  test.each([
    ['siblings sharing an id', [{ id: 20 }, { id: 20, class: 'EntityLiving' }], []],
    ['an int at 31', [{ id: 31 }], []],
    ['a float at 31', [{ id: 31, type: 'float' }], ['float-at-31']],
    ["the game's own id", [{ id: 6 }], ['id-clash']],
    ["an ancestor taking a mod's id", [{ id: 20 }, { id: 20, class: 'Entity' }], ['id-clash']],
    ['adding by type on top', [{ id: 20 }, { id: 20, byType: true }], ['entry-replaced']],
    ['the id 32', [{ id: 32 }], ['id-too-big']],
    ['a negative id', [{ id: -1 }], ['id-wraps']],
    ['wrapping onto an entry', [{ id: 40, byType: true }], ['id-wraps', 'entry-replaced']],
    ['a boolean', [{ id: 20, type: 'boolean' }], ['unknown-type']],
  ])('%s', (_, fields, codes) => {
    const { diagnostics } = plan(...fields);
    expect(diagnostics.map(({ code }) => code)).toEqual(codes.map((code) => `entity-data/${code}`));
  });

  test('a field without an id is refused', () => {
    expect(() => plan({ id: undefined as never })).toThrow('needs an integer as its id');
  });

  test('a clash suggests an id that no later mod takes', () => {
    expect(plan({ id: 6 }, { id: 31 }).diagnostics[0]?.hint).toBe('The id 30 is free.');
  });

  test('two clashes on one entity get different suggestions', () => {
    const { diagnostics } = plan({ id: 6 }, { id: 7 }, { id: 8, class: 'EntityLiving' });
    expect(diagnostics.map(({ hint }) => hint)).toEqual(
      [31, 30, 31].map((id) => `The id ${id} is free.`),
    );
  });

  test('a clash that depends on the load order says so', () => {
    const { diagnostics } = plan({ id: 20 }, { id: 20, byType: true });
    expect(diagnostics[0]?.message).toContain('in the other load order the game crashes');
  });
});

describe('for SynchedEntityData', () => {
  function plan(...fields: Partial<SynchedField>[]) {
    const mods = fields.map((field, index) => ({
      id: `mod${index}`,
      fields: [{ name: 'mana', class: 'Player', type: 'int', ...field }],
    }));
    return planEntityIds({ version: '1.21.1', mods });
  }

  test("a mod's own classes are safe, in whatever order it lists their fields", () => {
    const { value, diagnostics } = planEntityIds({
      version: '1.20.1',
      mods: [
        {
          id: 'golems',
          classes: { ClayGolem: 'Golem', Golem: 'Mob' },
          fields: [
            { name: 'wet', class: 'ClayGolem', type: 'boolean' },
            { name: 'held', class: 'Golem', type: 'itemStack' },
          ],
        },
      ],
    });
    expect(diagnostics).toEqual([]);
    expect(value.fieldsOf('ClayGolem').slice(-2)).toMatchObject([
      { name: 'held', id: 16 },
      { name: 'wet', id: 17 },
    ]);
  });

  test('a late id on a base class clashes with its subclass', () => {
    expect(plan({ class: 'Entity' }).diagnostics).toMatchObject([
      { code: 'entity-data/id-clash', message: expect.stringContaining('any LivingEntity') },
    ]);
  });

  test('a mixin moves the subclasses up instead', () => {
    const { value, diagnostics } = plan({ class: 'Entity', mixin: true });
    expect(diagnostics).toMatchObject([{ code: 'entity-data/load-order' }]);
    expect(value.freeIds('Player')[0]).toBe(22);
  });

  test.each([
    ['int', 'swapped silently'],
    ['float', 'fails on the wrong type'],
  ])('an int beside a foreign %s: %s', (type, outcome) => {
    expect(plan({}, { type }).diagnostics[0]?.message).toContain(outcome);
  });

  test('an order that only happens to work names the one that crashes', () => {
    const tweak = { id: 'tweak', fields: [{ name: 'mana', class: 'Player', type: 'int' }] };
    const bots = {
      id: 'bots',
      classes: { Bot: 'Player' },
      fields: [{ name: 'fuel', class: 'Bot', type: 'int' }],
    };
    expect(planEntityIds({ version: '1.21.1', mods: [tweak, bots] }).diagnostics).toMatchObject([
      {
        message: expect.stringContaining('If bots loads just before tweak, making any Bot crashes'),
      },
    ]);
    expect(planEntityIds({ version: '1.21.1', mods: [bots, tweak] }).diagnostics).toMatchObject([
      { code: 'entity-data/id-clash' },
    ]);
  });

  test('the ids run out after 254', () => {
    const { diagnostics } = plan(...Array.from({ length: 235 }, () => ({})));
    expect(diagnostics.filter(({ code }) => code.endsWith('too-big'))).toMatchObject([
      { file: 'mod234' },
    ]);
  });

  test('a class must be declared exactly once', () => {
    expect(() => plan({ class: 'Playr' })).toThrow('Did you mean "Player"?');
    const mods = [{ id: 'mine', classes: { Player: 'Entity' }, fields: [] }];
    expect(() => planEntityIds({ version: '1.21.1', mods })).toThrow('Both minecraft and mine');
  });
});
