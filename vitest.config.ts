import { createRequire } from 'node:module';
import { defineConfig } from 'vitest/config';

function listIsas(): string[] {
  try {
    return createRequire(import.meta.url)('./native').load().isas;
  } catch {
    // The tests of the native backend then run all the same, and fail with the reason.
    return ['native'];
  }
}

// The built packages are loaded by Node itself, as they are for users.
const shared = { server: { deps: { external: [/\/dist\//] } }, testTimeout: 60_000 };

const BACKEND_TESTS = ['packages/subseq/test/backends/*.test.js'];

export default defineConfig({
  test: {
    // The default leaves a core idle, which doubles the time on a machine with two.
    maxWorkers: '100%',
    projects: [
      ...['typescript', ...listIsas()].map((name) => ({
        test: { ...shared, name, env: { SUBSEQ_BACKEND: name }, include: BACKEND_TESTS },
      })),
      {
        resolve: { alias: [{ find: /^subseq$/, replacement: 'subseq/wasm' }] },
        test: { ...shared, name: 'wasm', env: { SUBSEQ_EXPECTED: 'wasm' }, include: BACKEND_TESTS },
      },
      {
        test: {
          ...shared,
          name: 'once',
          include: ['packages/*/test/*.test.js', 'packages/subseq/test/words/*.test.js'],
        },
      },
    ],
  },
});
