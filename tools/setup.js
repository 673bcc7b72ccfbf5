// Installs and builds whatever is out of date. Plain JavaScript, as it runs before any install.
// Usage: node tools/setup.js [install] [clean] [build] [<tool folder with its own dependencies>…]
import { spawnSync } from 'node:child_process';
import { createHash } from 'node:crypto';
import fs from 'node:fs';
import path from 'node:path';
import { fileURLToPath } from 'node:url';

const root = fileURLToPath(new URL('..', import.meta.url));
const packages = fs
  .readdirSync(path.join(root, 'packages'))
  .map((name) => path.join(root, 'packages', name))
  .filter((folder) => fs.existsSync(path.join(folder, 'package.json')));

/**
 * Runs a command with all its output on standard error, which keeps `--json` output clean.
 * @param {string} command
 * @param {string} cwd
 */
function run(command, cwd) {
  const { status } = spawnSync(command, { cwd, shell: true, stdio: ['ignore', 2, 2] });
  if (status === 0) return;
  console.error(`Set-up stopped: "${command}" failed.`);
  process.exit(2);
}

/**
 * Does the work unless the stamp file shows that it was last done for this very state.
 * @param {string} stamp
 * @param {() => string} describeState
 * @param {() => void} work
 */
function whenChanged(stamp, describeState, work) {
  const digest = () => createHash('sha256').update(describeState()).digest('hex');
  if (fs.existsSync(stamp) && fs.readFileSync(stamp, 'utf8') === digest()) return;
  work();
  fs.writeFileSync(stamp, digest());
}

/** @param {string} folder */
function install(folder) {
  const lockfile = () => fs.readFileSync(path.join(folder, 'package-lock.json'), 'utf8');
  whenChanged(path.join(folder, 'node_modules/.modspec-installed'), lockfile, () => {
    console.error('Installing dependencies…');
    run('npm ci --include=dev --ignore-scripts --no-audit --no-fund --loglevel=error', folder);
  });
}

/** @param {string} folder */
function describeBuild(folder) {
  const source = path.join(folder, 'src');
  const times = fs
    .readdirSync(source, { recursive: true, encoding: 'utf8' })
    .map((file) => `${file} ${fs.statSync(path.join(source, file)).mtimeMs}`);
  return [fs.existsSync(path.join(folder, 'dist/index.js')), ...times].join('\n');
}

export function build() {
  install(root);
  const state = () => packages.map(describeBuild).join('\n');
  whenChanged(path.join(root, 'node_modules/.modspec-built'), state, () => {
    console.error('Building…');
    run('node node_modules/typescript/bin/tsc -b tsconfig.build.json', root);
  });
}

function clean() {
  for (const folder of packages) {
    fs.rmSync(path.join(folder, 'dist'), { recursive: true, force: true });
  }
}

if (fs.realpathSync(process.argv[1] ?? '.') === fileURLToPath(import.meta.url)) {
  for (const step of process.argv.slice(2)) {
    if (step === 'install') install(root);
    else if (step === 'clean') clean();
    else if (step === 'build') build();
    else install(path.join(root, step));
  }
}
