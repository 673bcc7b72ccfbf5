import { expandArchives, formatPlace, memoryTree, type FileTree } from '@modspec/core';
import {
  findRelicPacks,
  loadRelicDatabase,
  loadRelicLanguage,
  relicOdds,
  RELIC_VERSIONS,
  type RelicVersion,
} from '@modspec/relic';
import type { JSX } from 'preact';
import { useMemo, useState } from 'preact/hooks';
import { DiagnosticList } from '../ui/diagnostic-list.js';
import { DropZone } from '../ui/drop-zone.js';
import type { DroppedFile } from '../ui/dropped-files.js';
import { Field, Select } from '../ui/field.js';
import { Problem } from '../ui/problem.js';
import { examplePack } from './example.js';
import { describeChance, OddsBars } from './odds-bars.js';
import { Rolls } from './rolls.js';

const ANY = '';
const orAny = (id: string): string => id || 'any';

export function RelicsView(): JSX.Element {
  const [packs, setPacks] = useState<readonly FileTree[]>(() => [examplePack()]);
  const [version, setVersion] = useState<RelicVersion>('next');
  const [rarity, setRarity] = useState(ANY);
  const [type, setType] = useState(ANY);
  const [seedText, setSeedText] = useState('2024');

  const { value: database, diagnostics } = useMemo(
    () => loadRelicDatabase(packs, { version }),
    [packs, version],
  );
  const language = useMemo(() => loadRelicLanguage(packs).value, [packs]);
  const all = useMemo(() => relicOdds(database), [database]);
  const forced = useMemo(
    () => ({ rarity: rarity || undefined, type: type || undefined }),
    [rarity, type],
  );
  const odds = useMemo(() => relicOdds(database, forced), [database, forced]);
  const seed = /^-?\d{1,19}$/.test(seedText) ? BigInt(seedText) : undefined;

  async function load(dropped: readonly DroppedFile[]): Promise<void> {
    setPacks(await readPacks(dropped));
    setRarity(ANY);
    setType(ANY);
  }

  return (
    <div class="columns">
      <div class="stack">
        <div class="card">
          <div class="row">
            <Select
              label="Rarity"
              value={rarity}
              options={[ANY, ...all.rarities.map(({ id }) => id ?? ANY)]}
              describe={orAny}
              onChange={setRarity}
            />
            <Select
              label="Type"
              value={type}
              options={[ANY, ...all.types.map(({ id }) => id ?? ANY)]}
              describe={orAny}
              onChange={setType}
            />
          </div>
          <div class="row">
            <Select label="Rules" value={version} options={RELIC_VERSIONS} onChange={setVersion} />
            <Field label="Seed">
              <input
                type="text"
                value={seedText}
                onInput={(event) => setSeedText(event.currentTarget.value.trim())}
              />
            </Field>
          </div>
          <Problem message={seed === undefined ? 'A seed is a whole number.' : undefined} />
          <button class="primary" onClick={() => setSeedText(String((seed ?? 0n) + 1n))}>
            Roll the next seed
          </button>
          <p class="muted">
            {odds.isExact
              ? 'The odds are computed, not sampled.'
              : `This pool is too large to compute: the odds are estimates, within ${describeChance(odds.error)}.`}{' '}
            {odds.failed > 0 && `The drop is lost in ${describeChance(odds.failed)} of rolls.`}
          </p>
        </div>
        <DropZone label="Drop your own datapacks and mod jars" takesFolders onFiles={load} />
      </div>
      <div class="stack">
        <Rolls database={database} language={language} seed={seed ?? 0n} forced={forced} />
        <OddsBars title="Rarities" chances={odds.rarities} />
        <OddsBars title="Types" chances={odds.types} />
        <OddsBars
          title="Affixes"
          chances={odds.affixes.toSorted((left, right) => right.chance - left.chance)}
        />
        <DiagnosticList diagnostics={diagnostics.filter(({ severity }) => severity === 'error')} />
      </div>
    </div>
  );
}

async function readPacks(dropped: readonly DroppedFile[]): Promise<readonly FileTree[]> {
  const wanted = dropped.filter(({ path }) =>
    /(_relic_|\/lang\/).*\.json$|\.(jar|zip)$/.test(path),
  );
  const contents = await Promise.all(
    wanted.map(async ({ path, file }) => [path, new Uint8Array(await file.arrayBuffer())] as const),
  );
  const { value: layers, diagnostics } = expandArchives([memoryTree(contents)]);
  const [fault] = diagnostics;
  if (fault) throw new Error(`${formatPlace(fault)}: ${fault.message}`);
  const packs = findRelicPacks(layers);
  if (packs.some(({ paths }) => paths.some((path) => path.includes('_relic_')))) return packs;
  throw new Error('These files hold no relic data.');
}
