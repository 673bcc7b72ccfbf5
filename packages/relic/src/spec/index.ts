import { JavaRandom } from '@modspec/core';
import { defineKind, type SpecSystem } from '@modspec/spec';
import { given } from './given.js';
import { play } from './play.js';
import { startServer } from './start.js';
import { step } from './steps.js';

/** Every kind starts a server and runs steps on it. The kind only says what a file is about. */
const scenario = defineKind({
  versions: ['2.1.12'],
  given,
  step,
  run: (input) =>
    play(startServer(input), input.when, new JavaRandom(input.given.seed ?? 0n), input),
});

const KINDS = ['random', 'load', 'sync', 'stats', 'roll', 'equip', 'map', 'corpus', 'odds'];

export const relicSpecs: SpecSystem = {
  name: 'relic',
  kinds: Object.fromEntries(KINDS.map((kind) => [kind, scenario])),
};
