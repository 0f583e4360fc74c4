import { fileURLToPath } from 'node:url';
import { gzipSync } from 'node:zlib';
import { buildSync } from 'esbuild';
import { printTable, printTargets } from '../report.js';

function weigh(name: string, entry: string): number {
  const stdin = {
    contents: `export { ${name} } from '${entry}';`,
    resolveDir: fileURLToPath(new URL('.', import.meta.url)),
  };
  const { outputFiles } = buildSync({ stdin, bundle: true, minify: true, format: 'esm', write: false });
  return gzipSync(outputFiles[0].contents, { level: 9 }).length;
}

export function raceSize(): void {
  const [exact, finder] = [weigh('isSubsequenceOf', 'subseq'), weigh('Finder', 'subseq')];
  const box = weigh('Finder, highlightHtml', 'subseq/box');
  const added = weigh('Finder', 'subseq/wasm') - finder;
  printTable(
    'For a browser, minified and gzipped, bytes',
    ['isSubsequenceOf', 'Finder', 'what subseq/wasm adds', 'subseq/box'],
    [[exact, finder, added, box]],
  );
  printTargets([
    ['28 kB / subseq/box', 28_000 / box, 1],
    ['4 kB / isSubsequenceOf', 4000 / exact, 1],
    ['55 kB / what subseq/wasm adds', 55_000 / added, 1],
  ]);
}
