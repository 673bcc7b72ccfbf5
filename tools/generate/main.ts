// Writes the files that are derived from the code. With --check it only says which are stale.
// Usage: npm run generate -- [--check] [<package>…]
import { existsSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { dirname, join, relative } from 'node:path';
import { parseArgs } from 'node:util';
import { PACKAGES, ROOT } from '../workspace.js';
import { apiReports } from './api-reports.js';
import { diagnosticsPage } from './diagnostics-page.js';
import { jsonSchemas } from './json-schemas.js';

const { values, positionals } = parseArgs({
  options: { check: { type: 'boolean' } },
  allowPositionals: true,
});
const chosen = PACKAGES.filter(
  ({ name }) => positionals.length === 0 || positionals.includes(name),
);

const files = new Map([
  ...chosen.flatMap(apiReports),
  ...(await Promise.all(chosen.map(jsonSchemas))).flat(),
]);
if (positionals.length === 0) files.set(join(ROOT, 'docs/diagnostics.md'), diagnosticsPage());

for (const [file, text] of files) {
  if (existsSync(file) && readFileSync(file, 'utf8') === text) continue;
  if (values.check) {
    console.error(`${relative(ROOT, file)} is out of date. Run "npm run generate".`);
    process.exitCode = 1;
  } else {
    mkdirSync(dirname(file), { recursive: true });
    writeFileSync(file, text);
    console.log(`Wrote ${relative(ROOT, file)}`);
  }
}
