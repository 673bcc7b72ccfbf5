import {
  DiagnosticList,
  ModspecError,
  type Diagnostic,
  type FileTree,
  type Loaded,
} from '@modspec/core';
import { EventEmitter } from 'eventemitter3';
import { RELIC_DIAGNOSTICS } from '../check/catalog.js';
import { reportFiles } from '../check/report-files.js';
import { RELIC_AFFIX, type RelicAffix } from '../content/affix.js';
import { builtInEntries } from '../content/built-in.js';
import { OTHER_REGISTRY_TYPES } from '../content/library.js';
import { MAP_CONTENT, type MapContent } from '../content/map-content.js';
import { RELIC_RARITY, type RelicRarity } from '../content/rarity.js';
import { RELIC_TYPE, type RelicType } from '../content/relic-type.js';
import { RELIC_STAT, STANDARD_SERIALIZERS, statForm, type RelicStat } from '../content/stat.js';
import { ExileRegistryContainer } from '../registry/container.js';
import { loadFile } from '../registry/load-file.js';
import { findFiles } from '../registry/pack-files.js';
import type { ExileRegistryType } from '../registry/registry-type.js';
import { receiveSnapshot, takeSnapshot, type Snapshot } from '../registry/snapshot.js';
import { AffixPools } from '../relics/affix-pools.js';
import { findJarEntries } from './jar-entries.js';
import type { RelicDatabaseOptions } from './options.js';
import { DEFAULT_VERSION, rulesOf, type RealmRules, type RelicVersion } from './versions.js';

export interface RelicDatabaseEvents {
  reload: [diagnostics: readonly Diagnostic[]];
  /** A lookup fell back. Like the game's log, this tells of each id once. */
  'unknown-id': [lookup: { readonly registry: string; readonly id: string }];
}

/** The Exile registries of one server or client. */
export class RelicDatabase extends EventEmitter<RelicDatabaseEvents> {
  readonly version: RelicVersion;
  /** Every registry, in load order. */
  readonly registries: readonly ExileRegistryContainer<unknown>[];
  readonly types: ExileRegistryContainer<RelicType>;
  readonly stats: ExileRegistryContainer<RelicStat>;
  readonly affixes: ExileRegistryContainer<RelicAffix>;
  readonly rarities: ExileRegistryContainer<RelicRarity>;
  readonly mapContents: ExileRegistryContainer<MapContent>;
  /** @internal */
  readonly rules: RealmRules;
  /**
   * The names of the known serializers.
   * @internal
   */
  readonly serializers: ReadonlySet<string>;
  readonly #options: RelicDatabaseOptions;
  #snapshot: Snapshot = new Map();
  #affixPools: AffixPools | undefined;

  /**
   * A game that has registered its code entries and read no pack.
   * @internal
   */
  constructor(options: RelicDatabaseOptions) {
    super();
    this.#options = options;
    this.version = options.version ?? DEFAULT_VERSION;
    this.rules = rulesOf(this.version);

    const code = [...builtInEntries(), ...(options.code ?? [])];
    const ofCodeStats = code
      .filter(({ type }) => type.id === RELIC_STAT.id)
      .flatMap(({ keys }) => keys.map((key) => (key.get() as RelicStat).serializer));
    const known = [...new Set(ofCodeStats), ...(options.serializers ?? STANDARD_SERIALIZERS)];
    this.serializers = new Set(known.map((each) => (typeof each === 'string' ? each : each.name)));
    const stats = statForm(known, options.acceptUnknownSerializers);

    const types = [
      ...code.map(({ type }) => type),
      ...OTHER_REGISTRY_TYPES,
      ...(options.registries ?? []),
    ];
    this.registries = [...new Map(types.map((type) => [type.id, type])).values()]
      .sort((left, right) => left.order - right.order)
      .map((type) => {
        const form = type.id === RELIC_STAT.id ? stats : type.json;
        return new ExileRegistryContainer(type, form, this.#tellOnce(type.id));
      });
    this.types = this.registry(RELIC_TYPE);
    this.stats = this.registry(RELIC_STAT);
    this.affixes = this.registry(RELIC_AFFIX);
    this.rarities = this.registry(RELIC_RARITY);
    this.mapContents = this.registry(MAP_CONTENT);

    for (const { type, keys } of code) {
      const registry = this.registry(type);
      for (const key of keys) registry.registerFromCode(key.get());
    }
  }

  /** @internal */
  get affixPools(): AffixPools {
    return (this.#affixPools ??= new AffixPools(this.affixes.list(), this.rules));
  }

  /** @throws ModspecError `unknown-registry` */
  registry<Entry>(type: ExileRegistryType<Entry>): ExileRegistryContainer<Entry> {
    const found = this.registries.find((registry) => registry.type.id === type.id);
    if (found) return found as ExileRegistryContainer<Entry>;
    const hint = 'Pass its type in the option `registries`.';
    throw new ModspecError('unknown-registry', `There is no registry ${type.id}.`, { hint });
  }

  /** `/reload`. Nothing is cleared first, so the entry of a deleted file stays. */
  reload(packs: readonly FileTree[]): readonly Diagnostic[] {
    // The game does this before it loads, so that logins lag one reload behind.
    this.renewSnapshot();
    const diagnostics = new DiagnosticList(RELIC_DIAGNOSTICS);
    const found = findFiles(
      packs,
      this.registries.map(({ type }) => type.id),
    );
    for (const registry of this.registries) {
      const { form, type } = registry;
      if (!form) continue;
      const files = found.get(type.id) ?? [];
      registry.finishLoad(files.map((file) => loadFile(registry, form, file, this.#options)));
      reportFiles(registry, this.serializers, diagnostics);
    }
    this.#affixPools = undefined;
    const result = diagnostics.toArray();
    this.emit('reload', result);
    return result;
  }

  /** What a player with the same mods has after logging in now. */
  connectClient(): RelicDatabase {
    const client = new RelicDatabase(this.#options);
    receiveSnapshot(client.registries, this.#snapshot);
    return client;
  }

  /** @internal */
  renewSnapshot(): void {
    this.#snapshot = takeSnapshot(this.registries) ?? this.#snapshot;
  }

  #tellOnce(registry: string): (id: string) => void {
    const told = new Set<string>();
    return (id) => {
      if (told.has(id)) return;
      told.add(id);
      this.emit('unknown-id', { registry, id });
    };
  }
}

/** Starts a server with these packs, the last on top. Mod jars are packs too. */
export function loadRelicDatabase(
  packs: readonly FileTree[],
  options: RelicDatabaseOptions = {},
): Loaded<RelicDatabase> {
  const code = [...findJarEntries(packs, options), ...(options.code ?? [])];
  const value = new RelicDatabase({ ...options, code });
  const diagnostics = value.reload(packs);
  value.renewSnapshot();
  return { value, diagnostics };
}
