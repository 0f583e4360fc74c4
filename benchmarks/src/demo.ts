// What `pnpm start` runs: one query on a real list, ranked in both ways.
import { backend, compile, Finder, type FinderOptions, highlight, type SearchOptions, searchBox } from 'subseq';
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

console.log(`list: ${names.length.toLocaleString('en')} city names from GeoNames (CC BY 4.0)`);
if (words.includes('--no-sort')) {
  const bytes = Buffer.from(names.join('\n'));
  const [found, time] = timed(() => compile(query, { case: 'ignore' }).filterLines(bytes));
  const lines = new TextDecoder().decode(found).split('\n').slice(0, -1);
  console.log(`\n${lines.slice(0, SHOWN).join('\n')}\n${lines.length} matches for ${JSON.stringify(query)} in ${time}`);
} else {
  rank('By words, as a search box', searchBox);
  rank('By letters, as a picker', {});
}
console.log(BACKEND);
