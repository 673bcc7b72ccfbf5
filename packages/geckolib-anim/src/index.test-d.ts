import { expectTypeOf, test } from 'vitest';
import { ease, loadAnimations, type BakedAnimations, type ParticleMarker } from './index.js';
import * as v3 from './v3/index.js';
import * as v4 from './v4/index.js';
import * as v5 from './v5/index.js';

test('versions and easings are unions, and a file may fail to load', () => {
  expectTypeOf(loadAnimations('').value).toEqualTypeOf<BakedAnimations | undefined>();
  // @ts-expect-error This version is not modelled.
  loadAnimations('', { version: '4.7' });
  // @ts-expect-error Parsed JSON has lost the order of its keyframes.
  loadAnimations({ animations: {} });
  // @ts-expect-error There is no such easing.
  ease('easeInWobble', 0.5);
});

test('each version has its own answers, states and chains', () => {
  expectTypeOf(
    new v5.AnimationController({ handler: () => 'PAUSE' }).state,
  ).toEqualTypeOf<v5.PlayState>();
  expectTypeOf<v3.AnimationController>().not.toHaveProperty('triggerableAnim');
  // @ts-expect-error Only version 5 can pause.
  new v4.AnimationController({ handler: () => 'PAUSE' });
  // @ts-expect-error Version 3 takes an AnimationBuilder.
  new v3.AnimationController().setAnimation(v4.RawAnimation.begin());
  const model = new v4.GeoModel({ animations: undefined });
  // @ts-expect-error A model of 4 takes no controller of 5.
  new v4.GeoEntity(model, { controllers: () => [new v5.AnimationController()] });
});

test('events are typed', () => {
  const controller = new v4.AnimationController();
  controller.on('particle', ({ marker }) => expectTypeOf(marker).toEqualTypeOf<ParticleMarker>());
  controller.on('state', ({ to }) => expectTypeOf(to).toEqualTypeOf<v4.ControllerState>());
  // @ts-expect-error There is no such event.
  controller.on('finish', () => {});
});

test('a server gives what its channel gives, and only a failure has a reason', () => {
  const server = new v4.GeoServer({ send: (message) => new v4.GeoClient().receive(message) });
  const result = server.triggerAnim({ entity: 1 }, null, 'bite');
  expectTypeOf(result).not.toHaveProperty('reason');
  if (result.outcome !== 'reached') expectTypeOf(result.message).toBeString();
});
