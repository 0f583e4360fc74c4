// What `pnpm start` runs: one query on a real list, as a plain test and then ranked in both ways.
import {
  backend,
  compile,
  Finder,
  type FinderOptions,
  highlight,
  isSubsequenceOf,
  type SearchOptions,
  searchBox,
} from 'subseq';
import { readCities } from './corpora.js';

function timed<T>(work: () => T): [T, string] {
  const started = performance.now();
  return [work(), `${(performance.now() - started).toFixed(1)} ms`];
}

const words = process.argv.slice(2);
const query = words.filter((word) => word !== '--no-sort').join(' ') || 'san fran';
const names = readCities().map((city) => city.name);
const SHOWN = 6;
const BACKEND = `backend: ${backend.name} (${backend.name === 'native' ? backend.isa : backend.reason})`;

const mark = (text: string): string =>
  process.stdout.isTTY && !process.env.NO_COLOR ? `\x1b[1;31m${text}\x1b[0m` : text;

function rank(heading: string, options: FinderOptions<string> & SearchOptions<string>): void {
  // Many towns share a name, and one row for each name shows more.
  const [finder, buildTime] = timed(() => new Finder(new Set(names), options));
  const [hits, time] = timed(() => finder.search(query, { limit: SHOWN }));
  console.log(`\n${heading}`);
  for (const hit of hits) {
    const parts = highlight(hit).map(({ text, matched }) => (matched ? mark(text) : text));
    const missing = hit.missing?.length ? `  (missing: ${hit.missing.join(' ')})` : '';
    console.log(hit.score.toFixed(3), parts.join('') + missing);
  }
  console.log(
    `${finder.count(query)} matches for ${JSON.stringify(query)}; the first search took ${time}, after ${buildTime} to index`,
  );
}

function test(shown: number): void {
  const options = { case: 'ignore' } as const;
  const bytes = Buffer.from(names.join('\n'));
  const [found, time] = timed(() => names.filter((name) => isSubsequenceOf(query, name, options)));
  const [lines, scanTime] = timed(() => compile(query, options).filterLines(bytes));
  const lineCount = lines.filter((byte) => byte === 10).length;
  console.log(`\nThe plain test: which names hold these characters in order?\n${found.slice(0, shown).join('\n')}`);
  console.log(
    `${found.length} matches for ${JSON.stringify(query)} in ${time} as strings, and ${lineCount} in ${scanTime} as lines of one buffer`,
  );
}

console.log(`list: ${names.length.toLocaleString('en')} city names from GeoNames (CC BY 4.0)`);
if (words.includes('--no-sort')) test(SHOWN);
else {
  test(SHOWN / 2);
  rank('By letters, as a picker', {});
  rank('By words, as a search box', searchBox);
}
console.log(BACKEND);
