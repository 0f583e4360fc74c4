import assert from 'node:assert/strict';
import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { build } from 'esbuild';
import { test } from 'vitest';
import { bundle } from './installation.js';
import { ROOT } from './shell.js';

const project = join(ROOT, 'platforms');
const minify = (code) => bundle(project, code, { minifySyntax: true, minifyWhitespace: true });
const weigh = async (code) => gzipSync(await bundle(project, code, { minify: true }), { level: 9 }).length;
const FINDER = "export { Finder } from 'subseq';";

for (const [names, entry, most] of [
  ['isSubsequenceOf', 'subseq', 4000],
  ['Finder', 'subseq', 56_500],
  ['Finder, highlightHtml', 'subseq/box', 30_000],
]) {
  test(`${names} of ${entry} is at most ${most} bytes, minified and gzipped`, async () => {
    const size = await weigh(`export { ${names} } from '${entry}';`);
    assert.ok(size <= most, `it is ${size}`);
  });
}

test('subseq/wasm adds at most 55,000 bytes', async () => {
  const added = (await weigh("export { Finder } from 'subseq/wasm';")) - (await weigh(FINDER));
  assert.ok(added > 20_000 && added <= 55_000, `it adds ${added}`);
});

test('the other entries add nothing to a bundle that does not use them', async () => {
  const unused = `import { overlap } from 'subseq/text'; import { subsequences } from 'subseq/sequences';
    import { hangul } from 'subseq/spellings'; import { search } from 'subseq/wasm';`;
  assert.equal(await minify(FINDER + unused), await minify(FINDER));
  assert.doesNotMatch(await minify("export * from 'subseq';"), /WebAssembly/);
});

test('each spelling is shaken out on its own', async () => {
  const names = [
    'arabic',
    'digraphs',
    'hangul',
    'kana',
    'keyboard',
    'synonyms',
    'numerals',
    'endings',
    'romaji',
    'cyrillic',
  ];
  for (const name of names) {
    const { metafile } = await build({
      stdin: { contents: `export { ${name} } from 'subseq/spellings';`, resolveDir: project },
      bundle: true,
      format: 'esm',
      write: false,
      metafile: true,
    });
    const kept = Object.entries(Object.values(metafile.outputs)[0].inputs).filter(
      ([, input]) => input.bytesInOutput > 0,
    );
    assert.deepEqual(
      names.filter((other) => kept.some(([path]) => path.endsWith(`/${other}.js`))),
      [name],
    );
  }
});
