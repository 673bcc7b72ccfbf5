import { addCapacitorCommands } from './capacitor/define.js';
import type { AddCommands } from './system.js';

export const SYSTEM_COMMANDS: readonly AddCommands[] = [addCapacitorCommands];
