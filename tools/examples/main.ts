// Runs the examples in the READMEs and docs against the built packages.
// Usage: npm run check:examples -- [<markdown file>…]
import { existsSync, mkdirSync, readdirSync, rmSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { PACKAGES, ROOT } from '../workspace.js';
import { readBlocks } from './blocks.js';
import { checkSession, checkSpecFile } from './commands.js';
import { checkPrograms } from './programs.js';

const docs = readdirSync(join(ROOT, 'docs')).filter((name) => name.endsWith('.md'));
const everyPage = [
  join(ROOT, 'README.md'),
  ...PACKAGES.map(({ folder }) => join(folder, 'README.md')),
  ...docs.map((name) => join(ROOT, 'docs', name)),
].filter((page) => existsSync(page));
const chosen = process.argv.slice(2).map((page) => resolve(page));
const blocks = (chosen.length > 0 ? chosen : everyPage).flatMap(readBlocks);

const scratch = join(ROOT, '.tmp/examples');
rmSync(scratch, { recursive: true, force: true });
mkdirSync(scratch, { recursive: true });

const programs = blocks.filter(({ language }) => language === 'ts');
const sessions = blocks.filter(({ language }) => language === 'console');
const specs = blocks.filter(
  ({ language, code }) => language.startsWith('json') && /"spec": 1/.test(code),
);
checkPrograms(programs, scratch);
for (const block of sessions) checkSession(block);
for (const block of specs) checkSpecFile(block, scratch);
console.log(
  `Examples hold: ${programs.length} programs, ${sessions.length} sessions, ${specs.length} spec files.`,
);
