import { ModspecError, type FileTree } from '@modspec/core';
import type { Reading } from '../folder/jar.js';
import { parseToml } from '../toml/parse-toml.js';

/** Forge's own names. Other TOML files may be read by another parser, or by none. */
const FORGE_CONFIG = /\/(config|defaultconfigs|serverconfig)\/[^/]+-(common|client|server)\.toml$/;

/** Checks the syntax of a pack's Forge configs, whose keys only the mods' code knows. */
export function checkConfigs(pack: FileTree, { diagnostics, limits }: Reading): string[] {
  const paths = pack.paths.filter(
    (path) => path.endsWith('.toml') && FORGE_CONFIG.test(`/${pack.root}/${path}`),
  );
  for (const path of paths) {
    const source = diagnostics.readText(pack, path);
    try {
      if (source) parseToml(source, { limits });
    } catch (error) {
      if (error instanceof ModspecError && error.code === 'toml-syntax' && error.place) {
        const message = `${error.reason} Forge crashes on loading this config.`;
        diagnostics.add('modpack/toml-syntax', error.place, { message, hint: error.hint });
      } else {
        diagnostics.addUnreadable(pack.locate(path), error);
      }
    }
  }
  return paths.map((path) => pack.locate(path));
}
