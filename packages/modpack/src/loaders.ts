/** The loaders that are modelled: Forge for three versions of the game, and NeoForge. */
export type ModpackVersion = '1.12.2' | '1.16.5' | '1.20.1' | 'neoforge-1.21.1';

export type Side = 'client' | 'server';

export interface LoaderOptions {
  /** Whose rules apply. The default is `1.20.1`. */
  readonly version?: ModpackVersion;
}

/** All that differs between the loaders, but for the algorithm that orders the mods of 1.12. */
export interface LoaderRules {
  readonly loaderId: 'forge' | 'neoforge';
  readonly loaderName: string;
  /** The versions assumed where none are given. */
  readonly minecraft: string;
  readonly loader: string;
  /** Mods that are always present besides the game and the loader, with their versions. */
  readonly builtIn: readonly (readonly [modId: string, version: string])[];
  /** On this very Minecraft version, a range also passes if it holds one of these. */
  readonly standIns: ReadonlyMap<string, readonly string[]>;
  /** Maven before 3.8 takes `1-0.1` for `1`. */
  readonly judgesSubListByFirstElement: boolean;

  readonly modIdPattern: RegExp;
  readonly namespacePattern: RegExp;
  readonly versionStartsWithDigit: boolean;
  /** What `${file.jarVersion}` gives without a manifest. It is inside every range. */
  readonly noManifestVersion: string | undefined;
  /** `type` replaces `mandatory`. */
  readonly hasDependencyTypes: boolean;
  readonly absentRangeMatches: boolean;
  readonly checksLicense: 'on-reading' | 'last' | 'never';
  /** The built-in values of `modLoader`; undefined where languages are not checked. */
  readonly languages: readonly string[] | undefined;
  readonly dropsWrongLanguage: boolean;
  readonly keepsNewestDuplicate: boolean;
  readonly orders: 'files' | 'mods' | 'groups';
  /** BEFORE and AFTER are ignored if they name a mod that is not the first of its file. */
  readonly findsOnlyFirstMods: boolean;
}

const FORGE_1_20: LoaderRules = {
  loaderId: 'forge',
  loaderName: 'Forge',
  minecraft: '1.20.1',
  loader: '47.3.11',
  builtIn: [],
  standIns: new Map([['forge', ['47.1.79']]]),
  judgesSubListByFirstElement: false,
  modIdPattern: /^[a-z][a-z0-9_]{1,63}$/,
  namespacePattern: /^[a-z][a-z0-9_.-]{1,63}$/,
  versionStartsWithDigit: true,
  noManifestVersion: '0.0NONE',
  hasDependencyTypes: false,
  absentRangeMatches: false,
  checksLicense: 'last',
  languages: ['javafml', 'lowcodefml'],
  dropsWrongLanguage: true,
  keepsNewestDuplicate: true,
  orders: 'files',
  findsOnlyFirstMods: true,
};

const FORGE_1_16: LoaderRules = {
  ...FORGE_1_20,
  minecraft: '1.16.5',
  loader: '36.2.42',
  standIns: new Map([
    ['minecraft', ['1.16.3', '1.16.4']],
    ['forge', ['34.1.42', '35.1.37']],
    ['javafml', ['34', '35']],
  ]),
  judgesSubListByFirstElement: true,
  modIdPattern: /^[a-z][a-z0-9_-]{1,63}$/,
  namespacePattern: /^[a-z][a-z0-9_-]{1,63}$/,
  versionStartsWithDigit: false,
  noManifestVersion: 'NONE',
  languages: ['javafml'],
  dropsWrongLanguage: false,
  findsOnlyFirstMods: false,
};

const FORGE_1_12: LoaderRules = {
  ...FORGE_1_16,
  minecraft: '1.12.2',
  loader: '14.23.5.2860',
  builtIn: [
    ['mcp', '9.42'],
    ['FML', '8.0.99.99'],
  ],
  standIns: new Map(),
  noManifestVersion: undefined,
  absentRangeMatches: true,
  checksLicense: 'never',
  languages: undefined,
  keepsNewestDuplicate: false,
  orders: 'groups',
};

const NEOFORGE_1_21: LoaderRules = {
  ...FORGE_1_20,
  loaderId: 'neoforge',
  loaderName: 'NeoForge',
  minecraft: '1.21.1',
  loader: '21.1.72',
  standIns: new Map([
    ['minecraft', ['1.21']],
    ['neoforge', ['21.0.166']],
  ]),
  hasDependencyTypes: true,
  absentRangeMatches: true,
  checksLicense: 'on-reading',
  languages: undefined,
  orders: 'mods',
  findsOnlyFirstMods: false,
};

export const LOADER_RULES: Readonly<Record<ModpackVersion, LoaderRules>> = {
  '1.12.2': FORGE_1_12,
  '1.16.5': FORGE_1_16,
  '1.20.1': FORGE_1_20,
  'neoforge-1.21.1': NEOFORGE_1_21,
};
