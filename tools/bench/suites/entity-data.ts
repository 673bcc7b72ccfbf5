import {
  dataValue,
  DataWatcher,
  EntityIdRegistry,
  readSynchedEntries,
  readWatcherEntries,
  SynchedEntityData,
  writeSynchedEntries,
  writeWatcherEntries,
} from '@modspec/entity-data';
import type { Benchmark, Workload } from '../benchmark.js';

const PACKETS = 1000;

/** Each operation sets three of twelve entries, then packs, writes, reads and applies them. */
function packets(send: (tick: number) => number): Workload {
  function run(): number {
    let sum = 0;
    for (let tick = 0; tick < PACKETS; tick++) sum += send(tick);
    return sum;
  }
  return { operations: PACKETS, run };
}

function watcherPackets(): Workload {
  const options = { version: '1.7.10' } as const;
  const [server, client] = [new DataWatcher(options), new DataWatcher(options)];
  for (const side of [server, client]) {
    side.addObject(0, dataValue('byte', 0));
    side.addObject(1, dataValue('float', 0));
    for (let id = 2; id < 12; id++) side.addObject(id, dataValue('int', 0));
  }
  return packets((tick) => {
    server.set({ id: 0, type: 'byte' }, tick);
    server.set({ id: 1, type: 'float' }, tick / 8);
    server.set({ id: 2, type: 'int' }, tick);
    const bytes = writeWatcherEntries(server.takeChanges(), options);
    client.apply(readWatcherEntries(bytes, options).entries);
    return client.get({ id: 2, type: 'int' });
  });
}

function synchedPackets(): Workload {
  const options = { version: '1.21.1' } as const;
  const ids = new EntityIdRegistry(options);
  const flags = ids.defineId('Entity', 'byte');
  const health = ids.defineId('Entity', 'float');
  const air = ids.defineId('Entity', 'int');
  const others = Array.from({ length: 9 }, () => ids.defineId('Entity', 'int'));
  const create = (): SynchedEntityData =>
    new SynchedEntityData(ids, 'Entity', (builder) => {
      for (const accessor of [flags, health, air, ...others]) builder.define(accessor, 0);
    });
  const [server, client] = [create(), create()];
  return packets((tick) => {
    server.set(flags, tick);
    server.set(health, tick / 8);
    server.set(air, tick);
    const bytes = writeSynchedEntries(server.packDirty() ?? [], options);
    client.assignValues(readSynchedEntries(bytes, options).entries);
    return client.get(air);
  });
}

export const benchmarks: Benchmark[] = [
  { name: 'entity-data/watcher', unit: 'packets', ours: watcherPackets },
  { name: 'entity-data/synched', unit: 'packets', ours: synchedPackets },
];
