import { parseSnbt, type Diagnostic } from '@modspec/core';
import { describe, expect, test } from 'vitest';
import { at, CABLE, Counter, COUNTER, startGame } from '../nodes/nodes.fixture.js';

const codesOf = (diagnostics: readonly Diagnostic[]) =>
  diagnostics.map(({ code }) => code.replace('storage-network/', ''));

function withSavedCounter(version?: '1.5.34' | '1.6.16') {
  const started = startGame(version);
  const tile = started.world.placeBlock(at(0), COUNTER);
  tile.getNode().count = 7;
  started.world.manager.save();
  return { ...started, tile };
}

describe('a restart', () => {
  test('brings back what was saved, and reports nothing', () => {
    const { game, tile } = withSavedCounter();
    expect(game.restart()).toEqual([]);
    expect(tile.getNode().count).toBe(7);
  });

  test("brings back a base node's owner, direction and mode", () => {
    const { game, world } = startGame();
    const owner = 'f0000000-0000-4000-8000-00000000002a';
    const tile = world.placeBlock(at(0), CABLE, { placer: owner });
    Object.assign(tile.getNode(), { direction: 'up', redstoneMode: 'high' });
    world.manager.save();
    expect(game.restart()).toEqual([]);
    expect(tile.getNode()).toMatchObject({ owner, direction: 'up', redstoneMode: 'high' });
  });

  test('reports a change that was never marked', () => {
    const { game, world, tile } = withSavedCounter();
    tile.getNode().count = 8;
    expect(world.manager.save().status).toBe('skipped');
    expect(codesOf(game.restart())).toEqual(['unsaved-change']);
    expect(tile.getNode().count).toBe(7);
  });

  test('reports a factory that reads nothing', () => {
    const { game } = withSavedCounter();
    game.registry.add('counter', (_, world, pos) => new Counter(world, pos));
    expect(codesOf(game.restart())).toEqual(['data-not-restored']);
  });

  test('reports a factory that throws, once', () => {
    const { game } = withSavedCounter();
    game.registry.add('counter', () => {
      throw new Error('too old');
    });
    expect(game.restart()).toMatchObject([{ message: expect.stringContaining('too old') }]);
  });

  test.each([
    [undefined, 'no-block'],
    [CABLE, 'wrong-block'],
  ])('reports a rollback (%#)', (block, code) => {
    const { game, world } = withSavedCounter();
    world.swapBlock(at(0), block);
    expect(codesOf(game.restart())).toEqual([code]);
  });
});

describe('loading a file', () => {
  const load = (nodes: string) => startGame().world.manager.load(parseSnbt(`{Nodes:[${nodes}]}`));

  test('folds the nodes that have no factory, and suggests an id', () => {
    const { value, diagnostics } = load('{Id:"cabel",Pos:1L},{Id:"cabel",Pos:2L}');
    expect(value).toEqual([]);
    expect(diagnostics).toMatchObject([
      { code: 'storage-network/no-factory', count: 2, hint: expect.stringContaining('"cable"') },
    ]);
  });

  test('takes the file as it is on disk', () => {
    const file = parseSnbt('{data:{Nodes:[{Id:"cable",Pos:1L}]}}');
    expect(startGame().world.manager.load(file).value).toMatchObject([{ id: 'cable' }]);
  });

  test('reports a factory that returns nothing', () => {
    const { game, world } = startGame();
    game.registry.add('cable', () => undefined as never);
    const { diagnostics } = world.manager.load(parseSnbt('{Nodes:[{Id:"cable",Pos:1L}]}'));
    expect(codesOf(diagnostics)).toEqual(['read-failed']);
  });

  test('keeps the later of two entries for a position', () => {
    const { value, diagnostics } = load('{Id:"cable",Pos:1L},{Id:"counter",Pos:1L}');
    expect(value.map(({ id }) => id)).toEqual(['counter']);
    expect(codesOf(diagnostics)).toEqual(['duplicate-position']);
  });

  test('makes a relay without a mode ignore redstone', () => {
    const { value, diagnostics } = load('{Id:"relay",Pos:1L},{Id:"cable",Pos:2L}');
    expect(value[0]).toHaveProperty('redstoneMode', 'ignore');
    expect(codesOf(diagnostics)).toEqual(['bad-redstone-mode']);
  });
});

test.each([
  ['1.5.34', 'failed', ['counter']],
  ['1.6.16', 'saved', ['cable']],
] as const)('in %s a save with a throwing node has %s', (version, status, idsAfterRestart) => {
  const { game, world, tile } = withSavedCounter(version);
  tile.getNode().count = -1;
  world.placeBlock(at(5), CABLE);
  const result = world.manager.save();
  expect([result.status, ...codesOf(result.diagnostics)]).toEqual([status, 'write-failed']);
  game.restart();
  expect(world.manager.nodes.map(({ id }) => id)).toEqual(idsAfterRestart);
});
