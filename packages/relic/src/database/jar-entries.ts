import type { FileTree, LimitOptions } from '@modspec/core';
import { RELIC_REGISTRY_TYPES } from '../content/built-in.js';
import { RELIC_STAT, statForm } from '../content/stat.js';
import { ExileRegistryContainer } from '../registry/container.js';
import { ExileKeyHolder } from '../registry/keys.js';
import { loadFile } from '../registry/load-file.js';
import { findFiles, modResourceOf } from '../registry/pack-files.js';
import type { StatSerializer } from '../content/stat-serializer.js';

interface JarOptions extends LimitOptions {
  readonly serializers?: readonly (string | StatSerializer)[];
}

/**
 * Recovers what mods register from code from the copies in their jars. Patches need those
 * entries even when they hide the copy, and their stats make serializers known.
 */
export function findJarEntries(
  packs: readonly FileTree[],
  options: JarOptions,
): ExileKeyHolder<unknown>[] {
  const jars = packs.filter(({ kind, name }) => kind === 'archive' && /\.jar$/i.test(name));
  const found = findFiles(
    jars,
    RELIC_REGISTRY_TYPES.map(({ id }) => id),
  );
  return RELIC_REGISTRY_TYPES.map((type) => {
    const holder = new ExileKeyHolder(type);
    const form = type === RELIC_STAT ? statForm(options.serializers ?? [], true) : type.json;
    const scratch = new ExileRegistryContainer(type, form, () => {});
    for (const file of found.get(type.id) ?? []) {
      if (!form) break;
      const { status, id = null, resource, progress } = loadFile(scratch, form, file, options);
      const isCopy = status === 'loaded' && !progress.isPatch && resource === modResourceOf(id);
      if (isCopy) holder.register(progress.entry);
    }
    return holder;
  });
}
