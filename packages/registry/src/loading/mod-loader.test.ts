import { describe, expect, test } from 'vitest';
import * as forge from '../index.js';
import { DeferredRegister, Item, loadMods, ModLoader, Registries, type Mod } from '../index.js';
import { codeOf, modWith } from '../testing.fixture.js';

test('a load can be observed, once', () => {
  const items = DeferredRegister.create(Registries.ITEM, 'gems');
  items.register('ruby', () => new Item());
  const loader = new ModLoader([modWith('gems', items)], { side: 'server' });
  const seen: string[] = [];
  loader.on('phase', (phase) => seen.push(phase));
  loader.on('entry', ({ name, id }) => seen.push(`${String(name)}=${id}`));
  loader.load();
  expect(seen.join(' ')).toBe(
    'construct newRegistry findHolders register gems:ruby=1 configs commonSetup serverSetup enqueueImc processImc loadComplete freeze',
  );
  expect(codeOf(() => loader.load())).toBe('already-loaded');
});

test("configs load after the register events, and a server's with a world", () => {
  const loader = new ModLoader([], { side: 'server' });
  const { game } = loader;
  const loaded = () =>
    (['common', 'client', 'server'] as const).filter((t) => game.isConfigLoaded(t));
  loader.on('registry', () => expect(loaded()).toEqual([]));
  loader.load();
  expect(loaded()).toEqual(['common']);
  game.injectSnapshot(game.takeSnapshot());
  expect(loaded()).toEqual(['common', 'server']);
});

test('a registry can stay out of saves', () => {
  const construct = ({ modBus }: forge.ModContext) =>
    modBus.addListener(forge.NewRegistryEvent, (event) =>
      event.create(new forge.RegistryKey('magic:moods'), { saved: false }),
    );
  const { value: game } = loadMods([{ id: 'magic', construct }]);
  expect(game.takeSnapshot('world')).not.toHaveProperty(['magic:moods']);
  expect(game.takeSnapshot('server')).toHaveProperty(['magic:moods']);
});

test('a message carries its payload and sender', () => {
  const construct = ({ game }: forge.ModContext) => game.interModComms.sendTo('map', 'pin', [1, 2]);
  const { value: game } = loadMods([{ id: 'quests', construct }, { id: 'map' }]);
  expect(game.interModComms.getMessages('map')).toEqual([
    { sender: 'quests', method: 'pin', payload: [1, 2] },
  ]);
});

test('a mod that is listed twice, or an unknown version, is refused', () => {
  expect(codeOf(() => loadMods([{ id: 'a' }, { id: 'a' }]))).toBe('duplicate-mod');
  expect(codeOf(() => loadMods([], { version: '1.7.10' as never }))).toBe('unknown-version');
});

describe('1.12', () => {
  test('blocks and items come first, and recipes just before init', () => {
    const loader = new ModLoader([], { version: '1.12.2' });
    const seen: string[] = [];
    loader.on('phase', (phase) => seen.push(phase.toUpperCase()));
    loader.on('registry', ({ key }) => seen.push(String(key)));
    loader.load();
    expect(seen.join(' ')).toMatch(
      /PREINIT REGISTER block item worldgen\/biome enchantment .* INIT recipe PROCESSIMC POSTINIT LOADCOMPLETE FREEZE$/,
    );
  });

  test('a failure on the shared bus is blamed on the mod that listens', () => {
    const items = DeferredRegister.create(Registries.ITEM, 'minecraft');
    items.register('air', () => new Item());
    const mod: Mod = { id: 'vacuum', construct: ({ gameBus }) => items.attach(gameBus) };
    expect(loadMods([{ id: 'other' }, mod], { version: '1.12.2' }).failures).toMatchObject([
      { blamed: 'vacuum', code: 'default-override', phase: 'register' },
    ]);
  });
});

describe('NeoForge', () => {
  const version = 'neoforge-1.21.1';

  test('priorities work across mods, and handles look their value up on demand', () => {
    const seen: boolean[] = [];
    const early: Mod = {
      id: 'early',
      construct({ game, modBus }) {
        const ruby = game.createHandle(Registries.ITEM, 'late:ruby');
        modBus.addListener(forge.RegisterEvent, (event) => {
          if (event.getRegistry(Registries.ITEM)) seen.push(ruby.isPresent());
        });
      },
    };
    const addRuby = (event: forge.RegisterEvent) =>
      event.register(Registries.ITEM, 'ruby', () => new Item());
    const late: Mod = {
      id: 'late',
      construct: ({ modBus }) =>
        modBus.addListener(forge.RegisterEvent, addRuby, { priority: 'HIGH' }),
    };
    loadMods([early, late], { version });
    loadMods([early, late]);
    expect(seen).toEqual([true, false]);
  });

  test('attaching a register twice is an error', () => {
    const items = DeferredRegister.create(Registries.ITEM, 'gems');
    const { firstCause } = loadMods([modWith('gems', items, items)], { version });
    expect(firstCause?.code).toBe('already-attached');
  });
});
