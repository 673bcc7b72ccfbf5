import { JavaRandom, memoryTree, type FileTree } from '@modspec/core';
import { affixSetOdds, loadRelicDatabase, relicOdds, rollRelic } from '@modspec/relic';
import type { Benchmark, Measurement } from '../benchmark.js';
import { median } from '../timing.js';

type PackFile = readonly [path: string, text: string];

function file(registry: string, id: string, fields: object): PackFile {
  const path = `data/bench/library_of_exile_relic_${registry}/${id}.json`;
  return [path, JSON.stringify({ id, ...fields }, undefined, 2)];
}

/** An affix and the stat that it gives. */
function affixFiles(id: string, fields: object): PackFile[] {
  const mods = [{ stat: id, min: 2.5, max: 30 }];
  return [
    file('affix', id, { weight: 1000, implicit: false, mods, ...fields }),
    file('stat', id, { serializer: 'manual_stat', is_percent: true, min: 0, max: 100, base: 0 }),
  ];
}

/** One type for each list of affix weights, and implicits that all types share. */
function packOf(pools: readonly (readonly number[])[], implicits = 0): FileTree {
  return memoryTree([
    ...pools.flatMap((weights, type) => [
      file('type', `type${type}`, {
        item_id: 'bench:relic',
        weight: type === 0 ? 3000 : 1000,
        max_equipped: 3,
      }),
      ...weights.flatMap((weight, index) =>
        affixFiles(`affix${type}_${index}`, { weight, relic_type: `type${type}` }),
      ),
    ]),
    ...Array.from({ length: implicits }, (_, index) =>
      affixFiles(`implicit${index}`, { relic_type: '', implicit: true }),
    ).flat(),
  ]);
}

const even = (count: number): number[] => Array.from({ length: count }, () => 1000);

function milliseconds(runs: number, work: () => unknown): number {
  const times = Array.from({ length: runs }, () => {
    const start = performance.now();
    work();
    return performance.now() - start;
  });
  return median(times);
}

const ROLLS = 10_000;

export const benchmarks: Benchmark[] = [
  {
    name: 'relic/roll',
    unit: 'rolls',
    ours() {
      // The size of Library of Exile, Dungeon Realm, The Harvest and Ancient Obelisks together.
      const { value: database } = loadRelicDatabase([packOf([even(4), even(4), even(6)], 2)]);
      const options = { random: new JavaRandom(1) };
      return {
        operations: ROLLS,
        run() {
          let sum = 0;
          for (let roll = 0; roll < ROLLS; roll++)
            sum += rollRelic(database, options).affixes[0]?.p ?? 0;
          return sum;
        },
      };
    },
  },
];

export const measurements: Measurement[] = [
  {
    name: 'relic/odds',
    measure() {
      // The size of Craft to Exile 2, with its affixes of weight 0.
      const pack = packOf([even(21), [1000, 0, 0], [...even(3), 0, 0]]);
      const { value: database } = loadRelicDatabase([pack]);
      const work = (): unknown => [
        relicOdds(database),
        affixSetOdds(database, ['affix0_1', 'affix0_2']),
      ];
      const first = milliseconds(1, work);
      return `${first.toFixed(1)} ms for a modpack's 29 affixes, then ${milliseconds(51, work).toFixed(2)} ms`;
    },
  },
  {
    name: 'relic/load-scaling',
    measure() {
      const [few, many] = [packOf([even(500)]), packOf([even(5000)])];
      // They take turns, and the small one is loaded ten times a turn, to share any disturbance.
      const turns = Array.from({ length: 9 }, () => {
        const tenSmall = milliseconds(1, () =>
          Array.from({ length: 10 }, () => loadRelicDatabase([few]).diagnostics),
        );
        return { small: tenSmall / 10, large: milliseconds(1, () => loadRelicDatabase([many])) };
      });
      const small = median(turns.map((turn) => turn.small));
      const large = median(turns.map((turn) => turn.large));
      return `10,000 files take ${large.toFixed(0)} ms, ${(large / small).toFixed(1)} times as long as 1,000`;
    },
  },
];
