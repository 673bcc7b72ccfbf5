import { expect, test } from 'vitest';
import { animationFile, CREATURE, withChannel } from '../files.fixture.js';
import { diffAnimations } from '../index.js';

const upgrade = (animations: unknown) =>
  diffAnimations(animationFile(animations), { from: '4.9.2', to: '5.5.3' });

test('plain animations, and jumps between pre and post, stay the same', () => {
  const jump = withChannel('position', {
    '0.0': [0, 0, 0],
    '0.5': { pre: [1, 0, 0], post: [9, 0, 0] },
  });
  expect(upgrade({ ...CREATURE, ...jump })).toEqual({
    lost: {},
    changes: [],
    unchanged: ['walk', 'bite', 'nod', 'a'],
  });
});

test("Blockbench's smooth keyframes become linear", () => {
  const smooth = (x: number) => ({ post: [x, 0, 0], lerp_mode: 'catmullrom' });
  const { changes } = upgrade(
    withChannel('rotation', { '0.0': smooth(0), '1.0': smooth(90), '2.0': smooth(0) }),
  );
  expect(changes).toMatchObject([
    { type: 'channel', bone: 'b', channel: 'rotation', cause: 'easing' },
  ]);
});

test('a number that only version 4 reads changes its value', () => {
  expect(upgrade(withChannel('scale', ['.5', 1, 1])).changes).toMatchObject([
    { cause: 'value', from: [0.5, 1, 1], to: [0, 1, 1], difference: 0.5 },
  ]);
});

test('unsorted times lose their channel, and with it the length', () => {
  const { changes } = upgrade({
    a: { bones: { b: { position: { '1.0': [5, 0, 0], '0.5': [5, 0, 0] } } } },
  });
  expect(changes).toMatchObject([{ type: 'length', from: 0.5 }, { cause: 'keyframes-lost' }]);
});

test('animations are dropped and restored, and instructions change', () => {
  const scale = (value: unknown) => ({ bones: { b: { scale: value } } });
  const { changes } = upgrade({
    plus: scale('+2'),
    call: { timeline: { '0.5': ['go'] } },
    short: scale([2]),
  });
  expect(changes).toMatchObject([
    { animation: 'plus', type: 'dropped' },
    { animation: 'call', type: 'instruction', from: '[go]', to: 'go' },
    { animation: 'short', type: 'restored' },
  ]);
});

test('relative_to loses the whole file', () => {
  const { lost, changes } = upgrade({
    a: { bones: { b: { relative_to: { rotation: 'entity' } } } },
    other: {},
  });
  expect(lost.to).toContain('"relative_to"');
  expect(changes.map(({ type }) => type)).toEqual(['dropped', 'dropped']);
});

test('all the dice of a comparison count against one limit', () => {
  const text = animationFile(withChannel('scale', 'math.die_roll(500, 1, 6)'));
  const options = { from: '4.9.2', to: '5.5.3', limits: { maxSteps: 5000 } } as const;
  expect(() => diffAnimations(text, options)).toThrow(
    'In animation "a", bone "b", scale: This takes more than 5000 steps',
  );
});
