// Turns dist/ranking.js into one module. Rolldown keeps a `const` as it is, where esbuild would make it a `var`.
import { build } from 'rolldown';

/** What the other entries use as well stays apart, so that no program gets it twice. */
const SHARED = /\/(?:arrays|calls|unicode|scan)\/|\/spelling\.js$/;

await build({
  input: 'dist/ranking.js',
  external: SHARED,
  optimization: { inlineConst: { mode: 'all' } },
  output: { file: 'dist/ranking.js', comments: { annotation: true, jsdoc: false } },
});
