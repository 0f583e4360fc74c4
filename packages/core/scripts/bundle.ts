// Makes ranked search one module, as small as a user's minifier can then get it. Rolldown keeps a `const` as it is, where esbuild would make it a `var`.
import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { build } from 'rolldown';
import { groupStatements } from './group-statements.js';
import { inlineConstants } from './inline-constants.js';
import { type Declared, shortenProperties } from './shorten-properties.js';

const RANKING = 'dist/ranking.js';
const ENTRIES = ['index', 'internal', 'text', 'sequences'];

/** What the other entries use as well. Its properties keep their names, and no program gets it twice. */
const SHARED = /[\\/](?:arrays|calls|unicode)[\\/]|[\\/]spelling\.js$/;

/** The properties that code outside the module reads or writes, and so must keep their names. */
const OUTER = {
  finder: 'size search searchAsync count add update remove',
  options:
    'case diacritics scheme matching spellings keys boost limit offset minScore terms where only ranges typos syntax signal',
  keysAndSpellings: 'name get weight read write syllabic paired',
  hits: 'item index score text fields missing key at',
  kernels: 'createSegments select trace selectLater searchLater findLines data removed hits traces',
  packs: 'compact',
  jobs: 'maxCost spread traced ceiling offer drain',
  lines: 'bytes separator toUtf8 filter rank describe',
  runtime: 'value configurable ignoreBOM next done test exec',
};

const BUILT_INS = [Object, Array, String, Number, Map, Set, Date, Function, Object.getPrototypeOf(Int8Array)];

const source = readdirSync('src', { recursive: true, encoding: 'utf8' })
  .filter((file) => file.endsWith('.ts'))
  .map((file) => readFileSync(`src/${file}`, 'utf8'))
  .join('\n');

const declared: Declared = {
  outer: new Set([
    ...Object.values(OUTER).flatMap((names) => names.split(' ')),
    ...[Math, JSON, ...BUILT_INS, ...BUILT_INS.map((type) => type.prototype)].flatMap(Object.getOwnPropertyNames),
  ]),
  optional: source.match(/\w+(?=\?: .*;$)/gm) ?? [],
  privates: new Set(
    [...source.matchAll(/^(?:export )?class (\w+).*?^\}/gms)].flatMap(([body, owner]) =>
      Array.from(body.matchAll(/\bprivate (?:readonly )?(\w+)/g), ([, name]) => `${owner}.${name}`),
    ),
  ),
};

const optimization = { inlineConst: { mode: 'all' } } as const;
const comments = { annotation: true, jsdoc: false };

function rewrite(file: string, change: (code: string) => string): void {
  writeFileSync(file, change(readFileSync(file, 'utf8')));
}

await build({ input: RANKING, external: [SHARED, /\/scan\//], optimization, output: { file: RANKING, comments } });
rewrite(RANKING, (code) => shortenProperties(code, declared));

await build({
  input: ENTRIES.map((entry) => `dist/${entry}.js`),
  optimization,
  preserveEntrySignatures: 'allow-extension',
  output: {
    dir: 'dist',
    comments,
    chunkFileNames: 'chunks/[name].js',
    minifyInternalExports: false,
    codeSplitting: {
      groups: [{ name: 'ranking', test: /[\\/]dist[\\/]ranking\.js$/ }],
    },
  },
});
rewrite('dist/chunks/ranking.js', (code) => inlineConstants(groupStatements(code)));
