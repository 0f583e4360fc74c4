// What `pnpm start` runs: one search of a real list.
import { backend, compile, Finder, highlight, searchBox } from 'subseq';
import { readCities } from './corpora.js';

function timed<T>(work: () => T): [T, string] {
  const started = performance.now();
  return [work(), `${(performance.now() - started).toFixed(1)} ms`];
}

const words = process.argv.slice(2);
const query = words.filter((word) => word !== '--no-sort').join(' ') || 'rio jan';
const names = readCities().map((city) => city.name);
const SHOWN = 10;

if (words.includes('--no-sort')) {
  const bytes = Buffer.from(names.join('\n'));
  const [found, time] = timed(() => compile(query, { case: 'ignore' }).filterLines(bytes));
  const lines = new TextDecoder().decode(found).split('\n').slice(0, -1);
  console.log(`${lines.slice(0, SHOWN).join('\n')}\n\n${lines.length} matches for ${JSON.stringify(query)} in ${time}`);
} else {
  const [finder, buildTime] = timed(() => new Finder(names, searchBox));
  const [hits, time] = timed(() => finder.search(query, { limit: SHOWN }));
  const mark = (text: string): string =>
    process.stdout.isTTY && !process.env.NO_COLOR ? `\x1b[1;31m${text}\x1b[0m` : text;
  for (const hit of hits) {
    console.log(
      hit.score.toFixed(3),
      highlight(hit)
        .map(({ text, matched }) => (matched ? mark(text) : text))
        .join('') + (hit.missing?.length ? `  (missing: ${hit.missing.join(' ')})` : ''),
    );
  }
  console.log(
    `\n${finder.count(query)} matches for ${JSON.stringify(query)}; the first search took ${time}, after ${buildTime} to index`,
  );
}
console.log(`list: ${names.length.toLocaleString('en')} city names from GeoNames (CC BY 4.0)`);
console.log(`backend: ${backend.name} (${backend.name === 'native' ? backend.isa : backend.reason})`);
