import { field } from '@modspec/spec';
import * as z from 'zod';
import { float, int, packs, text } from './given.js';

const registry = z.string().describe('Such as relic_affix, or the full id of a custom registry.');
const times = z.int().nonnegative();

const affix = z.strictObject({ id: text.default(null), p: int.default(0) });
const relic = z
  .strictObject({
    affixes: z.array(affix),
    implicit: affix.nullable(),
    rar: text,
    type: text,
    uses: int,
  })
  .partial();
const savedRelic = z.union([z.string(), relic]);
const slots = z.array(savedRelic.nullable());

const roll = z.strictObject({ rarity: z.string(), type: z.string() }).partial();
const map = z
  .strictObject({
    slots: int,
    uber: z.boolean(),
    playerChance: float,
    playerWeight: field.map(float),
    blocked: z.array(z.string()),
  })
  .partial();

const actions = z.strictObject({
  pick: z.array(int),
  range: z.tuple([int, int]),
  chance: float,
  list: registry,
  random: registry,
  get: z.tuple([registry, text]),
  order: z.array(registry),
  report: registry,
  roll,
  rolls: roll.extend({ times }),
  value: z.strictObject({ min: float, max: float, p: int }),
  add: z.array(z.tuple([text, float])),
  equip: slots,
  stat: text,
  canPlace: z.strictObject({ slots, slot: int, relic: savedRelic }),
  save: relic,
  parse: z.string(),
  tooltip: z.tuple([text, float]),
  label: z.tuple([registry, text]),
  map,
  maps: map.extend({ times }),
});

const ONE_ACTION = 'a step has exactly one key';
const hasOneKey = (step: object): boolean => Object.keys(step).length === 1;

const clientStep = actions.partial().refine(hasOneKey, ONE_ACTION);
const serverActions = actions.extend({ reload: packs, client: z.array(clientStep) });

export const step = serverActions.partial().refine(hasOneKey, ONE_ACTION);

export type Actions = z.infer<typeof serverActions>;
export type Step = Partial<Actions>;
