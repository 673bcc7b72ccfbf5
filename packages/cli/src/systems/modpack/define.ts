import type { AddCommands } from '../system.js';

export const addModpackCommands: AddCommands = () => {};
