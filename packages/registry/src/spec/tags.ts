import { memoryTree } from '@modspec/core';
import { loadTags, RegistryKey, ResourceLocation } from '@modspec/registry';
import { defineKind, field } from '@modspec/spec';
import * as z from 'zod';

/** Tags load alike in every registry. This one has the same folder in every version. */
const KEY = new RegistryKey('enchantment');

export const tags = defineKind({
  versions: ['1.20.1', '1.16.5', 'neoforge-1.21.1'],
  given: z.strictObject({
    exists: z.array(z.string()).default([]),
    // A file's content is the game's to judge, so any JSON will do.
    packs: z.array(field.map(z.union([field.text, z.json()]))),
  }),
  run({ given, version, limits, readBytes }) {
    const packs = given.packs.map((pack) => {
      const files = [...pack].map(([tag, content]) => {
        const { namespace, path } = ResourceLocation.parse(tag);
        const bytes = readBytes(field.text.safeParse(content).data ?? JSON.stringify(content));
        return [`data/${namespace}/tags/enchantment/${path}.json`, bytes] as const;
      });
      return memoryTree(files, { limits });
    });
    const known = new Set(
      given.exists.map((name) => ResourceLocation.tryParse(name)?.toString() ?? name),
    );
    const containsKey = (name: ResourceLocation): boolean =>
      known.has(name.toString()) || known.has(`${name.namespace}:*`);

    const { value } = loadTags(packs, { key: KEY, containsKey }, { version, limits });
    const contents = value.names.map((name) => [name, value.get(name)?.map(String)] as const);
    return { tags: Object.fromEntries(contents), failed: value.failed };
  },
});
