import { compareStrings, SourceText } from '@modspec/core';
import { parseModAnnotation, parseModsToml, sortMods } from '@modspec/modpack';
import type { ModFile, ModProblem, SortedMods } from '@modspec/modpack';
import { defineKind, errorCodeOf, field } from '@modspec/spec';
import * as z from 'zod';

const game = {
  loader: z.string().optional().describe('The version of Forge or NeoForge.'),
  side: z.enum(['client', 'server']).optional(),
  showVersions: z.boolean().optional(),
};

/** Any scalar passes, so that a case can show what the loader makes of a wrong type. */
const scalar = z.union([z.string(), z.number(), z.boolean()]).optional();
const dependencyTable = z.strictObject({
  modId: scalar,
  mandatory: scalar,
  type: scalar,
  versionRange: scalar,
  ordering: scalar,
  side: scalar,
  reason: scalar,
});
const modTable = z.strictObject({
  modId: scalar,
  version: scalar,
  namespace: scalar,
  displayName: scalar,
  dependencies: z.array(dependencyTable).optional(),
});
const jarVersion = z.string().optional().describe("The version in the jar's manifest.");

export const modlist = defineKind({
  versions: ['1.20.1', '1.16.5', 'neoforge-1.21.1'],
  given: z.strictObject({
    minecraft: z.string().optional(),
    ...game,
    files: z.array(
      z.union([
        z.strictObject({ toml: field.text, jarVersion }),
        z.strictObject({ mods: z.array(modTable), jarVersion }),
      ]),
    ),
  }),
  run({ given, version, limits, readBytes, spend }) {
    spend(given.files.length);
    const files: ModFile[] = [];
    for (const [fileIndex, file] of given.files.entries()) {
      const toml = 'toml' in file ? new SourceText(readBytes(file.toml)) : writeToml(file.mods);
      try {
        files.push(parseModsToml(toml, { ...given, version, limits, jarVersion: file.jarVersion }));
      } catch (error) {
        return { error: errorCodeOf(error), fileIndex };
      }
    }
    return outcomeOf(sortMods(files, { ...given, version }), given.showVersions);
  },
});

export const legacylist = defineKind({
  versions: ['1.12.2'],
  given: z.strictObject({
    ...game,
    mods: z.array(
      z.strictObject({
        id: z.string(),
        version: z.string().default('1.0'),
        dependencies: z.string().optional().describe('As in the @Mod annotation.'),
        info: field.text.optional().describe('The mcmod.info.'),
        useMetadata: z.boolean().optional(),
      }),
    ),
  }),
  run({ given, version, limits, readBytes, spend }) {
    spend(given.mods.length);
    const files: ModFile[] = [];
    for (const { id, info, ...annotation } of given.mods) {
      const mcmodInfo = info === undefined ? undefined : new SourceText(readBytes(info));
      try {
        files.push(parseModAnnotation({ modId: id, ...annotation }, { mcmodInfo, limits }));
      } catch (error) {
        return { error: errorCodeOf(error), mod: id };
      }
    }
    return outcomeOf(sortMods(files, { ...given, version }), given.showVersions);
  },
});

function writeToml(mods: readonly z.infer<typeof modTable>[]): string {
  const pairs = (table: object): string[] =>
    Object.entries(table).map(([key, value]) => `${key}=${JSON.stringify(value)}`);
  const tables = mods.flatMap(({ dependencies = [], ...mod }) => [
    '[[mods]]',
    ...pairs(mod),
    ...dependencies.flatMap((dependency) => [
      `[[dependencies.${JSON.stringify(String(mod.modId))}]]`,
      ...pairs(dependency),
    ]),
  ]);
  return ['modLoader="javafml"', 'loaderVersion="[1,)"', 'license="MIT"', ...tables].join('\n');
}

function outcomeOf({ order, problems, warnings }: SortedMods, showVersions = false): object {
  if (problems.length > 0) {
    const byKey = new Map(
      problems.flatMap(toRows).map((row) => [Object.values(row).join('\0'), row]),
    );
    const rows = [...byKey].sort(([a], [b]) => compareStrings(a, b)).map(([, row]) => row);
    return { error: rows[0]?.code, problems: rows };
  }
  const versions = Object.fromEntries(order.map(({ modId, version }) => [modId, version]));
  return {
    order: order.map(({ modId }) => modId),
    ...(showVersions && { versions }),
    warnings: warnings
      .flatMap(toRows)
      .map(({ mod, dependency }) => `${mod} discourages ${dependency}`)
      .sort(),
  };
}

function toRows(problem: ModProblem): { code: string; mod: string; dependency?: string }[] {
  const { code, mod } = problem;
  if (problem.code === 'cycle') return problem.members.map((member) => ({ code, mod: member }));
  return ['dependency' in problem ? { code, mod, dependency: problem.dependency } : { code, mod }];
}
