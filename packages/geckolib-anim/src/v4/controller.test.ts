import { expect, test } from 'vitest';
import { animationsOf, CREATURE, geometryOf, positionsAt, ticksFrom } from '../files.fixture.js';
import {
  AnimationController,
  DefaultAnimations,
  GeoBlockEntity,
  GeoEntity,
  GeoModel,
  RawAnimation,
} from './index.js';
import type { AnimationControllerOptions } from './index.js';

const WALK = RawAnimation.begin().thenLoop('walk');
const BITE = RawAnimation.begin().thenPlay('bite');

function walker(options: AnimationControllerOptions = {}, animations = animationsOf(CREATURE)) {
  const controller = new AnimationController({
    name: 'main',
    handler: ({ setAndContinue }) => setAndContinue(WALK),
    ...options,
  });
  controller.triggerableAnim('bite', BITE);
  const entity = new GeoEntity(new GeoModel({ animations }), { controllers: () => [controller] });
  return { controller, entity };
}

test('a loop loses its overshoot', () => {
  expect(positionsAt(walker().entity, [0, 1, 5, 14, 15])).toEqual([0, 0, 4, 0, 1]);
});

test('a trigger hands back to the handler, and events tell the story', () => {
  const { controller, entity } = walker({ transitionTicks: 2 });
  const story: string[] = [];
  let now = 0;
  controller.on('state', ({ to }) => story.push(`${now} ${to}`));
  controller.on('animation', ({ to }) => story.push(`${now} ${to}`));
  controller.on('sound', ({ marker, tick }) => story.push(`${now} ${marker.effect} at ${tick}`));
  for (now of ticksFrom(0, 18)) {
    if (now === 4) entity.triggerAnim('main', 'bite');
    entity.render(now);
  }
  expect(story).toEqual([
    '0 walk', '0 TRANSITIONING', '2 RUNNING',
    '4 bite', '4 TRANSITIONING', '6 RUNNING', '9 snap at 5', '16 STOPPED',
    '17 walk', '17 TRANSITIONING',
  ]); // prettier-ignore
});

test('what nothing animates returns to rest over five ticks', () => {
  const { controller, entity } = walker();
  positionsAt(entity, [0, 1, 6]);
  controller.handler = () => 'STOP';
  expect(positionsAt(entity, [7, 8, 12])).toEqual([5, 4, 0]);
});

test('a trigger says why nothing will be seen of it', () => {
  const { controller, entity } = walker();
  controller.triggerableAnim('typo', RawAnimation.begin().thenPlay('bight'));
  controller.triggerableAnim('twin', RawAnimation.begin().thenLoop('walk'));
  entity.render(0);
  expect(entity.triggerAnim('mian', 'bite')).toMatchObject({
    reason: 'unknown-controller',
    message: 'There is no controller "mian". Did you mean "main"?',
  });
  expect(entity.triggerAnim(null, 'bit')).toMatchObject({ reason: 'unknown-trigger' });
  expect(entity.stopTriggeredAnim(null)).toMatchObject({ reason: 'not-triggered' });
  expect(entity.triggerAnim(null, 'twin')).toMatchObject({ reason: 'equals-current-chain' });
  expect(entity.triggerAnim(null, 'typo')).toMatchObject({ reason: 'unknown-animation' });
});

test('4.8.4 refuses a triggered chain with any unknown name', () => {
  const { controller, entity } = walker({}, animationsOf(CREATURE, '4.8.4'));
  controller.triggerableAnim('half', BITE.thenPlay('nope'));
  expect(entity.triggerAnim(null, 'half')).toMatchObject({ reason: 'unknown-animation' });
});

test('instances of one model keep their own time', () => {
  const model = new GeoModel({ animations: animationsOf(CREATURE) });
  const controllers = () => [
    new AnimationController({ handler: (state) => state.setAndContinue(WALK) }),
  ];
  const [early, late] = [
    new GeoEntity(model, { controllers }),
    new GeoEntity(model, { controllers }),
  ];
  positionsAt(early, [0, 1]);
  positionsAt(late, [3, 4]);
  expect([...positionsAt(early, [6]), ...positionsAt(late, [6])]).toEqual([5, 2]);
});

