import {
  DeferredRegister,
  Event,
  EventBus,
  ForgeRegistry,
  Item,
  loadMods,
  Registries,
  ResourceLocation,
} from '@modspec/registry';
import { Identifier, Registry } from 'deepslate/core';
import { EventEmitter } from 'eventemitter3';
import type { Benchmark, Measurement, Workload } from '../benchmark.js';
import { measureRates } from '../timing.js';

const NAMES = Array.from({ length: 1000 }, (_, index) => `mod_${index % 20}:thing_${index}`);
const POSTS = 1000;

class TickEvent extends Event {
  readonly ticks = 1;
}

export const benchmarks: Benchmark[] = [
  {
    name: 'registry/get',
    unit: 'look-ups',
    ours() {
      const registry = new ForgeRegistry(Registries.ITEM);
      for (const name of NAMES) registry.register(name, new Item());
      const names = NAMES.map((name) => ResourceLocation.parse(name));
      return {
        operations: names.length,
        run() {
          let found = 0;
          for (const name of names) if (registry.getValue(name)) found++;
          return found;
        },
      };
    },
    peer: {
      name: 'deepslate',
      setUp() {
        const registry = new Registry<Item>(Identifier.create('item'));
        for (const name of NAMES) registry.register(Identifier.parse(name), new Item());
        const names = NAMES.map((name) => Identifier.parse(name));
        return {
          operations: names.length,
          run() {
            let found = 0;
            for (const name of names) if (registry.get(name)) found++;
            return found;
          },
        };
      },
    },
  },
  {
    name: 'registry/post',
    unit: 'events',
    ours() {
      const bus = new EventBus();
      const { listeners, total } = threeListeners();
      for (const listener of listeners) bus.addListener(TickEvent, listener);
      const event = new TickEvent();
      return {
        operations: POSTS,
        run() {
          for (let count = 0; count < POSTS; count++) bus.post(event);
          return total();
        },
      };
    },
    peer: {
      name: 'eventemitter3',
      setUp() {
        const emitter = new EventEmitter<{ tick: [TickEvent] }>();
        const { listeners, total } = threeListeners();
        for (const listener of listeners) emitter.on('tick', listener);
        const event = new TickEvent();
        return {
          operations: POSTS,
          run() {
            for (let count = 0; count < POSTS; count++) emitter.emit('tick', event);
            return total();
          },
        };
      },
    },
  },
  { name: 'registry/register', unit: 'registrations', ours: () => loadItems(100_000) },
];

export const measurements: Measurement[] = [
  {
    name: 'registry/scaling',
    measure() {
      const [small = 0, large = 0] = measureRates([loadItems(10_000), loadItems(100_000)]);
      return `100,000 registrations take ${((10 * small) / large).toFixed(1)} times as long as 10,000`;
    },
  },
];

function threeListeners(): { listeners: ((event: TickEvent) => void)[]; total: () => number } {
  let sum = 0;
  const listeners = [
    ({ ticks }: TickEvent): void => void (sum = (sum + ticks) | 0),
    ({ ticks }: TickEvent): void => void (sum ^= ticks),
    ({ ticks }: TickEvent): void => void (sum = (sum - ticks) | 0),
  ];
  return { listeners, total: () => sum };
}

/** A whole load of one mod: declaring, the events, the holder passes and the final checks. */
function loadItems(count: number): Workload {
  const paths = Array.from({ length: count }, (_, index) => `item_${index}`);
  return {
    operations: count,
    run() {
      const items = DeferredRegister.create(Registries.ITEM, 'bench');
      for (const path of paths) items.register(path, () => new Item());
      const { value } = loadMods([
        { id: 'bench', construct: ({ modBus }) => items.attach(modBus) },
      ]);
      return value.getRegistry(Registries.ITEM).size;
    },
  };
}
