import { expect, test } from 'vitest';
import { animationsOf, CREATURE } from '../files.fixture.js';
import {
  AnimationController,
  GeoBlockEntity,
  GeoClient,
  GeoEntity,
  GeoItem,
  GeoModel,
  GeoServer,
  RawAnimation,
} from '../v4/index.js';
import type { TriggerMessage } from '../v4/index.js';

const controllers = () => [
  new AnimationController({ name: 'main' }).triggerableAnim(
    'bite',
    RawAnimation.begin().thenPlay('bite'),
  ),
];

function setUp(version: '4.8.4' | '4.9.2' = '4.9.2') {
  const model = new GeoModel({ animations: animationsOf(CREATURE, version) });
  const client = new GeoClient();
  const server = new GeoServer({ send: (message) => client.receive(message) });
  return { model, client, server, item: new GeoItem(model, { name: 'my_mod:jaw', controllers }) };
}

test('messages survive JSON, and can wait in a queue', () => {
  const { client, item } = setUp();
  const queue: string[] = [];
  const server = new GeoServer({
    send: (message) => queue.push(JSON.stringify(message)),
    lastId: 2n ** 60n,
  });
  const id = server.getOrAssignId({});
  server.triggerArmorAnim({ item: item.name, id }, 'main', 'bite');

  client.registerSyncedAnimatable(item);
  client.receive(JSON.parse(queue[0]!) as TriggerMessage);
  const isTriggered = (each: bigint) =>
    item.getManager(each).getController('main').isPlayingTriggeredAnimation;
  expect([isTriggered(id), isTriggered(-id)]).toEqual([false, true]);
  expect(server.lastId).toBe(2n ** 60n + 1n);
});

test('a message for an item that was never registered is dropped', () => {
  const { server, item } = setUp();
  expect(server.triggerAnim({ item: item.name, id: 1n }, 'main', 'bite')).toMatchObject({
    outcome: 'dropped',
    reason: 'not-registered',
  });
});

test('an entity is reached only while the client has it', () => {
  const { model, client, server } = setUp();
  const entity = new GeoEntity(model, { id: 7, controllers });
  client.addEntity(entity);
  expect(server.triggerAnim({ entity: 7 }, null, 'bite')).toEqual({
    outcome: 'reached',
    controller: 'main',
  });
  client.removeEntity(entity);
  expect(server.stopTriggeredAnim({ entity: 7 }, null)).toMatchObject({ reason: 'unknown-entity' });
});

test('4.8.4 has its own ids for worn armor', () => {
  expect(setUp('4.8.4').item.getId({}, { slot: 'feet', wearer: 2 })).toBe(26n ** 3n * -3n);
});

test('a second entity with the same id is refused, and does not displace the first', () => {
  const { model, client, server } = setUp();
  const bat = new GeoEntity(model, { controllers });
  const wolf = new GeoEntity(setUp().model, { controllers });
  client.addEntity(bat);
  expect(() => client.addEntity(wolf)).toThrow('another entity 1');
  client.removeEntity(wolf);
  server.triggerAnim({ entity: bat.id }, null, 'bite');
  expect(bat.manager.getController('main').isPlayingTriggeredAnimation).toBe(true);
});

test('a block entity is found by its position, though another has the same hash', () => {
  const { model, client, server } = setUp();
  const blocks = [
    new GeoBlockEntity(model, { position: [31, 0, 0], controllers }),
    new GeoBlockEntity(model, { position: [0, 1, 0], controllers }),
  ];
  for (const block of blocks) client.addEntity(block);
  server.triggerAnim({ block: [31, 0, 0] }, null, 'bite');
  expect(blocks.map(({ id }) => id)).toEqual([31, 31]);
  expect(
    blocks.map(({ manager }) => manager.getController('main').isPlayingTriggeredAnimation),
  ).toEqual([true, false]);
});

test('an id that comes as a number means the same stack', () => {
  const { item } = setUp();
  expect(item.getManager(1 as never)).toBe(item.getManager(1n));
});
