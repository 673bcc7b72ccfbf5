import type { Place } from '@modspec/core';
import type { VersionRange } from '../versions/range.js';

export interface Dependency {
  /** On 1.12, `*` stands for all other mods. */
  readonly modId: string;
  /** Forge knows only the first two. */
  readonly type: 'required' | 'optional' | 'incompatible' | 'discouraged';
  /** Without one, no version will do for Forge from 1.13 on; any will for 1.12 and NeoForge. */
  readonly versionRange?: VersionRange | undefined;
  /** Where the mod that declares this loads, relative to the one that it names. */
  readonly ordering: 'NONE' | 'BEFORE' | 'AFTER';
  readonly side: 'BOTH' | 'CLIENT' | 'SERVER';
  readonly place?: Place | undefined;
}

export interface ModInfo {
  readonly modId: string;
  /** With the loader's placeholders filled. */
  readonly version: string;
  readonly displayName?: string | undefined;
  readonly dependencies: readonly Dependency[];
  readonly place?: Place | undefined;
}

/** What one jar tells the loader. */
export interface ModFile {
  readonly mods: readonly [ModInfo, ...ModInfo[]];
  /** `modLoader` and `loaderVersion`. 1.12 has neither. */
  readonly language?: ModLanguage;
  readonly license?: string | undefined;
}

export interface ModLanguage {
  readonly name: string;
  readonly versionRange: VersionRange;
  readonly place?: Place | undefined;
}

export function appliesOn(side: 'client' | 'server', dependency: Dependency): boolean {
  return dependency.side === 'BOTH' || dependency.side.toLowerCase() === side;
}
