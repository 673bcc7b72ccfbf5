import { expect, test } from 'vitest';
import { animationsOf, CREATURE, positionsAt } from '../files.fixture.js';
import {
  AnimationBuilder,
  AnimationController,
  GeckoLibNetwork,
  GeoEntity,
  GeoItem,
  GeoModel,
} from './index.js';
import type { SyncMessage } from './index.js';

const createModel = () => new GeoModel({ animations: animationsOf(CREATURE, '3.1.40') });
const playing = (chain: AnimationBuilder) => () => [
  new AnimationController({ handler: (state) => state.setAndContinue(chain) }),
];

test("one instance's loop type leaks to another", () => {
  const model = createModel();
  const looper = new GeoEntity(model, {
    controllers: playing(new AnimationBuilder().loop('walk')),
  });
  positionsAt(looper, [0, 1]);
  new GeoEntity(model, { controllers: playing(new AnimationBuilder().playOnce('walk')) }).render(2);
  looper.render(12);
  expect(looper.manager.controllers[0]?.state).toBe('Stopped');
});

test('an entity that is not living moves in whole ticks', () => {
  const entity = new GeoEntity(createModel(), {
    living: false,
    controllers: playing(new AnimationBuilder().loop('walk')),
  });
  expect(positionsAt(entity, [50, 51, 53.25, 53.75])).toEqual([0, 0, 2, 2]);
});

test('a sync crosses the channel as JSON, and reaches the held stack but not worn armor', () => {
  const item = new GeoItem(createModel(), {
    name: 'JackItem',
    controllers: () => [
      new AnimationController({ name: 'pop', transitionTicks: 1, handler: () => 'CONTINUE' }),
    ],
    onAnimationSync: (manager) =>
      manager.getController('pop').setAnimation(new AnimationBuilder().playOnce('bite')),
  });
  const client = new GeckoLibNetwork({ side: 'client' });
  const server = new GeckoLibNetwork({
    send: (message) => client.receive(JSON.parse(JSON.stringify(message)) as SyncMessage),
  });
  for (const side of [client, server]) side.registerSyncable(item);

  const stack = { item: 'my_mod:jack' };
  server.syncAnimation(item, server.guaranteeIDForStack(stack), 0);
  const worn = { slot: 'head', wearer: 1 } as const;
  expect(stack).toEqual({ item: 'my_mod:jack', tag: { GeckoLibID: 0 } });
  expect(positionsAt({ render: (tick) => item.render(stack, tick) }, [0, 1, 3])).toEqual([
    0, 100, 102,
  ]);
  expect(positionsAt({ render: (tick) => item.render(stack, tick, { worn }) }, [0, 1, 3])).toEqual([
    0, 0, 0,
  ]);
});

test('a boolean says whether to loop, as in the wiki', () => {
  const { stages } = new AnimationBuilder().addAnimation('walk', false).addAnimation('bite', true);
  expect(stages.map(({ loop }) => loop)).toEqual(['play_once', 'loop']);
});
