import type { TomlTable, TomlValue } from '../toml/value.js';

/** `${name}`, `$name` and `@NAME@`, but for those that the loader fills. */
const PLACEHOLDER = /\$\{(?!file\.|global\.)|\$[A-Za-z_]|@[A-Za-z_]\w{0,99}@/;

const text = (value: string): TomlValue => ({ type: 'string', value });

/** For each key that the loader judges, a value that it has no objection to. */
const HARMLESS: ReadonlyMap<string, TomlValue> = new Map([
  ['modLoader', text('javafml')],
  ['loaderVersion', text('[0,)')],
  ['namespace', text('namespace')],
  ['version', text('${file.jarVersion}')],
  ['mandatory', { type: 'boolean', value: false }],
  ['type', text('optional')],
  ['versionRange', text('[0,)')],
  ['ordering', text('NONE')],
  ['side', text('BOTH')],
]);

export function hasPlaceholder(written: string): boolean {
  return PLACEHOLDER.test(written);
}

/** Stands in for the build, so that the rest of a source file can be checked. Gives the keys. */
export function fillPlaceholders(root: TomlTable): Map<string, number> {
  const filled = new Map<string, number>();
  const nodes: TomlValue[] = [root];
  for (const node of nodes) {
    if (node.type === 'array') for (const item of node.value) nodes.push(item);
    if (node.type !== 'table') continue;
    for (const [key, entry] of Array.from(node.value)) {
      nodes.push(entry.node);
      if (hasPlaceholder(key)) {
        node.value.delete(key);
        node.value.set(toModId(key), entry);
        if (!filled.has('modId')) filled.set('modId', entry.offset);
      } else if (entry.node.type === 'string' && hasPlaceholder(entry.node.value)) {
        const harmless = key === 'modId' ? text(toModId(entry.node.value)) : HARMLESS.get(key);
        if (!harmless) continue;
        node.value.set(key, { ...entry, node: harmless });
        if (!filled.has(key)) filled.set(key, entry.offset);
      }
    }
  }
  return filled;
}

/** The keys of an `mcmod.info` that matter to the loader and hold a placeholder, with offsets. */
export function findJsonPlaceholders(json: string): Map<string, number> {
  const pairs = [...json.matchAll(/"(modid|version)"\s*:\s*"([^"]*)/g)];
  return new Map(
    pairs.flatMap(({ 1: key = '', 2: value = '', index }) =>
      hasPlaceholder(value) ? [[key, index] as const] : [],
    ),
  );
}

/** `${mod_id}` becomes `mod_id`. */
function toModId(written: string): string {
  const letters = written.toLowerCase().replaceAll(/[^a-z0-9_]/g, '');
  return (/^[a-z]./.test(letters) ? letters : `mod_${letters}`).slice(0, 64);
}
