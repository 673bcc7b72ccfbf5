import { JavaRandom, memoryTree } from '@modspec/core';
import { expect, test } from 'vitest';
import { loadRelicDatabase, relicStats, RelicStatsContainer, rollRelic } from './index.js';

test('a first amulet works with the defaults, from its three files to its total', () => {
  const pack = memoryTree({
    'data/tides/library_of_exile_relic_type/pearl_amulet.json': `{
      "id": "tides:pearl_amulet", "item_id": "tides:pearl_amulet", "weight": 1000, "max_equipped": 1
    }`,
    'data/tides/library_of_exile_relic_stat/breath.json': `{
      "id": "tides:breath", "serializer": "manual_stat", "is_percent": false,
      "min": 0, "max": 300, "base": 0
    }`,
    'data/tides/library_of_exile_relic_affix/deep_lungs.json': `{
      "id": "tides:deep_lungs", "weight": 700, "relic_type": "tides:pearl_amulet",
      "mods": [{ "stat": "tides:breath", "min": 20.0, "max": 60.0 }]
    }`,
  });
  const { value: database, diagnostics } = loadRelicDatabase([pack]);
  expect(diagnostics).toMatchObject([{ severity: 'warning', code: 'relic/older-format' }]);

  // Even a mythic one, which asks for three affixes.
  for (const rarity of [undefined, 'mythic']) {
    const relic = rollRelic(database, { random: new JavaRandom(42n), rarity });
    expect(relic).toMatchObject({
      type: 'tides:pearl_amulet',
      affixes: [{ id: 'tides:deep_lungs' }],
    });
    const stats = RelicStatsContainer.calculate(relicStats(database, relic));
    const expected = 20 + 0.4 * (relic.affixes[0]?.p ?? NaN);
    expect(stats.get('tides:breath')).toBeCloseTo(expected, 4);
    expect(stats.get(database.stats.get('tides:breath') ?? null)).toBeCloseTo(expected, 4);
  }
});
