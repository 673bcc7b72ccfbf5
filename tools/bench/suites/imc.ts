import { runMessages, parseMessageNbt } from '@modspec/imc';
import type { Benchmark } from '../benchmark.js';

/** A pack's IMC list: 20 messages of each of five kinds. */
const LINES = Array.from({ length: 20 }, (_, index) => [
  `HEE:DragonEssence:AddRecipe {"input":{"id":"gears:cog${index}"},"output":{"id":"~hee:end_powder","tag":{"display":{"Name":"Dust"}}},"cost":12}`,
  `HEE:Mobs:SetEnergy {"id":"Gears.Golem${index}","units":2.5}`,
  `HEE:ExperienceTable:AddItem {"item":{"id":"gears:gem${index}","damage":1},"bottles":3}`,
  `HEE:World:LootAdd {"list":"HomelandCache","item":{"id":"gears:cog${index}","count":[1,4],"weight":10}}`,
  `HEE:DecompositionTable:Blacklist {"pattern":{"id":"mod${index}:*"}}`,
]).flat();

const TEXTS = LINES.map((line) => line.slice(line.indexOf(' ') + 1));

export const benchmarks: Benchmark[] = [
  {
    name: 'imc/parse',
    unit: 'texts',
    ours: () => ({
      operations: TEXTS.length,
      run: () => TEXTS.reduce((fields, text) => fields + parseMessageNbt(text).value.size, 0),
    }),
  },
  {
    name: 'imc/run',
    unit: 'messages',
    ours: () => ({ operations: LINES.length, run: () => runMessages(LINES).log.length }),
  },
];
