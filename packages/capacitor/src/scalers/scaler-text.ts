import { parseJavaFloat, printJavaFloat } from '@modspec/core';
import { SCALER_NAMES, type Scaler } from './scaler.js';

/** Reads a name such as `POWER`, or `idx(1)0:1:1.5`; undefined if the game would refuse it. */
export function parseScaler(text: string): Scaler | undefined {
  const name = SCALER_NAMES.find((each) => each === text);
  if (name) return name;

  const colonForm = text.startsWith('idx(')
    ? text.replaceAll(/[()]/g, ':').replaceAll('::', ':')
    : text;
  if (!colonForm.startsWith('idx:')) return undefined;
  const fields = colonForm.split(':').slice(1);
  // Java's split drops empty fields at the end.
  while (fields.at(-1) === '') fields.pop();
  const [step, ...points] = fields.map(parseJavaFloat);
  if (step === undefined || !points.every((point) => point !== undefined)) return undefined;
  return { step, points };
}

/** The text that `parseScaler` and the game read back as the same scaler. */
export function printScaler(scaler: Scaler): string {
  if (typeof scaler === 'string') return scaler;
  const print = (value: number): string => printJavaFloat(value).replace(/\.0$/, '');
  return `idx(${print(scaler.step)})${scaler.points.map(print).join(':')}`;
}
