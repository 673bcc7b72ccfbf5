import { execFileSync } from 'node:child_process';
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';

export interface Manifest {
  readonly name: string;
  readonly version: string;
  readonly exports: Readonly<Record<string, string | { readonly types: string }>>;
  readonly dependencies?: Readonly<Record<string, string>>;
}

export interface EntryPoint {
  /** Such as `@modspec/core/node`. */
  readonly specifier: string;
  /** `index` for the root, otherwise the subpath. */
  readonly name: string;
  readonly types: string;
}

export interface Package {
  /** The folder's name, such as `core`. */
  readonly name: string;
  readonly folder: string;
  readonly manifest: Manifest;
  readonly entryPoints: readonly EntryPoint[];
}

export const ROOT = fileURLToPath(new URL('..', import.meta.url));

export function readManifest(folder: string): Manifest {
  return JSON.parse(readFileSync(join(folder, 'package.json'), 'utf8')) as Manifest;
}

export const PACKAGES: readonly Package[] = readdirSync(join(ROOT, 'packages'))
  .filter((name) => existsSync(join(ROOT, 'packages', name, 'package.json')))
  .map((name) => {
    const folder = join(ROOT, 'packages', name);
    const manifest = readManifest(folder);
    const entryPoints = Object.entries(manifest.exports).flatMap(([path, target]) => {
      if (typeof target === 'string') return [];
      const specifier = manifest.name + path.slice(1);
      return { specifier, name: path.slice(2) || 'index', types: join(folder, target.types) };
    });
    return { name, folder, manifest, entryPoints };
  });

/** Runs a program and gives its standard output. If it fails, the error holds all that it printed. */
export function run(program: string, args: readonly string[], cwd = ROOT): string {
  // npm's settings for this workspace must not reach the installs that stand in for a user's.
  const inherited = Object.entries(process.env).filter(
    ([name]) => !/^npm_(package|lifecycle|config_(local_prefix|workspace))|^INIT_CWD$/.test(name),
  );
  try {
    const env = Object.fromEntries(inherited);
    return execFileSync(program, args, {
      cwd,
      env,
      encoding: 'utf8',
      stdio: 'pipe',
      maxBuffer: 2 ** 28,
    });
  } catch (cause) {
    const { stdout, stderr } = cause as { stdout?: string; stderr?: string };
    throw new Error(`${program} ${args.join(' ')} failed in ${cwd}:\n${stdout}${stderr}`);
  }
}

export function tool(name: string): string {
  return join(ROOT, 'node_modules/.bin', name);
}

export const MODSPEC = join(ROOT, 'packages/cli/dist/bin.js');
