/** Some work that can be repeated. */
export interface Workload {
  /** How many operations one call of `run` counts as. */
  readonly operations: number;
  /** Must return something that depends on the work, or the compiler may drop it. */
  run(): unknown;
}

export interface Benchmark {
  /** `<package>/<what>` */
  readonly name: string;
  /** What one operation is, in the plural. */
  readonly unit: string;
  ours(): Workload;
  /** The npm package that does the same job. */
  readonly peer?: { readonly name: string; setUp(): Workload };
}

/** A figure that is no rate, such as memory or a scaling factor. It is left out of `--json`. */
export interface Measurement {
  readonly name: string;
  measure(): string;
}

/** What each file in suites/ exports. */
export interface Suite {
  readonly benchmarks: readonly Benchmark[];
  readonly measurements?: readonly Measurement[];
}
