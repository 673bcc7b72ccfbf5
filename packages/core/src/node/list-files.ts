import { readdirSync, realpathSync, statSync, type Dirent, type Stats } from 'node:fs';
import { join } from 'node:path';
import { withFileErrors } from './disk.js';

const TOOL_FOLDERS = new Set(['.git', '.gradle', '.idea', 'node_modules', '__MACOSX']);
/** Beside a Gradle script these hold copies of the source's resources, and test runs. */
const GRADLE_OUTPUT = new Set(['build', 'bin', 'out', 'run', 'runs']);

/** Every regular file below a folder. Links are followed, but no folder is entered twice. */
export function listFiles(root: string): string[] {
  const files: string[] = [];
  const visited = new Set<string>();
  const folders = [''];
  // Links wait until last, so that a folder is listed under its real name if it has one here.
  const linkedFolders: string[] = [];

  for (let prefix; (prefix = folders.pop() ?? linkedFolders.pop()) !== undefined;) {
    const folder = join(root, prefix);
    const realPath = withFileErrors(folder, () => realpathSync(folder));
    if (visited.has(realPath)) continue;
    visited.add(realPath);

    const entries = withFileErrors(folder, () => readdirSync(folder, { withFileTypes: true }));
    const isGradleProject = entries.some(({ name }) => /^build\.gradle(\.kts)?$/.test(name));
    for (const entry of entries) {
      const { name } = entry;
      const target = followLink(folder, entry);
      if (target?.isFile()) files.push(prefix + name);
      const isSkipped = TOOL_FOLDERS.has(name) || (isGradleProject && GRADLE_OUTPUT.has(name));
      if (!target?.isDirectory() || isSkipped) continue;
      (entry.isSymbolicLink() ? linkedFolders : folders).push(`${prefix}${name}/`);
    }
  }
  return files.sort();
}

function followLink(folder: string, entry: Dirent): Dirent | Stats | undefined {
  try {
    return entry.isSymbolicLink() ? statSync(join(folder, entry.name)) : entry;
  } catch {
    // A link that leads nowhere, or to itself, is no file to the game either.
    return undefined;
  }
}
