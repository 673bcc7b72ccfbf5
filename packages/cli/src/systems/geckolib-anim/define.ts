import type { AddCommands } from '../system.js';

export const addGeckolibAnimCommands: AddCommands = () => {};
