import { SourceText } from '@modspec/core';
import {
  Block,
  BlockItem,
  CobwebRegistry,
  createDynamicPack,
  createStaticPack,
  Item,
  loadMods,
  RegistryKey,
  ResourceLocation,
} from '@modspec/registry';
import type { CobwebVersion, RegistryObject } from '@modspec/registry';
import { defineKind } from '@modspec/spec';
import * as z from 'zod';

const id = z.string();
const method = z.enum([
  'register',
  'registerItem',
  'registerBlock',
  'registerBlockItem',
  'registerBlockItemLike',
]);
const builder = z.strictObject({ registry: id, tags: z.array(id), add: z.array(id) });

type Method = z.infer<typeof method>;

export const cobweb = defineKind({
  versions: ['1.21.4', '1.21.1', '1.20.1'],
  given: z.union([
    z.strictObject({ register: z.strictObject({ method, id }) }),
    z.strictObject({ staticPack: z.strictObject({ type: z.enum(['data', 'texture']), id }) }),
    z.strictObject({ dynamicPack: z.strictObject({ id, builders: z.array(builder) }) }),
  ]),
  run({ given, version, spend }) {
    if ('register' in given) return register(given.register.method, given.register.id, version);
    if ('staticPack' in given) {
      const { directory, nameKey, packId } = createStaticPack(
        given.staticPack.type,
        given.staticPack.id,
      );
      return { directory, nameKey, packId };
    }
    const builders = given.dynamicPack.builders.map((each) => {
      spend(each.tags.length * each.add.length);
      return { ...each, registry: new RegistryKey(each.registry) };
    });
    const pack = createDynamicPack(given.dynamicPack.id, builders, { version });
    const files = pack.files.paths.map((path) => ({
      path,
      ...(JSON.parse(new SourceText(pack.files.read(path)).text) as object),
    }));
    return { packId: pack.packId, descriptionKey: pack.descriptionKey, files };
  },
});

function register(how: Method, name: string, version: CobwebVersion): object {
  const { namespace, path } = ResourceLocation.parse(name);
  const handles: RegistryObject<Item | Block>[] = [];
  const { firstCause } = loadMods([
    {
      id: namespace,
      construct: ({ game }) =>
        handles.push(declare(new CobwebRegistry(game, { version }), how, namespace, path)),
    },
  ]);
  const [handle] = handles;
  if (firstCause || !handle) return { error: firstCause?.code };
  const { properties, descriptionId = null } = handle.get();
  const propertiesId = properties.id ? [handle.registryKey, properties.id].join('@') : null;
  return { propertiesId, descriptionId };
}

function declare(
  registry: CobwebRegistry,
  how: Method,
  namespace: string,
  path: string,
): RegistryObject<Item | Block> {
  const items = registry.ofItems(namespace);
  if (how === 'register') return items.register(path, () => new Item());
  if (how === 'registerItem') return items.registerItem(path, (given) => new Item(given));
  const block = registry.ofBlocks(namespace).registerBlock(path, (given) => new Block(given));
  if (how === 'registerBlock') return block;
  if (how === 'registerBlockItem') return items.registerBlockItem(path, block);
  return items.registerBlockItemLike(path, block, (placed, given) => new BlockItem(placed, given));
}
