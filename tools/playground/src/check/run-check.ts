import type { ShownDiagnostic } from '../ui/diagnostic-list.js';
import type { DroppedFile } from '../ui/dropped-files.js';
// oxlint-disable-next-line import/default -- Vite turns this import into a Worker class.
import CheckWorker from './worker.js?worker&inline';

export interface CheckResult {
  readonly diagnostics: readonly ShownDiagnostic[];
  /** Such as `3 CraftTweaker scripts`. */
  readonly examined: readonly string[];
  readonly notes: readonly string[];
}

export type WorkerMessage = { readonly progress: string } | { readonly result: CheckResult };

/** Checks files in a worker. Gives undefined if it is called off. */
export function runCheck(
  files: readonly DroppedFile[],
  onProgress: (text: string) => void,
  signal: AbortSignal,
): Promise<CheckResult | undefined> {
  const worker = new CheckWorker();
  return new Promise<CheckResult | undefined>((resolve, reject) => {
    signal.addEventListener('abort', () => resolve(undefined));
    worker.addEventListener('error', (event) => {
      event.preventDefault();
      reject(new Error(`The check stopped: ${event.message}`));
    });
    worker.addEventListener('message', ({ data }: MessageEvent<WorkerMessage>) => {
      if ('result' in data) resolve(data.result);
      else onProgress(data.progress);
    });
    worker.postMessage(files);
  }).finally(() => worker.terminate());
}
