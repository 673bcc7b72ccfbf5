import {
  DataWatcher,
  readWatcherEntries,
  writeWatcherEntries,
  type DataValue,
  type WatcherType,
} from '@modspec/entity-data';
import { defineKind } from '@modspec/spec';
import * as z from 'zod';
import { attempt, hex, on, sidesOf, toHex, type Side, type StepResult } from './steps.js';
import { describeValue, readValue, value } from './values.js';

const id = z.int32();
const type = z.enum(['byte', 'short', 'int', 'float', 'string', 'item', 'pos', 'rotations']);

const step = z.union([
  z.strictObject({ add: id, value, on }),
  z.strictObject({ addByType: id, type, on }),
  z.strictObject({ set: id, value, on }),
  z.strictObject({ touch: id, on }),
  z.strictObject({ get: id, type, on }),
  z.strictObject({ send: z.enum(['changes', 'all']) }),
  z.strictObject({ receive: hex }),
]);

export const watcher = defineKind({
  versions: ['1.6.2', '1.7.10', '1.8'],
  given: z.strictObject({}),
  step,
  run({ version, when, limits, spend }) {
    const notified: Record<Side, number[]> = { server: [], client: [] };
    const create = (side: Side): DataWatcher =>
      new DataWatcher({ version }).on('update', (updated) => notified[side].push(updated));
    const sides = { server: create('server'), client: create('client') };

    function receive(bytes: Uint8Array, result: StepResult): void {
      const { entries, unread } = readWatcherEntries(bytes, { version, limits });
      Object.assign(result, { read: entries.map((entry) => entry.id), unread });
      sides.client.apply(entries);
    }

    function send(what: 'changes' | 'all', result: StepResult): void {
      const entries = what === 'all' ? sides.server.getAllWatched() : sides.server.takeChanges();
      const bytes = writeWatcherEntries(entries, { version, limits });
      spend(bytes.length);
      result['hex'] = toHex(bytes);
      receive(bytes, result);
    }

    function runStep(each: z.infer<typeof step>, result: StepResult): void {
      if ('send' in each) return send(each.send, result);
      if ('receive' in each) return receive(each.receive, result);
      const target = sides[each.on ?? 'server'];
      if ('get' in each) {
        const found = target.get({ id: each.get, type: each.type });
        result['value'] = describeValue(
          found === null ? null : ({ type: each.type, value: found } as DataValue),
        );
      } else if ('set' in each || 'touch' in each) {
        if ('set' in each) target.updateObject(each.set, readValue(each.value, spend));
        else target.setObjectWatched(each.touch);
        result['dirty'] = target.dirty;
      } else {
        for (const side of sidesOf(each)) {
          // A case may pass what the compiler would refuse, to see the game refuse it.
          if ('add' in each)
            sides[side].addObject(each.add, readValue(each.value, spend) as DataValue<WatcherType>);
          else sides[side].addObjectByDataType(each.addByType, each.type);
        }
        result['ok'] = true;
      }
    }

    const results = when.map((each) => attempt((result) => runStep(each, result)));
    const client = sides.client
      .getAllWatched()
      .map((entry) => [entry.id, describeValue(entry.value)]);
    return { results, client, notified };
  },
});
