import { describe, expect, test } from 'vitest';
import * as forge from '../index.js';
import { Block, DeferredRegister, Item, loadMods, Registries, type Mod } from '../index.js';
import { codesIn, modWith } from '../testing.fixture.js';

const itemsOf = (namespace: string) => DeferredRegister.create(Registries.ITEM, namespace);
const onSetup = (listener: (event: forge.FMLCommonSetupEvent) => void) => ({
  subscribers: [
    { bus: 'mod' as const, methods: [forge.subscribeEvent(forge.FMLCommonSetupEvent, listener)] },
  ],
});
const fail = (): never => {
  throw new TypeError('no texture');
};

describe('the first cause', () => {
  test("an item's supplier reads a block entity, whose registry fires later", () => {
    const types = DeferredRegister.create(Registries.BLOCK_ENTITY_TYPE, 'tech');
    const items = itemsOf('tech');
    const press = types.register('press', () => ({}));
    items.register('wrench', () => Object.assign(new Item(), { target: press.get() }));
    expect(loadMods([modWith('tech', types, items)]).firstCause?.message).toBe(
      'The supplier of item tech:wrench read block_entity_type tech:press, but the block_entity_type registry fires later than the item registry.',
    );
  });

  test('a register was never attached', () => {
    const ruby = itemsOf('gems').register('ruby', () => new Item());
    const report = loadMods([{ id: 'gems', ...onSetup(() => ruby.get()) }]);
    expect(report.firstCause?.message).toBe(
      'In the commonSetup phase, gems read item gems:ruby, but its register was never attached to a bus.',
    );
    expect(codesIn(report)).toEqual(['load-failed']);
  });

  test('a supplier reads an entry that is declared after it', () => {
    const items = itemsOf('gems');
    items.register('ring', () => ruby.get());
    const ruby = items.register('ruby', () => new Item());
    expect(loadMods([modWith('gems', items)]).firstCause?.message).toContain('has not come yet');
  });

  test('a constructor reads a handle before it attaches the register', () => {
    const ruby = itemsOf('gems').register('ruby', () => new Item());
    const { firstCause } = loadMods([{ id: 'gems', construct: () => ruby.get() }]);
    expect(firstCause?.message).toContain('the item registry has not fired yet');
  });

  test('a supplier reads its own entry', () => {
    const items = itemsOf('gems');
    const ruby: forge.RegistryObject<Item> = items.register('ruby', () => ruby.get());
    expect(loadMods([modWith('gems', items)]).firstCause?.message).toContain('the very entry');
  });

  test('a supplier reads an entry of a mod that loads later', () => {
    const [rings, gems] = [itemsOf('rings'), itemsOf('gems')];
    const ruby = gems.register('ruby', () => new Item());
    rings.register('ring', () => ruby.get());
    const { firstCause } = loadMods([modWith('rings', rings), modWith('gems', gems)]);
    expect(firstCause?.hint).toContain('Make rings load after gems');
  });

  test.each([
    ['diamnod', 'Did you mean "minecraft:diamond"?'],
    ['stick', '`vanilla` option'],
  ])('a handle names the unknown %s', (name, hint) => {
    const construct = ({ game, modBus }: forge.ModContext): void =>
      modBus.addListener(forge.FMLCommonSetupEvent, () =>
        game.createHandle(Registries.ITEM, name).get(),
      );
    const vanilla = { item: ['minecraft:diamond'] };
    expect(loadMods([{ id: 'gems', construct }], { vanilla }).firstCause?.hint).toContain(hint);
  });

  test('a final check names the mod at fault and its file, though Forge blames nobody', () => {
    const construct = ({ game, modBus }: forge.ModContext): void =>
      modBus.addListener(forge.FMLCommonSetupEvent, () =>
        game.construct(Registries.ITEM, new Item()),
      );
    const { firstCause, diagnostics } = loadMods([{ id: 'gems', file: 'gems.jar', construct }]);
    expect(firstCause).toMatchObject({
      code: 'unregistered-object',
      mod: 'gems',
      blamed: undefined,
    });
    expect(diagnostics).toMatchObject([{ file: 'gems.jar' }]);
  });

  test('an innocent mod that trips later is only a follow-up', () => {
    const [broken, innocent] = [
      DeferredRegister.create(Registries.BLOCK, 'broken'),
      DeferredRegister.create(Registries.BLOCK, 'innocent'),
    ];
    broken.register('bad', fail);
    const ore = innocent.register('ore', () => new Block());
    const items = itemsOf('innocent');
    items.register('ore', () => new forge.BlockItem(ore.get()));
    const report = loadMods([modWith('broken', broken), modWith('innocent', innocent, items)]);
    expect(report.firstCause).toMatchObject({ code: 'thrown', error: expect.any(TypeError) });
    expect(report.diagnostics).toMatchObject([
      { file: 'broken', message: 'The supplier of block broken:bad threw: no texture' },
      { file: 'innocent', code: 'registry/follow-up-failure', severity: 'warning' },
    ]);
  });

  test("a registry is missing because another mod's was asked for twice", () => {
    const asking = (id: string, ...names: string[]): Mod => ({
      id,
      construct: ({ modBus }) =>
        modBus.addListener(forge.NewRegistryEvent, (event) => {
          for (const name of names) event.create(new forge.RegistryKey(name));
        }),
    });
    const runes = DeferredRegister.create(new forge.RegistryKey('b:runes'), 'c');
    runes.register('sun', () => ({}));
    const mods = [asking('a', 'a:x', 'a:x'), asking('b', 'b:runes'), modWith('c', runes)];
    expect(loadMods(mods).firstCause?.message).toContain('because a:x was asked for twice');
  });

  test('a supplier returns nothing', () => {
    const items = itemsOf('gems');
    items.register('ruby', () => undefined as never);
    expect(loadMods([modWith('gems', items)]).firstCause?.code).toBe('missing-value');
  });
});

