// Joins the sources into a few modules with source maps, since Node takes longer to load a hundred small ones than to
// search a short list. Names stay as they are written.
import { build } from 'rolldown';

const ENTRIES = ['index', 'box', 'internal', 'text', 'sequences', 'spellings'];

/** Each spelling is a module of its own, so that a user's bundler can leave out the others. */
function nameSpelling(id: string): string | undefined {
  return /[\\/]spellings[\\/](?:parts[\\/])?([\w-]+)\.ts$/.exec(id)?.[1];
}

await build({
  input: ENTRIES.map((entry) => `src/${entry}.ts`),
  // An engine folds a module's own constants into the code that it compiles, but looks up each imported one.
  optimization: { inlineConst: { mode: 'all' } },
  preserveEntrySignatures: 'allow-extension',
  output: {
    dir: 'dist',
    sourcemap: true,
    comments: { annotation: true, jsdoc: false },
    chunkFileNames: 'chunks/[name].js',
    minifyInternalExports: false,
    codeSplitting: { groups: [{ name: nameSpelling, debugName: 'spellings' }], includeDependenciesRecursively: false },
  },
});
