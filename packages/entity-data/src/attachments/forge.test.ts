import { nbt, parseSnbt, printSnbt } from '@modspec/core';
import { describe, expect, test, vi } from 'vitest';
import {
  Capabilities,
  Capability,
  ExtendedProperties,
  ForgeData,
  type CapabilityProvider,
  type ExtendedEntityProperties,
} from '../index.js';

describe('extended properties', () => {
  const saving = (key: string): ExtendedEntityProperties => ({
    init: vi.fn(),
    saveNBTData: (root) => void root.set(key, nbt.int(1)),
    loadNBTData: vi.fn(),
  });

  test('get the first free name', () => {
    const entity = new ExtendedProperties();
    const names = ['mana', 'mana', 'mana', null].map((name) => entity.register(name, saving('a')));
    expect(names).toEqual(['mana', 'mana1', 'mana2', '']);
    expect(entity.get('mana3')).toBeUndefined();
  });

  test('share the root compound, so their keys can clash', () => {
    const entity = new ExtendedProperties();
    for (const [name, key] of Object.entries({ a: 'Mana', b: 'Mana', c: 'Air' }))
      entity.register(name, saving(key));
    expect(entity.save(parseSnbt('{Air:300s}')).diagnostics.map(({ message }) => message)).toEqual([
      expect.stringContaining('"b" and "a"'),
      expect.stringContaining('"c" and the entity itself'),
    ]);
  });

  test('are initialised and loaded', () => {
    const entity = new ExtendedProperties();
    const [init, loadNBTData] = [vi.fn(), vi.fn()];
    entity.register('mana', { ...saving('Mana'), init, loadNBTData });
    entity.init();
    entity.load(entity.save().value);
    expect(init).toHaveBeenCalledOnce();
    expect(loadNBTData).toHaveBeenCalledWith(parseSnbt('{Mana:1}'));
  });
});

test("of Forge's free compound only PlayerPersisted survives a respawn", () => {
  const data = new ForgeData();
  data.load(parseSnbt('{ForgeData:{Mana:1,PlayerPersisted:{Level:2}}}'));
  expect(data.tags.get('Mana')).toEqual(nbt.int(1));
  expect(printSnbt(data.respawn().save())).toBe('{ForgeData:{PlayerPersisted:{Level:2}}}');
});

describe('capabilities', () => {
  const MANA = new Capability<number>('mana');
  const giving = (mana: number): CapabilityProvider => ({
    getCapability: (asked) => MANA.answer(asked, mana),
  });

  test('come from the first provider that answers', () => {
    const entity = new Capabilities();
    entity.addCapability('a:none', { getCapability: () => undefined });
    entity.addCapability('b:mana', giving(0));
    entity.addCapability('c:mana', giving(1));
    expect(entity.getCapability(MANA)).toBe(0);
    expect(entity.getCapability(new Capability('mana'))).toBeUndefined();
    expect(() => entity.addCapability('b:mana', giving(2))).toThrow(/already/);
  });

  test('are saved by key, and not loaded if it is missing', () => {
    const entity = new Capabilities();
    const deserializeNBT = vi.fn();
    entity.addCapability('a:mana', {
      ...giving(1),
      serializeNBT: () => nbt.int(1),
      deserializeNBT,
    });
    entity.addCapability('b:mana', giving(2));
    expect(printSnbt(entity.save())).toBe('{ForgeCaps:{"a:mana":1}}');
    entity.load(parseSnbt('{ForgeCaps:{}}'));
    entity.load(entity.save());
    expect(deserializeNBT).toHaveBeenCalledExactlyOnceWith(nbt.int(1));
  });
});
