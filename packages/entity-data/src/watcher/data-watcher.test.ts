import { expect, test, vi } from 'vitest';
import { dataValue, DataWatcher, writeWatcherEntries } from '../index.js';
import { codeOf } from '../wire/bytes.fixture.js';

const create = () => new DataWatcher({ version: '1.7.10' });

const takeIds = (watcher: DataWatcher) => watcher.takeChanges().map(({ id }) => id);

test('the first change sends every entry, and later ones only their own', () => {
  const watcher = create();
  const mana = watcher.addObject(20, dataValue('int', 0));
  watcher.addObject(2, dataValue('byte', 0));
  expect(takeIds(watcher)).toEqual([]);
  watcher.set(mana, 1);
  expect(takeIds(watcher)).toEqual([2, 20]);
  watcher.set(mana, 2);
  expect(takeIds(watcher)).toEqual([20]);
});

test('an accessor narrows a number to its type', () => {
  const watcher = create();
  const flags = watcher.addObject(0, dataValue('byte', 0));
  watcher.set(flags, 200);
  expect(watcher.get(flags)).toBe(-56);
});

test('a stack that was changed in place is not noticed until it is touched', () => {
  const watcher = create();
  const stack = { id: 1, count: 1, damage: 0 };
  const held = watcher.addObject(5, dataValue('item', stack));
  stack.count = 2;
  watcher.set(held, stack);
  expect(watcher.dirty).toBe(false);
  watcher.setObjectWatched(held.id);
  expect(takeIds(watcher)).toEqual([5]);
});

test('a value of the wrong type fails only when it is written', () => {
  const watcher = create();
  watcher.addObject(0, dataValue('byte', 0));
  watcher.updateObject(0, dataValue('int', 1));
  expect(codeOf(() => writeWatcherEntries(watcher.takeChanges(), watcher))).toBe('wrong-type');
});

test.each([
  [[0, 0, 0], [-0, 0, 0], false],
  [[NaN, 0, 0], [NaN, 0, 0], true],
] as const)('rotations compare as numbers: %j to %j', (before, after, isChange) => {
  const watcher = new DataWatcher({ version: '1.8' });
  watcher.set(watcher.addObject(0, dataValue('rotations', before)), after);
  expect(watcher.dirty).toBe(isChange);
});

test.each([
  ['1.6.2', []],
  ['1.8', [[3]]],
] as const)('in %s the entity is notified of %j', (version, calls) => {
  const onUpdate = vi.fn();
  const watcher = new DataWatcher({ version }).on('update', onUpdate);
  watcher.set(watcher.addObject(3, dataValue('string', '')), 'named');
  expect(onUpdate.mock.calls).toEqual(calls);
});

test('names that the compiler did not check give coded errors', () => {
  expect(codeOf(() => new DataWatcher({ version: '1.9' as never }))).toBe('unknown-version');
  expect(codeOf(() => dataValue('constructor' as 'int', 1))).toBe('unknown-type');
});

test('an id that is no integer is refused', () => {
  expect(codeOf(() => create().addObject(Number.NaN, dataValue('int', 0)))).toBe('bad-id');
  expect(codeOf(() => create().addObjectByDataType(1.5, 'item'))).toBe('bad-id');
});
