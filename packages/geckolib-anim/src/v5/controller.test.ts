import { expect, test } from 'vitest';
import { animationsOf, CREATURE, geometryOf, positionsAt } from '../files.fixture.js';
import { AnimationController, GeoBlockEntity, GeoEntity, GeoModel, RawAnimation } from './index.js';
import type { AnimationControllerOptions } from './index.js';

const animations = animationsOf(CREATURE, '5.5.3');

function looping(name: string, options: AnimationControllerOptions = {}) {
  const chain = RawAnimation.begin().thenLoop(name);
  return new AnimationController({
    name,
    handler: (state) => state.setAndContinue(chain),
    ...options,
  });
}

function entityWith(...controllers: AnimationController[]) {
  return new GeoEntity(new GeoModel({ animations }), { controllers: () => controllers });
}

test('a loop runs from its first frame, and wraps at the end of the timeline', () => {
  expect(positionsAt(entityWith(looping('walk')), [0, 4, 13, 14])).toEqual([0, 4, 0, 1]);
});

test('a trigger starts at the clock of its call, and stays until it is stopped', () => {
  const entity = entityWith(
    looping('walk').triggerableAnim('bite', RawAnimation.begin().thenPlay('bite')),
  );
  entity.render(0);
  entity.triggerAnim(null, 'bite');
  expect(positionsAt(entity, [2, 15, 16])).toEqual([102, 0, 0]);
  expect(entity.stopTriggeredAnim(null, 'bite')).toEqual({
    outcome: 'reached',
    controller: 'walk',
  });
  expect(positionsAt(entity, [17, 18])).toEqual([0, 1]);
});

test('a later controller blanks the other channels of its bones, unless it is additive', () => {
  expect(positionsAt(entityWith(looping('walk'), looping('nod')), [0, 4])).toEqual([0, 0]);
  expect(
    positionsAt(entityWith(looping('walk'), looping('nod', { additiveAnimations: true })), [0, 4]),
  ).toEqual([0, 4]);
});

test('an inventory preview takes no time', () => {
  const entity = entityWith(looping('walk'));
  positionsAt(entity, [0, 2]);
  expect(entity.render(5, { partialTick: 1 }).getBone('body')?.position[0]).toBe(2);
  expect(positionsAt(entity, [3])).toEqual([3]);
});

test("the pose has the bones' own rotations, and the snapshot has not", () => {
  const geometry = geometryOf([{ name: 'body', rotation: [60, 0, 0] }], '5.5.3');
  const model = new GeoModel({ geometry, animations });
  const pose = new GeoBlockEntity(model, {
    position: [0, 0, 0],
    controllers: () => [looping('nod')],
  }).render(100);
  expect(pose.getBone('body')?.rotation[0]).toBeCloseTo(-Math.PI / 2);
  expect(model.snapshot.getBone('body')?.rotation[0]).toBeCloseTo(-Math.PI / 6);
});

function biter() {
  return new AnimationController()
    .triggerableAnim('bite', RawAnimation.begin().thenPlay('bite'))
    .triggerableAnim('walk', RawAnimation.begin().thenLoop('walk'));
}

test("without a game time, one entity's age does not time another's trigger", () => {
  const model = new GeoModel({ animations });
  const adult = new GeoEntity(model, { controllers: () => [biter()] });
  adult.render(1000);
  new GeoEntity(model, { controllers: () => [biter()] }).render(5);
  adult.triggerAnim(null, 'bite');
  expect(positionsAt(adult, [1001, 1002])).toEqual([101, 102]);
});

test('a trigger that comes before any clock starts in its first frame', () => {
  const entity = entityWith(biter());
  entity.triggerAnim(null, 'bite');
  expect(positionsAt(entity, [500, 501])).toEqual([100, 101]);
});

test("a keyframe's listener can trigger another animation", () => {
  const controller = biter();
  const entity = entityWith(controller);
  controller.on('sound', () => entity.triggerAnim(null, 'walk'));
  entity.triggerAnim(null, 'bite');
  positionsAt(entity, [0, 6]);
  expect(positionsAt(entity, [7, 8])).toEqual([1, 2]);
});

test('a time that is no number is refused', () => {
  expect(() => entityWith(biter()).render(Number.NaN)).toThrow('finite number of ticks');
});
