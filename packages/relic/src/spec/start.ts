import { memoryTree, ModspecError, type Diagnostic, type FileTree } from '@modspec/core';
import {
  createMapContent,
  createRelicAffix,
  createRelicRarity,
  createRelicStat,
  createRelicType,
  defineRegistryType,
  ExileKeyHolder,
  gson,
  loadRelicDatabase,
  MAP_CONTENT,
  RELIC_AFFIX,
  RELIC_RARITY,
  RELIC_STAT,
  RELIC_TYPE,
  type RelicDatabase,
} from '@modspec/relic';
import { field, type CaseInput } from '@modspec/spec';
import type { Given } from './given.js';
import type { Step } from './steps.js';

export type Input = CaseInput<Given, Step>;

/** What every custom registry of a spec file holds. */
const CUSTOM_CONTENT = gson.object({
  id: gson.text(''),
  weight: gson.int(1000),
  my_field: gson.text('default_value'),
});

export function startServer(input: Input): RelicDatabase {
  const { given, limits, reject } = input;
  const { relic_type, relic_affix, relic_stat, relic_rarity, map_content, ...custom } =
    given.code ?? {};
  const registries = (given.registries ?? []).map(({ json, ...type }) =>
    defineRegistryType({
      ...type,
      json: json ? CUSTOM_CONTENT : undefined,
      idOf: ({ id }) => id,
      weightOf: ({ weight }) => weight,
    }),
  );
  const code = [
    new ExileKeyHolder(RELIC_TYPE, relic_type?.map(createRelicType)),
    new ExileKeyHolder(RELIC_AFFIX, relic_affix?.map(createRelicAffix)),
    new ExileKeyHolder(RELIC_STAT, relic_stat?.map(createRelicStat)),
    new ExileKeyHolder(RELIC_RARITY, relic_rarity?.map(createRelicRarity)),
    new ExileKeyHolder(MAP_CONTENT, map_content?.map(createMapContent)),
    ...Object.entries(custom).map(([name, entries]) => {
      const type = registries.find(({ id }) => id === name);
      return new ExileKeyHolder(
        type ?? reject(`"${name}" is no registry`, ['given', 'code', name]),
        entries,
      );
    }),
  ];
  const options = {
    version: given.realm,
    serializers: given.serializers,
    registries,
    code,
    limits,
  };
  const { value, diagnostics } = loadRelicDatabase(toTrees(given.packs, input), options);
  stopAtLimit(diagnostics);
  return value;
}

export function toTrees(
  packs: Given['packs'] = [],
  { readBytes, limits, spend }: Input,
): FileTree[] {
  return packs.map((pack, index) => {
    spend(pack.size);
    const files = [...pack].map(([path, content]) => {
      const source = field.text.safeParse(content).data ?? JSON.stringify(content);
      return [path, readBytes(source)] as const;
    });
    return memoryTree(files, { name: `packs[${index}]`, limits });
  });
}

/** A file past one of our limits says nothing about the game, so it must not pass as unreadable. */
export function stopAtLimit(diagnostics: readonly Diagnostic[]): void {
  const found = diagnostics.find(({ code }) => code === 'core/limit-exceeded');
  if (found)
    throw new ModspecError('limit-exceeded', found.message, { place: found, hint: found.hint });
}
