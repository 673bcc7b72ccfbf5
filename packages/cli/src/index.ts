export type { Stream, Terminal } from './output/output.js';
export { runCli } from './program.js';
