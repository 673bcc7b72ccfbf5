import type { AddCommands } from '../system.js';

export const addAiTasksCommands: AddCommands = () => {};
