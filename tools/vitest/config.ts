import { fileURLToPath } from 'node:url';
import { defineConfig } from 'vitest/config';

const packages = fileURLToPath(new URL('../../packages', import.meta.url));

/** Every package's test set-up. Packages resolve to their source, so tests need no build. */
export default defineConfig({
  resolve: {
    alias: [{ find: /^@modspec\/([^/]+)(.*)$/, replacement: `${packages}/$1/src$2/index.ts` }],
  },
  test: {
    include: ['src/**/*.test.ts'],
    setupFiles: [fileURLToPath(new URL('seed.ts', import.meta.url))],
    // The libraries keep no module-level state, so test files can share one worker.
    isolate: false,
    // Only a guard against hangs: speed is measured by the benchmarks.
    testTimeout: 120_000,
    typecheck: { enabled: true, include: ['src/**/*.test-d.ts'], ignoreSourceErrors: true },
  },
});
