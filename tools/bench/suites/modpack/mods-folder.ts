import { randomBytes } from 'node:crypto';
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { zipSync, type Zippable } from 'fflate';

export const JAR_COUNT = 300;
const TOTAL_BYTES = 1e9;
/** With the skew below, from some 350 entries in the smallest jar to 20,000 in the largest. */
const TOTAL_ENTRIES = 400_000;
/** What an entry's two headers and the path in each add to its data. */
const ENTRY_OVERHEAD = 190;

/** A few large mods and a long tail of small ones. */
const WEIGHTS = Array.from({ length: JAR_COUNT }, (_, index) => 1 / (index + 4));
const TOTAL_WEIGHT = WEIGHTS.reduce((sum, weight) => sum + weight);

const modIdOf = (index: number): string => `example_mod_${index}`;

export function modsToml(index: number): string {
  const modId = modIdOf(index);
  const needs = (other: string, range: string, ordering: string): string =>
    `[[dependencies.${modId}]]\n  modId="${other}"\n  mandatory=true\n  versionRange="${range}"\n  ordering="${ordering}"\n  side="BOTH"\n`;
  return [
    'modLoader="javafml" # mandatory\nloaderVersion="[47,)"\nlicense="MIT"\n',
    `[[mods]]\nmodId="${modId}"\nversion="\${file.jarVersion}"\ndisplayName="Example ${index}"\n`,
    `description='''\n${'A mod that does one thing well. '.repeat(5)}\n'''\n`,
    needs('forge', `[47.${index % 3}.${index % 10},)`, 'NONE'),
    needs('minecraft', '[1.20.1,1.21)', 'NONE'),
    index > 0 ? needs(modIdOf(index >> 1), '[2,)', 'AFTER') : '',
  ].join('');
}

/** Writes a healthy pack for Forge 1.20.1. Every fifth jar bundles a library. */
export function writeModsFolder(folder: string): { bytes: number; entries: number } {
  const noise = randomBytes(1 << 20);
  const total = { bytes: 0, entries: 0 };
  for (const [index, weight] of WEIGHTS.entries()) {
    const count = Math.round((TOTAL_ENTRIES * weight) / TOTAL_WEIGHT);
    const files = jarFiles(index, count, noise);
    if (index % 5 === 0) {
      const library = zipSync(jarFiles(JAR_COUNT + (index % 40), 200, noise));
      files['META-INF/jarjar/library.jar'] = [library, { level: 1 }];
    }
    const jar = zipSync(files);
    writeFileSync(join(folder, `${modIdOf(index)}-2.1.jar`), jar);
    total.bytes += jar.length;
    total.entries += Object.keys(files).length;
  }
  return total;
}

/** Classes, textures, models, recipes and tags. Only what modspec reads has real content. */
function jarFiles(index: number, count: number, noise: Uint8Array): Zippable {
  const modId = modIdOf(index);
  const encode = (text: string): Uint8Array => new TextEncoder().encode(text);
  const filler = noise.subarray(0, Math.round(TOTAL_BYTES / TOTAL_ENTRIES - ENTRY_OVERHEAD) * 1.02);
  const files: Zippable = {
    'META-INF/MANIFEST.MF': encode('Manifest-Version: 1.0\r\nImplementation-Version: 2.1\r\n\r\n'),
    'META-INF/mods.toml': encode(modsToml(index)),
  };
  for (let entry = 0; entry < count; entry++) {
    const name = `polished_machine_part_${entry}`;
    if (entry % 40 === 0) {
      const tag = { replace: false, values: [`${modId}:${name}`, `${modId}:${name}_slab`] };
      files[`data/${modId}/tags/items/${name}.json`] = encode(JSON.stringify(tag, null, 2));
      continue;
    }
    const paths = [
      `com/example/${modId}/common/block/PolishedMachinePart${entry}.class`,
      `com/example/${modId}/client/render/PolishedMachinePart${entry}$1.class`,
      `assets/${modId}/textures/block/${name}.png`,
      `assets/${modId}/models/item/${name}.json`,
      `assets/${modId}/blockstates/${name}.json`,
      `data/${modId}/recipes/${name}.json`,
    ];
    files[paths[entry % paths.length] ?? name] = [filler, { level: 0 }];
  }
  return files;
}
