import fc from 'fast-check';
import { expect, test, vi } from 'vitest';
import { packPos, StorageGame, unpackPos } from '../index.js';
import { at, CABLE, COUNTER, startGame } from '../nodes/nodes.fixture.js';

test('a plain node does not exist until its tile is asked', () => {
  const { world } = startGame();
  const tile = world.placeBlock(at(0), COUNTER);
  expect(world.manager.getNode(at(0))).toBeUndefined();
  expect(tile.getNode()).toBe(world.manager.getNode(at(0)));
  expect(world.manager.dirty).toBe(true);
});

test('a tile replaces a node of another id, and the event names both', () => {
  const { game, world } = startGame();
  const cable = world.placeBlock(at(0), CABLE).getNode();
  const onCreate = vi.fn();
  game.on('create', onCreate);
  world.swapBlock(at(0), COUNTER);
  const counter = world.getNode(at(0));
  expect(onCreate).toHaveBeenCalledExactlyOnceWith(counter, cable);
});

test('the client has no manager, and its tile keeps a node of its own', () => {
  const world = new StorageGame({ version: '1.6.16', side: 'client' }).getWorld();
  const tile = world.placeBlock(at(0), CABLE);
  tile.getNode().redstoneMode = 'low';
  expect(tile.getNode().redstoneMode).toBe('low');
  expect(() => world.manager).toThrow(expect.objectContaining({ code: 'no-manager-on-client' }));
});

test.each([
  ['bad-position', () => startGame().world.placeBlock([0.5, 0, 0], CABLE)],
  ['bad-owner', () => startGame().world.placeBlock(at(0), CABLE, { placer: 'someone' })],
  ['id-mismatch', () => startGame().world.placeBlock(at(0), { ...CABLE, id: 'wire' })],
  ['null-node', () => startGame().world.manager.setNode(at(0), null as never)],
  ['unknown-version', () => new StorageGame({ version: '1.7' as never })],
])('misuse gives %s', (code, misuse) => {
  expect(misuse).toThrow(expect.objectContaining({ code }));
});

test('every 64-bit integer is the packed form of one position', () => {
  fc.assert(
    fc.property(
      fc.bigInt(-(2n ** 63n), 2n ** 63n - 1n),
      (packed) => packPos(unpackPos(packed)) === packed,
    ),
    { seed: 7 },
  );
});
