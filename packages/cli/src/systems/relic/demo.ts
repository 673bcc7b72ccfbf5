import { findRelicPacks, loadRelicDatabase, relicOdds } from '@modspec/relic';
import { table } from '../../output/layout.js';
import type { Demo } from '../system.js';
import { chanceRows } from './odds-table.js';

function file(registry: string, name: string, fields: object): [path: string, text: string] {
  const path = `datapacks/charms/data/charms/library_of_exile_relic_${registry}/${name}.json`;
  return [path, `${JSON.stringify({ id: `charms:${name}`, ...fields }, undefined, 2)}\n`];
}

function affix(name: string, weight: number, max: number): [path: string, text: string] {
  const mods = [{ stat: 'charms:luck', min: 1, max }];
  return file('affix', name, { weight, relic_type: 'charms:clover', implicit: false, mods });
}

export const demo: Demo = {
  files: Object.fromEntries([
    file('type', 'clover', { item_id: 'charms:clover', weight: 1000, max_equipped: 2 }),
    file('stat', 'luck', {
      serializer: 'manual_stat',
      is_percent: true,
      min: 0,
      max: 100,
      base: 0,
    }),
    affix('lucky', 900, 10),
    affix('blessed', 100, 25),
    affix('retired', 0, 90),
    [
      'resourcepacks/charms/assets/charms/lang/en_us.json',
      JSON.stringify({
        'library_of_exile.relic_type.charms.clover': 'Clover',
        'library_of_exile.relic_stat.charms.luck': '%1$s Luck',
      }),
    ],
  ]),
  question: 'How likely is each affix on a dropped relic, exactly?',
  answer(pack) {
    const { value: database } = loadRelicDatabase(findRelicPacks([pack]));
    const affixes = relicOdds(database).affixes.toSorted(
      (left, right) => right.chance - left.chance,
    );
    const rows = chanceRows(affixes).map(([id = '', ...cells]) => [id.trim(), ...cells]);
    return table(rows, { alignRight: [1, 2] });
  },
};
