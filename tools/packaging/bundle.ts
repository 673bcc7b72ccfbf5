// Lays out the root package, which an install from a git URL gets: each package's build in
// bundle/<name>, importing its siblings by relative path, so that all share one core.
import { mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { dirname, join, relative, sep } from 'node:path';
import { PACKAGES, readManifest, ROOT } from '../workspace.js';

const SIBLING_IMPORT = /((?:from |import\(?) ?)(['"])@modspec\/([\w/-]+)\2/g;
const bundle = join(ROOT, 'bundle');

rmSync(bundle, { recursive: true, force: true });
for (const { name, folder } of PACKAGES) {
  const dist = join(folder, 'dist');
  const files = readdirSync(dist, { recursive: true, encoding: 'utf8' });
  for (const file of files.filter((each) => /\.(js|d\.ts)$/.test(each))) {
    const target = join(bundle, name, file);
    const toBundle = relative(dirname(target), bundle).replaceAll(sep, '/');
    const text = readFileSync(join(dist, file), 'utf8');
    mkdirSync(dirname(target), { recursive: true });
    const mode = file === 'bin.js' ? 0o755 : 0o644;
    writeFileSync(target, text.replaceAll(SIBLING_IMPORT, `$1$2${toBundle}/$3/index.js$2`), {
      mode,
    });
  }
}

// The command reads its version from the package.json above it.
const { version } = readManifest(join(ROOT, 'packages/cli'));
const manifest = { type: 'module', version, sideEffects: ['./cli/bin.js'] };
writeFileSync(join(bundle, 'package.json'), JSON.stringify(manifest));
