import { compareVersions, parseVersionRange } from '@modspec/modpack';
import { defineKind } from '@modspec/spec';
import * as z from 'zod';

export const version = defineKind({
  versions: ['1.20.1', '1.16.5', '1.12.2', 'neoforge-1.21.1'],
  given: z.strictObject({
    compare: z.tuple([z.string(), z.string()]).optional(),
    range: z.string().optional(),
    versions: z.array(z.string()).default([]).describe('The versions to look for in the range.'),
  }),
  run({ given, version, spend, reject }) {
    if (given.compare && given.range === undefined) {
      return compareVersions(...given.compare, { version });
    }
    if (given.compare || given.range === undefined) return reject('Give either compare or range.');
    const range = parseVersionRange(given.range, { version });
    spend(given.versions.length * range.intervals.length);
    return given.versions.map((each) => range.contains(each));
  },
});
