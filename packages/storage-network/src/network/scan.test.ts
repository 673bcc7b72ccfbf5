import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { RELAY_BLOCK, type BlockPos } from '../index.js';
import { at, CABLE, COUNTER, startGame, xsOf } from '../nodes/nodes.fixture.js';

const POWERED = { energy: 10_000 };

test('breaking a cable disconnects what lay behind it', () => {
  const { world, log } = startGame();
  const network = world.placeController(at(0), POWERED);
  for (const x of [1, 2, 3]) world.placeBlock(at(x), CABLE);
  log.length = 0;
  world.breakBlock(at(2));
  expect(xsOf(network)).toEqual([1]);
  expect(log).toEqual(['disconnect 2', 'disconnect 3']);
});

test.each([
  ['1.5.34', 'drop 4: second-controller'],
  ['1.6.16', 'drop 3: other-network'],
] as const)('joining two networks in %s gives "%s"', (version, drop) => {
  const { world, log } = startGame(version);
  for (const x of [0, 4]) world.placeController(at(x), POWERED);
  for (const x of [1, 3, 2]) world.placeBlock(at(x), CABLE);
  expect(log.filter((line) => line.startsWith('drop'))).toEqual([drop]);
});

test('two networks that touch in many places take turns at dropping blocks', () => {
  const { world, log } = startGame();
  const networks = [-1, 1].map((north) => {
    for (let x = 0; x <= 6; x++) world.placeBlock([x, 0, 2 * north], CABLE);
    for (const x of [0, 2, 4, 6]) world.placeBlock([x, 0, north], CABLE);
    const network = world.placeController([-1, 0, 2 * north], POWERED);
    network.rebuild();
    return network;
  });
  for (const x of [0, 2, 4, 6]) world.swapBlock(at(x), CABLE);
  networks[0]?.rebuild();
  const isStanding = (z: number) => [0, 2, 4, 6].map((x) => world.getNode([x, 0, z]) !== undefined);
  expect(log.filter((line) => line.startsWith('drop'))).toHaveLength(4);
  expect(isStanding(1)).toEqual([false, true, false, true]);
  expect(isStanding(-1)).toEqual([true, false, true, false]);
});

test('a relay cuts the network on a signal', () => {
  const { game, world } = startGame();
  const network = world.placeController(at(0), POWERED);
  world.placeBlock(at(1), RELAY_BLOCK);
  world.placeBlock(at(2), COUNTER);
  game.tick();
  expect(xsOf(network)).toEqual([1, 2]);
  world.setSignal(at(1), true);
  game.tick();
  expect(xsOf(network)).toEqual([1]);
});

test.each([
  ['1.6.16', 1, 'east', [1]],
  ['1.6.16', 2, 'west', [1]],
  ['1.6.16', 1, 'west', []],
  ['1.5.34', 1, 'east', [1, 2]],
] as const)('in %s a cover at %i facing %s leaves %j', (version, x, side, members) => {
  const { world } = startGame(version);
  const cables = [1, 2].map((each) => world.placeBlock(at(each), CABLE).getNode());
  cables[x - 1]?.covers.push(side);
  const network = world.placeController(at(0), POWERED);
  network.rebuild();
  expect(xsOf(network)).toEqual(members);
});

describe('a visitor', () => {
  test('leads the scan into another dimension', () => {
    const { game, world } = startGame();
    const nether = game.getWorld(-1);
    for (const x of [1, 2]) nether.placeBlock(at(x), CABLE);
    world.placeBlock(at(1), CABLE).getNode().links = [{ world: nether, pos: at(1) }];
    const network = world.placeController(at(0), POWERED);
    game.tick();
    expect(network.members.map((node) => node.world.dimension)).toEqual([0, -1, -1]);
  });

  test('cannot lead it into another game', () => {
    const { world } = startGame();
    world.placeBlock(at(1), CABLE).getNode().links = [{ world: startGame().world, pos: at(1) }];
    expect(() => world.placeController(at(0)).rebuild()).toThrow(/another game/);
  });
});

describe('a simulated scan', () => {
  test('replaces the members, but drops nothing and calls nobody', () => {
    const { world, log } = startGame();
    world.placeBlock(at(1), CABLE);
    const network = world.placeController(at(0));
    world.placeController(at(2));
    network.rebuild({ simulate: true });
    expect(xsOf(network)).toEqual([1]);
    expect(world.networks).toHaveLength(2);
    expect(log).toEqual([]);
  });

  test('does not exist in 1.5', () => {
    const network = startGame('1.5.34').world.placeController(at(0));
    expect(() => network.rebuild({ simulate: true })).toThrow(/cannot simulate/);
  });
});

test('a controller that is gone finds nothing', () => {
  const { world } = startGame();
  const network = world.placeController(at(0), POWERED);
  world.placeBlock(at(1), CABLE);
  world.breakBlock(at(0));
  network.rebuild();
  expect(network.members).toEqual([]);
});

test('a very long cable does not overflow the stack', () => {
  const { world } = startGame();
  for (let x = 1; x <= 30_000; x++) world.swapBlock(at(x), CABLE);
  const network = world.placeController(at(0));
  network.rebuild();
  expect(network.members).toHaveLength(30_000);
});

test('the members are exactly the cables that touch the controller through cables', () => {
  const part = fc.integer({ min: -1, max: 2 });
  const touch = (left: BlockPos, right: BlockPos) =>
    left.reduce((sum, each, axis) => sum + Math.abs(each - (right[axis] ?? 0)), 0) === 1;
  const layouts = fc.uniqueArray(fc.tuple(part, part, part), { selector: String, minLength: 20 });
  fc.assert(
    fc.property(layouts, ([controller = at(0), ...cables]) => {
      const { world } = startGame();
      const network = world.placeController(controller, POWERED);
      for (const pos of cables) world.placeBlock(pos, CABLE);
      const reached = new Set([controller]);
      for (const from of reached) for (const pos of cables) if (touch(from, pos)) reached.add(pos);
      const members = network.members.map(({ pos }) => pos.join());
      expect(members.sort()).toEqual([...reached].slice(1).map(String).sort());
    }),
    { seed: 7, numRuns: 30 },
  );
});
