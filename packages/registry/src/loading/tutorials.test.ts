import { expect, test } from 'vitest';
import * as forge from '../index.js';
import {
  Block,
  BlockItem,
  DeferredRegister,
  loadMods,
  RegisterEvent,
  Registries,
} from '../index.js';
import { codeOf, codesIn } from '../testing.fixture.js';

test.each(['1.16.5', '1.20.1'] as const)(
  'every block gets an item of its name in %s',
  (version) => {
    const blocks = DeferredRegister.create(Registries.BLOCK, 'quarry');
    const marble = blocks.register('marble', () => new Block());
    blocks.register('basalt', () => new Block());
    const addBlockItems = forge.subscribeEvent(RegisterEvent, (event) => {
      for (const block of blocks.getEntries()) {
        event.register(Registries.ITEM, block.id, () => new BlockItem(block.get()));
      }
    });
    const quarry: forge.Mod = {
      id: 'quarry',
      construct: ({ modBus }) => blocks.attach(modBus),
      subscribers: [{ bus: 'mod', methods: [addBlockItems] }],
    };

    const { value: game, diagnostics } = loadMods([quarry], { version });
    const items = game.getRegistry(Registries.ITEM);
    expect(diagnostics).toEqual([]);
    expect(items.containsKey('quarry:basalt')).toBe(true);
    expect((items.getValue('quarry:marble') as BlockItem).block).toBe(marble.get());
  },
);

function bellMod(): forge.Mod {
  return {
    id: 'bells',
    construct({ game, gameBus }) {
      const name = forge.ResourceLocation.parse('BELLS:Chime', game);
      const chime = game.setRegistryName(new forge.SoundEvent(name), name);
      gameBus.addListener(RegisterEvent, (event) =>
        event.getRegistry(Registries.SOUND_EVENT)?.registerAll(chime),
      );
    },
  };
}

test('a sound made early and registered on the game bus works in 1.12, and no later', () => {
  const { value: game, diagnostics } = loadMods([bellMod()], { version: '1.12.2' });
  const [entry] = game.getRegistry(Registries.SOUND_EVENT).getEntries();
  expect([String(entry?.name), entry?.owner, diagnostics]).toEqual(['bells:chime', 'bells', []]);
  expect(loadMods([bellMod()], { version: '1.16.5' }).firstCause?.code).toBe('invalid-name');
});

test.each([
  ['client', ['common pre', 'renderers', 'common init', 'common post']],
  ['server', ['common pre', 'common init', 'common post', 'console']],
] as const)('a sided proxy runs the code of the %s', (side, expected) => {
  const log: string[] = [];
  class CommonProxy {
    preInit() {
      log.push('common pre');
    }
    postInit() {
      log.push('common post');
    }
  }
  class ClientProxy extends CommonProxy {
    override preInit() {
      super.preInit();
      log.push('renderers');
    }
  }
  class ServerProxy extends CommonProxy {
    override postInit() {
      super.postInit();
      log.push('console');
    }
  }
  const construct = ({ game, modBus }: forge.ModContext) => {
    const proxy = forge.createSidedProxy(game, {
      clientSide: ClientProxy,
      serverSide: ServerProxy,
    });
    modBus.addListener(forge.FMLPostInitializationEvent, () => proxy.postInit());
    modBus.addListener(forge.FMLInitializationEvent, () => log.push('common init'));
    modBus.addListener(forge.FMLPreInitializationEvent, () => proxy.preInit());
  };
  expect(codesIn(loadMods([{ id: 'old', construct }], { version: '1.12.2', side }))).toEqual([]);
  expect(log).toEqual(expected);
});

test('code for another mod runs only if that mod is present, even later in the order', () => {
  const ran: string[] = [];
  const construct = ({ game }: forge.ModContext) => {
    for (const id of ['power', 'magic']) forge.runWhenLoaded(game, id, () => ran.push(id));
    for (const side of ['client', 'server'] as const)
      forge.runWhenOn(game, side, () => ran.push(side));
  };
  loadMods([{ id: 'addon', construct }, { id: 'power' }]);
  expect(ran).toEqual(['power', 'client']);
});

test('@Optional strips the methods of absent mods, in 1.12 only', () => {
  class Drill {
    charge = () => 'charged';
    enchant() {
      return 'enchanted';
    }
  }
  const needs = { charge: 'power', enchant: 'magic' };
  const old = loadMods([{ id: 'power' }], { version: '1.12.2' }).value;
  const drill = forge.stripOptional(old, new Drill(), needs);
  expect([drill.charge?.(), drill.enchant?.()]).toEqual(['charged', undefined]);
  expect(codeOf(() => forge.stripOptional(loadMods([]).value, new Drill(), needs))).toBe(
    'not-in-version',
  );
});
