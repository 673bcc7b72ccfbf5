import { ModspecError, pickRules } from '@modspec/core';

/** Forge for these versions of Minecraft, or NeoForge for 1.21.1. */
export type RegistryVersion = '1.12.2' | '1.16.5' | '1.20.1' | 'neoforge-1.21.1';

export interface VersionOptions {
  /** Default: `1.20.1`. */
  readonly version?: RegistryVersion;
}

export const DEFAULT_VERSION: RegistryVersion = '1.20.1';

/** The small differences between versions. */
export interface Rules {
  /** The mods that are always loaded. */
  readonly builtInMods: readonly string[];
  /** Otherwise names are lower-cased. */
  readonly checksNames: boolean;
  /** Values carry their own name: `setRegistryName`. */
  readonly valuesHaveNames: boolean;
  /** Otherwise only registries with tags do. */
  readonly allRegistriesRememberOverrides: boolean;
  readonly allowsOverrides: boolean;
  readonly hasGenericEvents: boolean;
  readonly hasObjectHolders: boolean;
  /** `@SidedProxy` and `@Optional`. */
  readonly hasProxies: boolean;
  readonly registryEventBus: 'mod' | 'game';
  readonly prioritiesSpanMods: boolean;
  readonly createsRegistriesAtOnce: boolean;
  /** A mod that fails in a registry event keeps the later mods from getting it. */
  readonly failureCutsEventShort: boolean;
  /** Queued work runs as `minecraft`, and its errors are lost. */
  readonly workIsUnsupervised: boolean;
  readonly handlesFill: 'from-creation' | 'from-first-event' | 'on-demand';
  /** Who notices a registry that does not exist. */
  readonly unknownRegistryFails: 'handles' | 'registers-and-holders';
  readonly attachingTwiceFails: boolean;
  readonly keepsDummyBlocks: boolean;
  readonly confirmsMissingEntries: boolean;
  /** `tags/items` rather than `tags/item`. */
  readonly hasPluralTagFolders: boolean;
  /** Tag files may hold comments and single quotes. */
  readonly readsTagsLeniently: boolean;
}

const FORGE_1_20: Rules = {
  builtInMods: ['minecraft', 'forge'],
  checksNames: true,
  valuesHaveNames: false,
  allRegistriesRememberOverrides: false,
  allowsOverrides: true,
  hasGenericEvents: true,
  hasObjectHolders: true,
  hasProxies: false,
  registryEventBus: 'mod',
  prioritiesSpanMods: false,
  createsRegistriesAtOnce: false,
  failureCutsEventShort: true,
  workIsUnsupervised: false,
  handlesFill: 'from-creation',
  unknownRegistryFails: 'handles',
  attachingTwiceFails: false,
  keepsDummyBlocks: false,
  confirmsMissingEntries: false,
  hasPluralTagFolders: true,
  readsTagsLeniently: true,
};

const FORGE_1_16: Rules = {
  ...FORGE_1_20,
  valuesHaveNames: true,
  allRegistriesRememberOverrides: true,
  createsRegistriesAtOnce: true,
  failureCutsEventShort: false,
  workIsUnsupervised: true,
  handlesFill: 'from-first-event',
  unknownRegistryFails: 'registers-and-holders',
  keepsDummyBlocks: true,
  readsTagsLeniently: false,
};

const RULES: Readonly<Record<RegistryVersion, Rules>> = {
  '1.20.1': FORGE_1_20,
  '1.16.5': FORGE_1_16,
  '1.12.2': {
    ...FORGE_1_16,
    builtInMods: ['minecraft', 'mcp', 'FML', 'forge'],
    checksNames: false,
    hasProxies: true,
    registryEventBus: 'game',
    confirmsMissingEntries: true,
  },
  'neoforge-1.21.1': {
    ...FORGE_1_20,
    builtInMods: ['minecraft', 'neoforge'],
    allowsOverrides: false,
    hasGenericEvents: false,
    hasObjectHolders: false,
    prioritiesSpanMods: true,
    handlesFill: 'on-demand',
    attachingTwiceFails: true,
    hasPluralTagFolders: false,
  },
};

/** @throws ModspecError `unknown-version` */
export function rulesOf(options?: VersionOptions): Rules {
  if (options?.version === undefined) return FORGE_1_20;
  return pickRules(RULES, options.version, 'The mod loader');
}

export function notInVersion(feature: string, version: RegistryVersion, hint: string): Error {
  return new ModspecError('not-in-version', `${version} has no ${feature}.`, { hint });
}
