import { getPreset, runScenario } from '@modspec/ai-tasks';
import type { Demo } from '../system.js';
import { formatBlocks, formatGrid } from './timeline-text.js';

const DANCE = { name: 'Dance', priority: 3, flags: ['MOVE'], canUse: true } as const;

export const demo: Demo = {
  files: {},
  question: 'Why does a zombie that was taught to dance stop dancing?',
  answer() {
    const timeline = runScenario({
      version: '1.20.1',
      given: { goals: [...getPreset('zombie', '1.20.1').goals, DANCE] },
      when: [
        { tick: 9 },
        { set: 'ZombieAttack', canUse: true },
        { tick: 10 },
        { set: 'ZombieAttack', canUse: false },
        { tick: 6 },
      ],
    });
    const rows = timeline.rows.filter(({ name }) => name === 'ZombieAttack' || name === DANCE.name);
    return `${formatGrid({ ...timeline, rows }, 90)}\n${formatBlocks(rows)}`;
  },
};
