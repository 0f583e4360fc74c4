// The slowest queries and texts that are known for ranking by letters. A server takes whatever is pasted into it.
import type { SearchOptions } from 'subseq';
import { loadCorpus, makeLongLines } from '../corpora.js';
import { mean } from '../passes.js';
import { simulateShoppers } from '../queries.js';
import { printTable, printTargets, type Setting, type Target } from '../report.js';
import { timeInTurn } from '../timing.js';

const ENTRIES = ['subseq', 'subseq/wasm', '@subseq/core'];
const OPTIONS: Record<string, SearchOptions<string>> = {
  plain: {},
  'two typos': { typos: 2 },
  fzf: { syntax: 'fzf' },
  natural: { syntax: 'natural' },
  'natural, auto': { syntax: 'natural', minScore: 'auto' },
};

/** Up to 32 different terms, each of so many letters of the text, in order and `step` apart. */
function pickTerms(text: string, size: number, step: number, join = ''): string[] {
  const terms = Array.from({ length: 4 * text.length }, (_, turn) =>
    Array.from({ length: size }, (_, at) => text[(turn % text.length) + at * (step + Math.floor(turn / text.length))]),
  );
  return [...new Set(terms.filter((term) => term.every(Boolean)).map((term) => term.join(join)))].slice(0, 32);
}

const COMMON = 'usrsharedochtml';
const QUERIES: Record<string, string> = {
  'log and 72 dashes': `log ${'-'.repeat(72)}`,
  'a and 100 dots': `a${'.'.repeat(100)}`,
  'usr/lib, 10 times': 'usr/lib '.repeat(10),
  'usr/share, 8 times': 'usr/share '.repeat(8),
  'e, 32 times': 'e '.repeat(32),
  '8 letters, 3 times': 'u s r h a e / o '.repeat(3),
  '32 terms of 2 letters': pickTerms(COMMON, 2, 1).join(' '),
  '32 terms of 3 letters': pickTerms(COMMON, 3, 1).join(' '),
  'terms of 5 letters': pickTerms(COMMON, 5, 1).join(' '),
  '32 terms with dots': pickTerms(COMMON, 3, 1, '..').join(' '),
  '32 terms, backwards': pickTerms([...COMMON].reverse().join(''), 4, 1).join(' '),
  '32 alternatives': pickTerms(COMMON, 3, 1).join(' | ').split(' ').slice(0, 31).join(' '),
  'dots between letters': [...'usrsharedoc'].join('...'),
  'a long path': 'usr/share/doc/'.repeat(60),
};

async function raceQueries(folder: string | undefined): Promise<Target[]> {
  const { items, queries, scheme } = loadCorpus(folder, 'paths-1m');
  const rows: (string | number)[][] = [];
  const targets: Target[] = [];
  for (const entry of ENTRIES) {
    const { Finder } = (await import(entry)) as typeof import('@subseq/core');
    // The core takes some thirty times as long, so it gets a tenth of the list.
    const finder = new Finder(entry === '@subseq/core' ? items.filter((_, at) => at % 10 === 0) : items, {
      scheme,
      limit: 20,
    });
    const time = (query: string, options: SearchOptions<string>): number =>
      timeInTurn([() => finder.search(query, options)], 1)[0];
    const usual = mean(queries.map(({ text }) => time(text, OPTIONS.natural)));
    for (const [name, options] of Object.entries(OPTIONS)) {
      const times = Object.entries(QUERIES).map(([label, query]) => ({ label, taken: time(query, options) }));
      const [{ label, taken }] = times.sort((a, b) => b.taken - a.taken);
      rows.push([entry, name, label, taken, taken / usual]);
      targets.push([`${entry}, ${name}: 200 mean natural queries / the slowest`, (200 * usual) / taken, 1]);
    }
  }
  printTable('The slowest query on paths-1m', ['library', 'options', 'query', 'ms', 'mean natural queries'], rows);
  return targets;
}

async function raceDocuments(folder: string | undefined): Promise<Target[]> {
  const documents = makeLongLines(folder, 1000, 19_000);
  const queries = simulateShoppers(makeLongLines(folder, 100), 20).map(({ text }) =>
    text.split(' ').slice(0, 2).join(' '),
  );
  const rows: (string | number)[][] = [];
  const targets: Target[] = [];
  for (const entry of ENTRIES) {
    const { Finder } = (await import(entry)) as typeof import('@subseq/core');
    const finders = (['subsequence', 'words'] as const).map(
      (matching) => new Finder(documents, { matching, limit: 20 }),
    );
    for (const name of ['plain', 'two typos', 'natural']) {
      const tasks = finders.map((finder) => () => queries.map((query) => finder.search(query, OPTIONS[name])));
      const [loose, words] = timeInTurn(tasks, 1).map((time) => time / queries.length);
      rows.push([entry, name, loose, words]);
      targets.push([`${entry}, ${name}, documents: subsequence / words`, loose / words, 1 / 5]);
    }
  }
  printTable('1,000 documents of 19,000 characters, ms', ['library', 'options', 'subsequence', 'words'], rows);
  return targets;
}

export async function raceWorst({ folder }: Setting): Promise<void> {
  printTargets([...(await raceQueries(folder)), ...(await raceDocuments(folder))]);
}
