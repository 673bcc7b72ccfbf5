/** Bounds on what one spec file may ask for. */
export interface SpecLimits {
  /** The size of a spec file, or of a file that it refers to. */
  readonly maxFileBytes: number;
  readonly maxDepth: number;
  /** Steps in one case: ticks, frames, draws and the like. */
  readonly maxSteps: number;
}

// The values of @modspec/core's limits, which this package must not depend on.
export function resolveLimits(limits: Partial<SpecLimits> = {}): SpecLimits {
  return {
    maxFileBytes: limits.maxFileBytes ?? 64 * 1024 * 1024,
    maxDepth: limits.maxDepth ?? 512,
    maxSteps: limits.maxSteps ?? 10_000_000,
  };
}
