import * as z from 'zod';
import { compound } from './tags.js';

export const versions = ['hee-1.7.10'];

export const stack = z.strictObject({
  id: z.string(),
  damage: z.int32().default(0),
  count: z.int32().default(1),
  tag: compound.optional(),
});
