import type { AddCommands } from '../system.js';

export const addRelicCommands: AddCommands = () => {};
