import type { SpecSystem } from '@modspec/spec';
import { parse, print } from './numbers.js';
import { random } from './random.js';
import { snbt } from './snbt.js';

export const coreSpecs: SpecSystem = { name: 'core', kinds: { snbt, random, print, parse } };
