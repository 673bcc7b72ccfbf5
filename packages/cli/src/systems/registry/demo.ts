import { BlockItem, Block, DeferredRegister, Item, loadMods, Registries } from '@modspec/registry';
import type { Mod } from '@modspec/registry';
import type { Demo } from '../system.js';

export const demo: Demo = {
  files: {
    'data/forge/tags/items/gems.json': `{
  "values": ["minecraft:diamond", "gems:Ruby"]
}
`,
  },
  question: 'Forge blames two mods for a crash. Which one is at fault?',
  answer() {
    const { failures, firstCause } = loadMods([farming(), mining()]);
    return [
      `Forge blames: ${failures.map(({ blamed }) => blamed).join(', ')}`,
      `First cause:  ${firstCause?.message.replace(', but', ',\n              but')}`,
      `Fix:          ${firstCause?.hint}`,
    ].join('\n');
  },
};

/** Its crop reads an item while blocks are being registered. */
function farming(): Mod {
  const items = DeferredRegister.create(Registries.ITEM, 'farming');
  const blocks = DeferredRegister.create(Registries.BLOCK, 'farming');
  const seeds = items.register('seeds', () => new Item());
  blocks.register('rice', () => Object.assign(new Block(), { seeds: seeds.get() }));
  return modWith('farming', items, blocks);
}

/** It does everything right, but comes later. */
function mining(): Mod {
  const items = DeferredRegister.create(Registries.ITEM, 'mining');
  const blocks = DeferredRegister.create(Registries.BLOCK, 'mining');
  const ore = blocks.register('ore', () => new Block());
  items.register('ore', () => new BlockItem(ore.get()));
  return modWith('mining', items, blocks);
}

function modWith(id: string, ...registers: DeferredRegister[]): Mod {
  return { id, construct: ({ modBus }) => registers.forEach((each) => each.attach(modBus)) };
}
