import { tryRollRelic } from '@modspec/relic';
import type { PlacedContent, RelicDatabase, RollOptions } from '@modspec/relic';

type Tally = Map<string, number>;

function add(tally: Tally, key: string | number | null, amount = 1): void {
  tally.set(String(key), (tally.get(String(key)) ?? 0) + amount);
}

export function tallyRolls(database: RelicDatabase, options: RollOptions, times: number): unknown {
  const tally = (): Tally => new Map();
  const result = {
    failed: 0,
    rarity: tally(),
    type: tally(),
    affixCount: tally(),
    affix: tally(),
    implicit: tally(),
    percentSum: tally(),
  };
  for (let roll = 0; roll < times; roll++) {
    const relic = tryRollRelic(database, options);
    if ('failure' in relic) {
      result.failed++;
      continue;
    }
    add(result.rarity, relic.rar);
    add(result.type, relic.type);
    add(result.affixCount, relic.affixes.length);
    if (relic.implicit) add(result.implicit, relic.implicit.id);
    add(
      result.percentSum,
      relic.rar,
      relic.affixes.reduce((sum, { p }) => sum + p, 0),
    );
    for (const { id } of relic.affixes) add(result.affix, id);
  }
  return result;
}

export function tallyMaps(rollMap: () => readonly PlacedContent[], times: number): unknown {
  const maps: Tally = new Map();
  const blocks: Tally = new Map();
  for (let map = 0; map < times; map++) {
    for (const content of rollMap()) {
      add(maps, content.id);
      add(blocks, content.id, content.blocks);
    }
  }
  return { maps, blocks };
}
