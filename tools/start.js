// `npm start`: sets up what is missing, then runs the modspec command, by default its demo.
import { build } from './setup.js';

build();
// npm runs scripts in the project's root, but the user's paths are relative to where they stood.
process.chdir(process.env['INIT_CWD'] ?? '.');
if (process.argv.length === 2) process.argv.push('demo');
await import(new URL('../packages/cli/dist/bin.js', import.meta.url).href);
