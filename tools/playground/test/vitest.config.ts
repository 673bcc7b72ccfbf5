import { defineConfig } from 'vitest/config';

export default defineConfig({
  // The timeouts only guard against hangs: without a graphics card, WebGL is slow to start.
  test: {
    fileParallelism: false,
    testTimeout: 120_000,
    hookTimeout: 120_000,
    expect: { poll: { timeout: 60_000 } },
  },
});
