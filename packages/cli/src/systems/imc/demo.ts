import { loadImcConfig, runMessages } from '@modspec/imc';
import { table } from '../../output/layout.js';
import type { Demo } from '../system.js';

const CONFIG = 'config/HardcoreEnderExpansion.cfg';

export const demo: Demo = {
  files: {
    [CONFIG]: `general {
    S:IMC <
        HEE:ExperienceTable:AddItem {"item":{"id":"blaze_rod"},"bottles":2}
        HEE:DragonEssence:RemoveRecipe {"type":"input","search":{"id":"ender_eye"},"limit":0}
        HEE:Mobs:SetGooimmune {"id":"Blaze"}
     >
}
`,
  },
  question: "What becomes of this pack's three messages to Hardcore Ender Expansion?",
  answer(pack) {
    const { results } = runMessages(loadImcConfig(pack.read(CONFIG)).value.lines);
    return table(results.map(({ status, reason }) => [status, reason]));
  },
};
