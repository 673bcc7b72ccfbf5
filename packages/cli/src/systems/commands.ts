import { addAiTasksCommands } from './ai-tasks/define.js';
import { addCapacitorCommands } from './capacitor/define.js';
import { addGeckolibAnimCommands } from './geckolib-anim/define.js';
import { addModpackCommands } from './modpack/define.js';
import { addRelicCommands } from './relic/define.js';
import type { AddCommands } from './system.js';

export const SYSTEM_COMMANDS: readonly AddCommands[] = [
  addCapacitorCommands,
  addAiTasksCommands,
  addRelicCommands,
  addGeckolibAnimCommands,
  addModpackCommands,
];
