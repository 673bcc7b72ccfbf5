import { spawnSync } from 'node:child_process';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { compareVersions, parseModsToml, sortMods } from '@modspec/modpack';
import type { Benchmark, Measurement } from '../benchmark.js';
import { median } from '../timing.js';
import { JAR_COUNT, modsToml, writeModsFolder } from './modpack/mods-folder.js';

const MODSPEC = fileURLToPath(new URL('bin.js', import.meta.resolve('@modspec/cli')));
const PRINT_USAGE =
  'data:text/javascript,process.on("exit",()=>console.error(JSON.stringify(process.resourceUsage())))';

const VERSIONS = Array.from({ length: 100 }, (_, index) =>
  index % 2 === 0 ? `1.20.1-${index % 7}.${index}` : `${index % 5}.${index}.0-beta${index % 3}`,
);

export const benchmarks: Benchmark[] = [
  {
    name: 'modpack/compare',
    unit: 'comparisons',
    ours: () => ({
      operations: VERSIONS.length,
      run: () =>
        VERSIONS.filter((each, index) => compareVersions(each, VERSIONS.at(index - 2) ?? '') > 0),
    }),
  },
  {
    name: 'modpack/sort',
    unit: 'mods',
    ours() {
      const texts = Array.from({ length: JAR_COUNT }, (_, index) => modsToml(index));
      return {
        operations: texts.length,
        run: () => sortMods(texts.map((text) => parseModsToml(text, { jarVersion: '2.1' }))).order,
      };
    },
  },
];

export const measurements: Measurement[] = [
  {
    name: 'modpack/check-folder',
    measure() {
      const folder = mkdtempSync(join(tmpdir(), 'modspec-bench-'));
      try {
        const { bytes, entries } = writeModsFolder(folder);
        const runs = Array.from({ length: 3 }, () => runCheck(folder));
        const seconds = median(runs.map((run) => run.seconds)).toFixed(1);
        const cpu = median(runs.map((run) => run.cpuSeconds)).toFixed(1);
        const megabytes = Math.max(...runs.map((run) => run.megabytes)).toFixed(0);
        const size = `${(bytes / 1e9).toFixed(2)} GB, ${entries.toLocaleString('en')} entries`;
        return `${seconds} s (${cpu} s of CPU), ${megabytes} MB at most (${JAR_COUNT} jars, ${size})`;
      } finally {
        rmSync(folder, { recursive: true });
      }
    },
  },
];

function runCheck(folder: string): { seconds: number; cpuSeconds: number; megabytes: number } {
  const args = ['--import', PRINT_USAGE, MODSPEC, 'check', folder];
  const start = performance.now();
  const { status, stdout, stderr } = spawnSync(process.execPath, args, { encoding: 'utf8' });
  const seconds = (performance.now() - start) / 1000;
  if (status !== 0 || !stdout.includes(`${JAR_COUNT} mod jars`)) {
    throw new Error(`The check did not pass:\n${stdout.slice(-2000)}${stderr}`);
  }
  const { userCPUTime, systemCPUTime, maxRSS } = JSON.parse(stderr) as NodeJS.ResourceUsage;
  return {
    seconds,
    cpuSeconds: (userCPUTime + systemCPUTime) / 1e6,
    megabytes: (maxRSS * 1024) / 1e6,
  };
}
