import { nbt, parseSnbt, printSnbt, type NbtTag } from '@modspec/core';
import { expect, test } from 'vitest';
import { AttachmentRegistry, Attachments, loadAttachments } from '../index.js';
import { codeOf } from '../wire/bytes.fixture.js';

const serializer = {
  write: nbt.int,
  read(tag: NbtTag) {
    if (tag.type !== 'int') throw new Error('no int');
    return tag.value;
  },
};

function setUp() {
  const registry = new AttachmentRegistry();
  const create = () => 0;
  const types = [
    registry.register('magic:level', { create, serializer, copyOnDeath: true }),
    registry.register('magic:mana', { create, serializer, sync: serializer }),
    registry.register('magic:combo', { create }),
  ] as const;
  const player = new Attachments(registry);
  for (const type of types) player.set(type, 5);
  const valuesOf = (entity: Attachments) => types.map((type) => entity.get(type));
  return { registry, types, player, valuesOf };
}

test('each entity makes its own default, at the first access', () => {
  const registry = new AttachmentRegistry();
  const spells = registry.register('magic:spells', { create: (): string[] => [] });
  const [first, second] = [new Attachments(registry), new Attachments(registry)];
  first.get(spells).push('spark');
  expect(second.has(spells)).toBe(false);
  expect([first.get(spells), second.get(spells)]).toEqual([['spark'], []]);
});

test('only what has a serializer is saved', () => {
  const { registry, player, valuesOf } = setUp();
  expect(printSnbt(player.save())).toBe(
    '{"neoforge:attachments":{"magic:level":5,"magic:mana":5}}',
  );
  expect(valuesOf(loadAttachments(registry, player.save()).value)).toEqual([5, 5, 0]);
});

test('death keeps what has copyOnDeath, and leaving the End all that is saved', () => {
  const { player, valuesOf } = setUp();
  expect(valuesOf(player.respawn())).toEqual([5, 0, 0]);
  expect(valuesOf(player.respawn({ wasDeath: false }))).toEqual([5, 5, 0]);
});

test('only what opts in reaches the client', () => {
  const { registry, types, player, valuesOf } = setUp();
  const client = new Attachments(registry);
  player.syncTo(client);
  expect(valuesOf(client)).toEqual([0, 5, 0]);
  player.remove(types[1]);
  player.syncTo(client);
  expect(client.has(types[1])).toBe(false);
});

test('loading reports what it drops', () => {
  const saved = parseSnbt('{"neoforge:attachments":{"old:x":1,"magic:combo":1,"magic:mana":"a"}}');
  expect(
    loadAttachments(setUp().registry, saved).diagnostics.map(({ message }) => message),
  ).toEqual([
    expect.stringContaining('is not registered'),
    expect.stringContaining('has no serializer'),
    expect.stringContaining('cannot be read (no int)'),
  ]);
});

test('a type is registered once, and belongs to its registry', () => {
  const { registry, player } = setUp();
  expect(codeOf(() => registry.register('magic:mana', { create: () => 0 }))).toBe('duplicate-key');
  expect(codeOf(() => player.get(setUp().types[0]))).toBe('unregistered-attachment');
});
