import type { FileTree } from '@modspec/core';
import type { GeckolibVersion } from '../version.js';
import { layoutOfPath, type Layout } from './find-files.js';

export const LAYOUTS: Readonly<Record<GeckolibVersion, Layout>> = {
  '3.1.40': 'namespace',
  '4.8.4': 'namespace',
  '4.9.2': 'namespace',
  '5.5.3': 'geckolib',
};

/** Such as geckolib-forge-1.20.1-4.8.4.jar: the version of Minecraft, if any, and then its own. */
const JAR_NAME =
  /(?:^|[\\/])(geckolib(?:[-_](?:neoforge|forge|fabric|quilt|common))?(?:[-_](\d[\d.]*))?[-_]([345])\.\d[^\\/]*\.jar)$/i;
/** The loader of 4.9.2 came with Minecraft 1.20.5. */
const OLDER_MINECRAFT = /^1\.(?:1\d|20(?:\.[0-4])?$)/;

export function versionOfLayout(layout: Layout | undefined): GeckolibVersion {
  return layout === 'geckolib' ? '5.5.3' : '4.9.2';
}

/** The version that a file's folder suggests: 5.5.3 below `assets/…/geckolib/`, and else 4.9.2. */
export function inferGeckolibVersion(path: string): GeckolibVersion {
  return versionOfLayout(layoutOfPath(path.replaceAll('\\', '/')));
}

export interface InstalledGeckolib {
  readonly jar: string;
  /** The nearest that is modelled. */
  readonly version: GeckolibVersion;
}

/** A jar of its own counts before one that a mod bundles. */
export function findGeckolibJar(packs: readonly FileTree[]): InstalledGeckolib | undefined {
  const bundled = packs.flatMap(({ paths }) =>
    paths.filter((path) => /^META-INF\/.*\.jar$/.test(path)),
  );
  for (const name of [...packs.map((pack) => pack.name), ...bundled]) {
    const [, jar, minecraft = '', major] = JAR_NAME.exec(name) ?? [];
    if (jar === undefined) continue;
    if (major === '4') return { jar, version: OLDER_MINECRAFT.test(minecraft) ? '4.8.4' : '4.9.2' };
    return { jar, version: major === '3' ? '3.1.40' : '5.5.3' };
  }
  return undefined;
}
