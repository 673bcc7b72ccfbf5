import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import {
  dataValue,
  EntityIdRegistry,
  readSynchedEntries,
  SynchedEntityData,
  writeSynchedEntries,
  type SynchedDataVersion,
} from '../index.js';
import { codeOf, fromHex, toHex } from '../wire/bytes.fixture.js';

function createCow(version: SynchedDataVersion = '1.21.1') {
  const ids = new EntityIdRegistry({ version, classes: { Cow: 'Entity' } });
  const milk = ids.defineId('Cow', 'int');
  return {
    ids,
    milk,
    cow: new SynchedEntityData(ids, 'Cow', (builder) => builder.define(milk, 0)),
  };
}

test('a change travels from the server to the client', () => {
  const { milk, cow: server } = createCow();
  const { cow: client } = createCow();
  server.set(milk, 300);
  const bytes = writeSynchedEntries(server.packDirty() ?? [], server);
  expect(toHex(bytes)).toBe('0001ac02ff');
  client.assignValues(readSynchedEntries(bytes, client).entries);
  expect([client.get(milk), client.dirty, server.packDirty()]).toEqual([300, false, undefined]);
});

test('an equal value is sent only by force', () => {
  const { milk, cow } = createCow();
  cow.set(milk, 0);
  expect(cow.dirty).toBe(false);
  cow.set(milk, 0, { force: true });
  expect(cow.packDirty()).toHaveLength(1);
  expect(cow.getNonDefaultValues()).toBeUndefined();
});

test("another class's accessor finds the entry, and fails on its type", () => {
  expect(codeOf(() => createCow().cow.get({ id: 0, type: 'string' }))).toBe('wrong-type');
});

test.each([
  ['1.20.1', 254],
  ['1.21.1', 255],
] as const)('after one id too many the last id in %s is %i', (version, lastId) => {
  const { ids } = createCow(version);
  while (!codeOf(() => ids.defineId('Cow', 'byte')));
  expect(ids.getLastId('Cow')).toBe(lastId);
});

describe('the classes', () => {
  const define = (classes: Record<string, string>, className: string) =>
    new EntityIdRegistry({ version: '1.21.1', classes }).defineId(className, 'int');

  test('must be declared, and lead to Entity', () => {
    expect(() => define({ Zombie: 'Entity' }, 'Zombi')).toThrow('Did you mean "Zombie"?');
    expect(codeOf(() => define({ A: 'B', B: 'A' }, 'Entity'))).toBe('class-cycle');
    expect(codeOf(() => define({}, 'constructor'))).toBe('unknown-class');
  });

  test('may have any name', () => {
    expect(define({ ['__proto__']: 'Entity' }, '__proto__').id).toBe(0);
  });
});

describe('the wire', () => {
  const options = { version: '1.20.1' } as const;

  test.each([
    ['00 07 00 ff', 'unmodelled-type'],
    ['00 1c 00 ff', 'unknown-type'],
    [`00 02 ${'ff'.repeat(11)}`, 'varint-too-long'],
    ['00 04 ffffffff0f', 'negative-length'],
  ])('refuses %s as %s', (hex, code) => {
    expect(codeOf(() => readSynchedEntries(fromHex(hex), options))).toBe(code);
  });

  test('cannot carry an optional -1', () => {
    const value = dataValue('optionalInt', -1);
    const bytes = writeSynchedEntries([{ id: 0, type: 'optionalInt', value }], options);
    expect(readSynchedEntries(bytes, options).entries[0]?.value?.value).toBeNull();
  });

  test('gives back what was written', () => {
    const values = fc.oneof(
      fc.integer().map((value) => dataValue('int', value)),
      fc.bigInt().map((value) => dataValue('long', value)),
      fc.nat().map((value) => dataValue('optionalInt', value)),
      fc.string({ unit: 'binary' }).map((value) => dataValue('string', value)),
    );
    fc.assert(
      fc.property(fc.array(values), (list) => {
        const entries = list.map((value, id) => ({ id, type: value.type, value }));
        const bytes = writeSynchedEntries(entries, options);
        expect(readSynchedEntries(bytes, options)).toEqual({ entries, unread: 0 });
      }),
      { seed: 7 },
    );
  });

  test('reads any bytes, or gives a coded error', () => {
    fc.assert(
      fc.property(fc.uint8Array(), (bytes) => {
        expect(() => codeOf(() => readSynchedEntries(bytes, options))).not.toThrow();
      }),
      { seed: 7, numRuns: 500 },
    );
  });
});
