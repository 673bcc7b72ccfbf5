import type { LimitOptions, SourceText } from '@modspec/core';
import { majorOf, resolveGame, rulesOf, type Game, type GameOptions } from '../game.js';
import type { ModpackVersion } from '../loaders.js';
import { parseToml, toSource } from '../toml/parse-toml.js';
import { parseVersionRange } from '../versions/range.js';
import { Fields } from './fields.js';
import type { Dependency, ModFile, ModInfo, ModLanguage } from './mod-file.js';
import { readModVersion } from './mod-version.js';

export interface ModsTomlOptions extends Omit<GameOptions, 'side'>, LimitOptions {
  /** Whose rules apply. The default is `1.20.1`; 1.12 has no such file. */
  readonly version?: Exclude<ModpackVersion, '1.12.2'>;
  /** The `Implementation-Version` of the jar's manifest. */
  readonly jarVersion?: string;
}

/** What a release of NeoForge accepts, though the modelled one does not. */
export interface Allowances {
  /** `modLoader` and `loaderVersion` may be left out. */
  readonly hasDefaultLanguage?: boolean;
  /** `mandatory` counts where there is no `type`. */
  readonly readsMandatory?: boolean;
}

const DEPENDENCY_TYPES = ['required', 'optional', 'incompatible', 'discouraged'] as const;

/**
 * Reads a `mods.toml` or `neoforge.mods.toml`.
 * @throws ModspecError for the first fault, with which the loader rejects the file.
 */
export function parseModsToml(toml: SourceText | string, options: ModsTomlOptions = {}): ModFile {
  const source = toSource(toml);
  const root = new Fields(parseToml(source, { limits: options.limits }), source);
  return readModFile(root, resolveGame(options), options.jarVersion);
}

export function readModFile(
  root: Fields,
  game: Game,
  jarVersion: string | undefined,
  allowances: Allowances = {},
): ModFile {
  const rules = rulesOf(game);
  const language = readLanguage(root, game, allowances);
  const license = root.string('license');
  if (rules.checksLicense === 'on-reading' && !license?.trim()) {
    root.missing('missing-license', 'license', 'one, such as license="All rights reserved"');
  }
  const [first, ...others] = root
    .tables('mods')
    .map((mod) => readMod(mod, root, game, jarVersion, allowances));
  if (!first) return root.missing('missing-mods', 'mods', 'a [[mods]] table with a modId');
  return { mods: [first, ...others], language, license };
}

function readLanguage(root: Fields, game: Game, { hasDefaultLanguage }: Allowances): ModLanguage {
  const { languages } = rulesOf(game);
  const name =
    root.string('modLoader') ??
    (hasDefaultLanguage
      ? 'javafml'
      : root.missing('missing-mod-loader', 'modLoader', 'modLoader="javafml"'));
  const example = `loaderVersion="[${languages ? majorOf(game.loader) : '1'},)"`;
  const versionRange =
    root.range('loaderVersion', game) ??
    (hasDefaultLanguage
      ? parseVersionRange('*')
      : root.missing('missing-loader-version', 'loaderVersion', example));
  const place = root.placeOf(languages?.includes(name) ? 'loaderVersion' : 'modLoader');
  return { name, versionRange, place };
}

function readMod(
  mod: Fields,
  root: Fields,
  game: Game,
  jarVersion: string | undefined,
  allowances: Allowances,
): ModInfo {
  const { modIdPattern, namespacePattern } = rulesOf(game);
  const modId = mod.string('modId') ?? mod.missing('missing-mod-id', 'modId', 'modId="my_mod"');
  checkName(mod, 'invalid-mod-id', 'modId', modIdPattern);
  checkName(mod, 'invalid-namespace', 'namespace', namespacePattern);
  const version = readModVersion(mod, root, game, jarVersion);
  const displayName = mod.string('displayName');
  mod.string('description'); // Only its type matters here.
  const tables = root.table('dependencies')?.tables(modId) ?? [];
  const dependencies = tables.map((table) => readDependency(table, game, allowances));
  return { modId, version, displayName, dependencies, place: mod.placeOf('modId') };
}

function checkName(mod: Fields, code: string, key: string, pattern: RegExp): void {
  const name = mod.string(key);
  if (name === undefined || pattern.test(name)) return;
  const marks = ['_', '-', '.'].filter((mark) => pattern.test(`a${mark}`)).join(' ');
  const hint = name.includes('${')
    ? 'The build left this placeholder unfilled.'
    : `Use 2 to 64 lower-case letters, digits and ${marks}, starting with a letter.`;
  mod.fail(code, key, `"${name}" is no valid ${key}.`, hint);
}

function readDependency(table: Fields, game: Game, { readsMandatory }: Allowances): Dependency {
  const keepsMandatory = readsMandatory && table.get('mandatory') && !table.get('type');
  return {
    modId:
      table.string('modId') ??
      table.missing('missing-dependency-id', 'modId', 'the modId of the mod that it means'),
    type:
      rulesOf(game).hasDependencyTypes && !keepsMandatory
        ? table.choice('type', DEPENDENCY_TYPES, (text) => text.toLowerCase())
        : readMandatory(table),
    versionRange: table.range('versionRange', game),
    ordering: table.choice('ordering', ['NONE', 'BEFORE', 'AFTER']),
    side: table.choice('side', ['BOTH', 'CLIENT', 'SERVER']),
    place: table.placeOf('modId'),
  };
}

function readMandatory(table: Fields): Dependency['type'] {
  const example = `mandatory=true or false${table.get('type') ? '; only NeoForge reads type' : ''}`;
  const isMandatory =
    table.boolean('mandatory') ?? table.missing('missing-mandatory', 'mandatory', example);
  return isMandatory ? 'required' : 'optional';
}
