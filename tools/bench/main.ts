// Times the built packages beside their peers.
// Usage: npm run bench -- [--json] [<start of a name>…]
import { execFileSync } from 'node:child_process';
import { readdirSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { parseArgs } from 'node:util';
import { buildSync } from 'esbuild';
import type { Suite } from './benchmark.js';
import type { Rates } from './worker.js';

const { values: flags, positionals: filters } = parseArgs({
  options: { json: { type: 'boolean' } },
  allowPositionals: true,
});
const here = (path: string): string => fileURLToPath(new URL(path, import.meta.url));
const isChosen = (name: string): boolean =>
  filters.length === 0 || filters.some((start) => name.startsWith(start));
const format = (rate: number): string => Number(rate.toPrecision(3)).toLocaleString('en');

const suites = readdirSync(here('suites'))
  .filter((file) => file.endsWith('.ts'))
  .map((file) => file.slice(0, -'.ts'.length));

// Compiled ahead, so that plain Node runs the packages' dist with no loader in between.
buildSync({
  entryPoints: [here('worker.ts'), ...suites.map((name) => here(`suites/${name}.ts`))],
  outdir: here('dist'),
  bundle: true,
  packages: 'external',
  platform: 'node',
  format: 'esm',
});

/** Each benchmark gets a fresh process, so that what the compiler learnt in one cannot slow another. */
function inWorker(suite: string, name: string): unknown {
  const args = ['--expose-gc', here('dist/worker.js'), suite, name];
  return JSON.parse(
    execFileSync(process.execPath, args, { encoding: 'utf8', stdio: ['ignore', 'pipe', 2] }),
  );
}

const rows: ({ name: string } & Rates)[] = [];
for (const suite of suites) {
  if (filters.length > 0 && !filters.some((start) => suite.startsWith(start.split('/')[0] ?? '')))
    continue;
  const { benchmarks, measurements = [] } = (await import(`./dist/suites/${suite}.js`)) as Suite;
  for (const { name, unit, peer } of benchmarks.filter((each) => isChosen(each.name))) {
    const rates = inWorker(suite, name) as Rates;
    rows.push({ name, ...rates });
    if (flags.json) continue;
    const versus = peer
      ? `  ${rates.ratio?.toFixed(2)} × ${peer.name} (${format(rates.peer ?? 0)})`
      : '';
    console.log(`${name.padEnd(36)}${format(rates.ours).padStart(13)} ${unit}/s${versus}`);
  }
  for (const { name } of flags.json ? [] : measurements.filter((each) => isChosen(each.name))) {
    console.log(`${name.padEnd(36)}${inWorker(suite, name) as string}`);
  }
}
if (flags.json) console.log(JSON.stringify(rows, null, 2));
