import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { onTestFinished } from 'vitest';
import { runCli } from './index.js';

/** Runs the command in this process and collects what it prints. */
export async function modspec(args: string[], { isTTY = false, env = {} } = {}) {
  const printed = { stdout: '', stderr: '' };
  const stream = (name: keyof typeof printed) => ({
    isTTY,
    write: (text: string) => (printed[name] += text),
  });
  const exitCode = await runCli(args, { stdout: stream('stdout'), stderr: stream('stderr'), env });
  return { ...printed, exitCode };
}

/** Writes files to a folder that lasts for one test. */
export function folderWith(files: Record<string, string | Uint8Array>) {
  const folder = mkdtempSync(join(tmpdir(), 'modspec-'));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  for (const [path, content] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, path)), { recursive: true });
    writeFileSync(join(folder, path), content);
  }
  return folder;
}
