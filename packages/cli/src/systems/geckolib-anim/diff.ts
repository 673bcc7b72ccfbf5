import { countOf } from '@modspec/core';
import { diffAnimations, type AnimationDiff, type GeckolibVersion } from '@modspec/geckolib-anim';
import type { Context, ExitCode } from '../../context.js';
import { red } from '../../output/style.js';
import { formatChanges } from './changes.js';
import { readAnimationFile } from './open-file.js';

interface DiffFlags {
  readonly from: GeckolibVersion;
  readonly to: GeckolibVersion;
  readonly json?: boolean;
}

export function run(context: Context, file: string, { from, to, json }: DiffFlags): ExitCode {
  const { output, limits } = context;
  const diff = diffAnimations(readAnimationFile(context, file), { from, to, limits });
  const { lost, changes } = diff;
  if (json) {
    output.json({ from, to, ...diff });
  } else {
    if (lost.from) output.line(`${red(`${from} does not load the file.`)} ${lost.from}\n`);
    if (lost.to) output.line(`${red(`${to} does not load the file.`)} ${lost.to}\n`);
    else if (changes.length > 0) output.line(`${formatChanges(changes)}\n`);
    output.line(`From ${from} to ${to}: ${summarize(diff)}.`);
  }
  return lost.to || changes.some(({ type }) => type === 'dropped') ? 1 : 0;
}

function summarize({ changes, unchanged }: AnimationDiff): string {
  const count = (type: string): number => changes.filter((change) => change.type === type).length;
  const [dropped, restored] = [count('dropped'), count('restored')];
  const changed = new Set(changes.map(({ animation }) => animation)).size - dropped - restored;
  const parts = [
    `${countOf(dropped, 'animation')} dropped`,
    `${changed} changed`,
    `${unchanged.length} the same`,
  ];
  return [...parts, ...(restored > 0 ? [`${restored} restored`] : [])].join(', ');
}
