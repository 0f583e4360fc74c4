// One call of one library, in a process of its own. It takes a `CallHeat`, and prints the mean time of a keystroke.
import fuzzysort from 'fuzzysort';
import { loadCorpus } from '../corpora.js';
import { mean, timeEach } from '../passes.js';
import { simulateQueries, toKeystrokes } from '../queries.js';

export interface CallHeat {
  folder: string | undefined;
  call: keyof typeof CALLS;
  library: 'subseq' | '@subseq/core' | 'fuzzysort';
  syntax: 'plain' | 'natural';
}

interface Row {
  id: number;
  name: string;
  folder: string;
  line: string;
}

/** It gives how much was found. */
type Call = (query: string) => number;
type Library = typeof import('@subseq/core');

interface Pair {
  size: number;
  ours(library: Library, rows: Row[], syntax: CallHeat['syntax']): Call;
  theirs(rows: Row[]): Call;
}

const linesOf = (rows: Row[]): string[] => rows.map((row) => row.line);

function filtering(every: number): Pair {
  return {
    size: 64_000,
    ours({ Finder }, rows, syntax) {
      const finder = new Finder(rows, { keys: ['line'], syntax, limit: 20, where: (row) => row.id % every === 0 });
      return (query) => finder.search(query).length;
    },
    theirs(rows) {
      const snapshot = fuzzysort.snapshot(rows, { key: 'line' });
      const scoreFn = (result: { obj: Row; score: number }): number => (result.obj.id % every === 0 ? result.score : 0);
      return (query) => fuzzysort.go(query, snapshot, { limit: 20, threshold: 1e-9, scoreFn }).length;
    },
  };
}

const CALLS = {
  match: {
    size: 1000,
    ours({ match }, rows, syntax) {
      const [lines, options] = [linesOf(rows), { syntax }];
      return (query) => lines.reduce((sum, line) => sum + (match(query, line, options)?.score ?? 0), 0);
    },
    theirs(rows) {
      const lines = linesOf(rows);
      return (query) => lines.reduce((sum, line) => sum + (fuzzysort.single(query, line)?.score ?? 0), 0);
    },
  },
  search: {
    size: 1000,
    ours({ search }, rows, syntax) {
      const lines = linesOf(rows);
      return (query) => search(query, lines, { limit: 20, syntax }).length;
    },
    theirs(rows) {
      const lines = linesOf(rows);
      return (query) => fuzzysort.go(query, lines, { limit: 20, threshold: 0 }).length;
    },
  },
  'no limit': {
    size: 64_000,
    ours({ Finder }, rows, syntax) {
      const finder = new Finder(rows, { keys: ['name', 'folder'], syntax });
      return (query) => finder.search(query).length;
    },
    theirs(rows) {
      const snapshot = fuzzysort.snapshot(rows, { keys: ['name', 'folder'] });
      return (query) => fuzzysort.go(query, snapshot, { limit: 0, threshold: 0 }).length;
    },
  },
  'where, 1 in 100': filtering(100),
  'where, 1 in 5,000': filtering(5000),
  count: {
    size: 64_000,
    ours({ Finder }, rows, syntax) {
      const finder = new Finder(linesOf(rows), { syntax, minScore: 0.5 });
      return (query) => finder.count(query);
    },
    theirs(rows) {
      const snapshot = fuzzysort.snapshot(linesOf(rows));
      return (query) => fuzzysort.go(query, snapshot, { limit: 1, threshold: 0.5 }).total;
    },
  },
} satisfies Record<string, Pair>;

async function run({ folder, call, library, syntax }: CallHeat): Promise<number> {
  const pair: Pair = CALLS[call];
  const { items } = loadCorpus(folder, 'paths-1m');
  const lines = items.filter((_, at) => at % Math.floor(items.length / pair.size) === 0).slice(0, pair.size);
  // Through JSON, so that each string stands alone, as a program's own do.
  const rows: Row[] = JSON.parse(
    JSON.stringify(
      lines.map((line, id) => ({ id, line, name: line.replace(/.*\//, ''), folder: line.replace(/[^/]*$/, '') })),
    ),
  );
  const search = library === 'fuzzysort' ? pair.theirs(rows) : pair.ours(await import(library), rows, syntax);
  search('warm');
  globalThis.gc?.();
  let found = 0;
  const times = timeEach(search, toKeystrokes(simulateQueries(lines, 30)), (amount) => {
    found += amount;
  });
  if (found === 0) throw new Error(`${call} of ${library} found nothing`);
  return mean(times);
}

console.log(JSON.stringify(await run(JSON.parse(process.argv[2]))));
