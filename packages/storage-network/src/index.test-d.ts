import { expectTypeOf, test } from 'vitest';
import { RELAY_BLOCK, StorageGame, type NetworkNode, type RelayNode } from './index.js';

const game = new StorageGame({ version: '1.6.16' });

test("a tile keeps the type of its block's node", () => {
  const tile = game.getWorld().placeBlock([0, 0, 0], RELAY_BLOCK);
  expectTypeOf(tile.getNode()).toEqualTypeOf<RelayNode>();
  // @ts-expect-error A position has three parts.
  game.getWorld().placeBlock([0, 0], RELAY_BLOCK);
});

test('events are typed', () => {
  game.on('connect', (node) => expectTypeOf(node).toEqualTypeOf<NetworkNode>());
  // @ts-expect-error There is no such event.
  game.on('connected', () => {});
});

test('a save has a file only if it succeeded', () => {
  const result = game.getWorld().manager.save();
  expectTypeOf(result).not.toHaveProperty('file');
  if (result.status === 'saved') expectTypeOf(result.file.type).toEqualTypeOf<'compound'>();
});
