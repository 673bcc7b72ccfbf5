import { expect, test } from 'vitest';
import { getBuiltInUsage } from '../index.js';
import { at, CABLE, COUNTER, startGame, xsOf } from '../nodes/nodes.fixture.js';

test('a controller pays for its members even while redstone disables it', () => {
  const { game, world } = startGame();
  const network = world.placeController(at(0), { energy: 100, redstoneMode: 'high' });
  world.placeBlock(at(1), COUNTER);
  game.tick(3);
  expect(network.canRun()).toBe(false);
  expect(network.energy).toBe(85);
});

test.each([
  ['1.5.34', []],
  ['1.6.16', [1]],
] as const)('without energy a %s network has the members %j', (version, members) => {
  const { game, world } = startGame(version);
  const network = world.placeController(at(0), { energy: 3 });
  world.placeBlock(at(1), CABLE);
  game.tick(10);
  expect(xsOf(network)).toEqual(members);
});

test.each([
  ['1.5.34', 21],
  ['1.6.16', 1],
] as const)('a %s node lights up in tick %i, and goes out after 5', (version, ticks) => {
  const { game, world } = startGame(version);
  world.placeController(at(0), { energy: 1000 });
  const cable = world.placeBlock(at(1), CABLE).getNode();
  const after = (count: number) => {
    game.tick(count);
    return cable.active;
  };
  expect([after(ticks - 1), after(1)]).toEqual([false, true]);
  cable.redstoneMode = 'high';
  expect([after(4), after(1)]).toEqual([true, false]);
});

test("the mod's own blocks use energy for what they hold", () => {
  expect(getBuiltInUsage('constructor')).toBe(1);
  expect(getBuiltInUsage('security_manager', 2)).toBe(24);
});
