import { checkCapacitorFiles, readCapacitor } from '@modspec/capacitor';
import type { Demo } from '../system.js';
import { compareWithTiers, formatValues } from './value-table.js';

const TAG = '{eiocap:{level:1.5f,energy_use:3f}}';

export const demo: Demo = {
  files: {
    'config/enderio/recipes/user/machines.xml': `<recipes>
  <capacitor key="enderio:block_sag_mill/use" base="25" scaler="POWER"/>
  <capacitor key="enderio:block_sag_mill/bufer" base="250000" scaler="POWER"/>
</recipes>
`,
    'scripts/capacitors.zs': `val turbo = <minecraft:blaze_rod>.withTag({eiocap: {level: 4}});
`,
  },
  question: `What does ${TAG} do in this pack's SAG mill?`,
  answer(pack) {
    const { config } = checkCapacitorFiles([pack]);
    const capacitor = readCapacitor({ nbt: TAG }, { config });
    return formatValues(capacitor ? compareWithTiers(capacitor, ['block_sag_mill'], config) : []);
  },
};
