import { ModspecError } from './error.js';
import type { Place } from './text/place.js';

/** Bounds on the work that a stranger's file can cause. */
export interface Limits {
  /** The size of one text file or archive entry. */
  readonly maxFileBytes: number;
  /** Nesting in JSON, SNBT, XML and Molang. */
  readonly maxDepth: number;
  readonly maxArchiveEntries: number;
  /** Steps in one spec case or evaluation. */
  readonly maxSteps: number;
}

export interface LimitOptions {
  readonly limits?: Partial<Limits>;
}

export const DEFAULT_LIMITS: Limits = Object.freeze({
  maxFileBytes: 64 * 1024 * 1024,
  maxDepth: 512,
  maxArchiveEntries: 500_000,
  maxSteps: 10_000_000,
});

const EXCESS: Record<keyof Limits, (limit: number) => string> = {
  maxFileBytes: (limit) => `The file is larger than ${limit} bytes.`,
  maxDepth: (limit) => `This is nested more than ${limit} deep.`,
  maxArchiveEntries: (limit) => `The archive has more than ${limit} entries.`,
  maxSteps: (limit) => `This takes more than ${limit} steps.`,
};

/** One limit as the caller set it, or its default. */
export function getLimit(name: keyof Limits, options?: LimitOptions): number {
  return options?.limits?.[name] ?? DEFAULT_LIMITS[name];
}

/** The error to throw when input passes a limit. */
export function limitExceeded(name: keyof Limits, limit: number, place?: Place): ModspecError {
  const flag = name.replaceAll(/[A-Z]/g, '-$&').toLowerCase();
  const hint = `If you trust the input, raise the limit ${name} (--${flag}).`;
  return new ModspecError('limit-exceeded', EXCESS[name](limit), { place, hint });
}