test('a block entity has the hash of its position, and counts from its first frame', () => {
  const model = new GeoModel({ animations: animationsOf(CREATURE) });
  const controllers = () => [
    new AnimationController({ handler: (state) => state.setAndContinue(WALK) }),
  ];
  const machine = new GeoBlockEntity(model, { position: [1, 2, 3], controllers });
  expect(machine.id).toBe((2 + 3 * 31) * 31 + 1);
  expect(positionsAt(machine, [500, 501, 504])).toEqual([0, 0, 3]);
});

test('a ready-made controller follows the facts', () => {
  const animations = animationsOf({ 'move.walk': {}, 'misc.idle': {} });
  const entity = new GeoEntity(new GeoModel({ animations }), {
    controllers: () => [DefaultAnimations.genericWalkIdleController()],
  });
  entity.facts.moving = true;
  entity.render(0);
  expect(entity.manager.getController('Walk/Idle').currentAnimation?.name).toBe('move.walk');
});

test("queries reach the animation, and a rotation is added to the bone's own", () => {
  const geometry = geometryOf([{ name: 'body', pivot: [0, 0, 0], rotation: [0, 0, 60] }]);
  const body = {
    position: ['q.health', 'q.life_time', 'q.controller_speed'],
    rotation: [0, 0, 30],
  };
  const model = new GeoModel({ geometry, animations: animationsOf({ walk: { bones: { body } } }) });
  const controller = new AnimationController({
    speed: 3,
    handler: (state) => state.setAndContinue(WALK),
  });
  model.molang.set('query.health', 7);
  const bone = new GeoEntity(model, { controllers: () => [controller] }).render(40).getBone('body');
  expect(bone?.position).toEqual([7, 2, 3]);
  expect(bone?.rotation[2]).toBeCloseTo(Math.PI / 2);
});

test('mistakes in the set-up are explained', () => {
  const { controller, entity } = walker();
  expect(() => new GeoEntity(entity.model, { controllers: () => [controller] })).toThrow(
    'has an owner already',
  );
  expect(() => new GeoModel({ animations: animationsOf({}, '5.5.3') })).toThrow(
    "{ version: '4.9.2' }",
  );
  expect(() => WALK.thenPlayXTimes('walk', Infinity)).toThrow('Loop it instead');
});

test('a trigger in the very frame after its end is swallowed by a transition, and says so', () => {
  const { controller, entity } = walker({ transitionTicks: 2, handler: () => 'STOP' });
  entity.triggerAnim('main', 'bite');
  positionsAt(entity, ticksFrom(0, 12));
  expect(entity.triggerAnim('main', 'bite')).toMatchObject({ reason: 'equals-current-chain' });
  positionsAt(entity, ticksFrom(13, 16));
  expect(controller.currentAnimation).toBeUndefined();
});

test('a trigger says when the whole file is missing, and a stop when nothing plays', () => {
  const model = new GeoModel({ animations: undefined });
  const controllers = () => [new AnimationController().triggerableAnim('bite', BITE)];
  expect(new GeoEntity(model, { controllers }).triggerAnim(null, 'bite')).toMatchObject({
    message:
      'There is no animation file to play "bite" from. Look at the diagnostics of loadAnimations.',
  });
  expect(new GeoEntity(model, { controllers: () => [] }).stopTriggeredAnim(null)).toMatchObject({
    reason: 'not-triggered',
  });
});

test("a time that is no number is refused, and does not spoil the model's clock", () => {
  const { entity } = walker();
  expect(() => entity.render(Number.NaN)).toThrow('finite number of ticks, not NaN');
  expect(positionsAt(entity, [0, 1, 5])).toEqual([0, 0, 4]);
});

test('a misspelt easing is refused', () => {
  expect(() => walker({ easing: 'easeInQuadd' as never })).toThrow('Did you mean "easeInQuad"?');
});