describe('warnings', () => {
  test.each<[string, (items: DeferredRegister) => Partial<Mod>]>([
    ['never attached', (items) => ({ declaredRegisters: [items] })],
    ['on the game bus', (items) => ({ construct: ({ gameBus }) => items.attach(gameBus) })],
    [
      'attached after the register event',
      (items) => ({
        construct: ({ modBus }) =>
          modBus.addListener(forge.FMLCommonSetupEvent, () => items.attach(modBus)),
      }),
    ],
  ])('a register that is %s', (words, parts) => {
    const items = itemsOf('gems');
    items.register('ruby', () => new Item());
    expect(loadMods([{ id: 'gems', ...parts(items) }]).diagnostics).toMatchObject([
      {
        code: 'registry/unattached-register',
        file: 'gems',
        message: expect.stringContaining(words),
      },
    ]);
  });

  test('a supplier that looks into a later registry', () => {
    const blocks = DeferredRegister.create(Registries.BLOCK, 'farm');
    const items = itemsOf('farm');
    const seeds = items.register('seeds', () => new Item());
    blocks.register('crop', () => Object.assign(new Block(), { seeds: seeds.peek() }));
    expect(codesIn(loadMods([modWith('farm', items, blocks)]))).toEqual(['reads-later-registry']);
  });

  test('subscribers that never run', () => {
    const method = (isStatic: boolean) =>
      forge.subscribeEvent(forge.FMLCommonSetupEvent, fail, { isStatic });
    const subscribers: forge.EventBusSubscriber[] = [
      { methods: [method(true)] },
      { bus: 'mod', methods: [method(false)] },
      { bus: 'mod', modId: 'Gems', methods: [method(true)] },
      { bus: 'mod', side: 'server', methods: [method(true)] },
    ];
    expect(codesIn(loadMods([{ id: 'gems', subscribers }]))).toEqual([
      'mod-event-on-game-bus',
      'non-static-subscriber',
      'foreign-subscriber',
    ]);
  });

  test('one name in two registers of a mod', () => {
    const registers = [itemsOf('gems'), itemsOf('gems')];
    for (const items of registers) items.register('ruby', () => new Item());
    const report = loadMods([modWith('gems', ...registers)]);
    expect(codesIn(report)).toEqual(['load-failed', 'registered-twice']);
    expect(report.firstCause?.message).toContain('The mod gems registered item gems:ruby twice');
    expect(report.firstCause?.mod).toBe('gems');
  });

  test.each<[forge.RegistryVersion, 'mod' | 'game', forge.EventClass, string[]]>([
    ['1.20.1', 'mod', forge.FMLPreInitializationEvent, ['event-never-fires']],
    ['1.20.1', 'mod', forge.FMLDedicatedServerSetupEvent, []],
    ['1.12.2', 'mod', forge.FMLCommonSetupEvent, ['event-never-fires']],
    ['1.12.2', 'mod', forge.RegisterEvent, ['event-never-fires']],
    ['1.12.2', 'game', forge.RegisterEvent, []],
    ['1.12.2', 'game', forge.FMLPreInitializationEvent, ['mod-event-on-game-bus']],
  ])('in %s, a listener on the %s bus for %o', (version, bus, eventClass, codes) => {
    const subscribers = [{ bus, methods: [forge.subscribeEvent(eventClass, () => {})] }];
    expect(codesIn(loadMods([{ id: 'gems', subscribers }], { version }))).toEqual(codes);
  });

  test('an error that 1.16 swallows', () => {
    const mod = { id: 'gems', ...onSetup((event) => event.enqueueWork(fail)) };
    expect(codesIn(loadMods([mod], { version: '1.16.5' }))).toEqual(['swallowed-error']);
  });
});
