import { defineConfig } from 'vitest/config';

export default defineConfig({
  test: {
    include: ['test/*.test.js'],
    server: { deps: { external: [/\/dist\//] } },
    // They compile, install and emulate, and some rebuild what others read.
    fileParallelism: false,
    testTimeout: 1_200_000,
    hookTimeout: 1_200_000,
  },
});
