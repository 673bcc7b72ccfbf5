// Checks run here, so that a large pack does not freeze the page.
import { checkCapacitorFiles } from '@modspec/capacitor';
import { countOf, runChecks, type Check } from '@modspec/core';
import { checkGeckolibFiles } from '@modspec/geckolib-anim';
import { checkImcFiles } from '@modspec/imc';
import { checkModpackFiles } from '@modspec/modpack';
import { checkRegistryFiles } from '@modspec/registry';
import { checkRelicFiles } from '@modspec/relic';
import type { DroppedFile } from '../ui/dropped-files.js';
import { toTrees } from './dropped-trees.js';
import type { WorkerMessage } from './run-check.js';

const CHECKS: readonly Check[] = [
  checkCapacitorFiles,
  checkRelicFiles,
  checkGeckolibFiles,
  checkRegistryFiles,
  checkModpackFiles,
  checkImcFiles,
];
const PROGRESS_INTERVAL_MS = 50;

const send = (message: WorkerMessage): void => postMessage(message);

addEventListener('message', ({ data }: MessageEvent<readonly DroppedFile[]>) => {
  let count = 0;
  let sentAt = -Infinity;
  function onRead(file: string): void {
    count++;
    if (performance.now() - sentAt < PROGRESS_INTERVAL_MS) return;
    sentAt = performance.now();
    send({ progress: `Reading file ${count}: ${file}` });
  }

  const report = runChecks(toTrees(data), CHECKS, { onRead });
  const diagnostics = report.diagnostics.map((each) => ({
    ...each,
    sourceLine: report.sourceLine(each),
  }));
  const examined = report.examined.map(({ what, files }) => countOf(files.length, what));
  send({ result: { diagnostics, examined, notes: report.notes } });
});
