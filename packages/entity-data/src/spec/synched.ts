import { ModspecError } from '@modspec/core';
import { readSynchedEntries, writeSynchedEntries } from '@modspec/entity-data';
import { defineKind, field } from '@modspec/spec';
import * as z from 'zod';
import { attempt, hex, on, sidesOf, toHex, type Side, type StepResult } from './steps.js';
import { SynchedSide } from './synched-side.js';
import { describeValue, readValue, value } from './values.js';

const name = z.string();
const type = z.enum([
  'byte',
  'int',
  'long',
  'float',
  'string',
  'boolean',
  'optionalInt',
  'unregistered',
]);

const step = z.union([
  z.strictObject({ defineId: name, class: name, type, times: z.int().positive().optional(), on }),
  z.strictObject({ create: name, define: z.array(z.tuple([name, value])), on }),
  z.strictObject({ set: name, value, force: z.boolean().optional(), on }),
  z.strictObject({ get: name, on }),
  z.strictObject({ send: z.enum(['changes', 'nonDefault']) }),
  z.strictObject({ receive: hex }),
]);

export const synched = defineKind({
  versions: ['1.20.1', '1.21.1'],
  given: z.strictObject({ classes: field.map(name).optional() }),
  step,
  run({ version, given: { classes }, when, spend, reject }) {
    let stepIndex = 0;
    const rejectStep = (reason: string): never => reject(reason, ['when', stepIndex]);
    const sides = { server: createSide('server'), client: createSide('client') };

    function createSide(side: Side): SynchedSide {
      try {
        return new SynchedSide(side, { version, classes }, rejectStep);
      } catch (error) {
        if (!(error instanceof ModspecError)) throw error;
        return reject(error.message, ['given', 'classes']);
      }
    }

    function declared(className: string): string {
      spend(classes?.size ?? 0);
      if (className === 'Entity' || classes?.has(className)) return className;
      return rejectStep(`"${className}" is not among given.classes`);
    }

    function receive(bytes: Uint8Array, result: StepResult): void {
      const { entries } = readSynchedEntries(bytes, { version });
      result['read'] = entries.map(({ id }) => id);
      sides.client.entity.assignValues(entries);
    }

    function send(what: 'changes' | 'nonDefault', result: StepResult): void {
      const { entity } = sides.server;
      const entries = what === 'changes' ? entity.packDirty() : entity.getNonDefaultValues();
      const bytes = entries && writeSynchedEntries(entries, { version });
      spend(bytes?.length ?? 0);
      result['hex'] = bytes ? toHex(bytes) : null;
      if (bytes) receive(bytes, result);
    }

    function runStep(each: z.infer<typeof step>, result: StepResult): void {
      if ('send' in each) return send(each.send, result);
      if ('receive' in each) return receive(each.receive, result);
      const target = sides[each.on ?? 'server'];
      if ('defineId' in each) {
        // The library ends the loop, at the highest id.
        [result['id']] = sidesOf(each).map((side) =>
          sides[side].defineIds(each.defineId, declared(each.class), each.type, each.times ?? 1),
        );
      } else if ('create' in each) {
        const defaults = each.define.map(
          ([key, initial]) => [key, readValue(initial, spend)] as const,
        );
        for (const side of sidesOf(each)) sides[side].create(declared(each.create), defaults);
        result['ok'] = true;
      } else if ('set' in each) {
        target.entity.setValue(target.accessor(each.set).id, readValue(each.value, spend), each);
        result['dirty'] = target.entity.dirty;
      } else {
        result['value'] = describeValue(target.entity.getValue(target.accessor(each.get).id));
      }
    }

    const results = when.map((each, index) => {
      stepIndex = index;
      return attempt((result) => runStep(each, result));
    });
    return { results, notified: { server: sides.server.notified, client: sides.client.notified } };
  },
});
