// What a search box is asked besides the best 20 of a built Finder, and how its cost grows.
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { Finder, match, search, searchBox } from 'subseq/box';
import { endings, numerals } from 'subseq/spellings';
import { loadCorpus, makeLongLines } from '../../corpora.js';
import { weighHeap } from '../../memory.js';
import { createRandom, simulateShoppers, toKeystrokes } from '../../queries.js';
import { printTable, printTargets, type Setting, type Target } from '../../report.js';
import { timeInTurn } from '../../timing.js';

interface Row {
  title: string;
  text: string;
}

const OPTIONS = { ...searchBox, keys: [{ name: 'title', weight: 2 }, 'text'], limit: 20 } as const;

const SLOW_QUERIES: Record<string, (rows: Row[]) => string> = {
  '32 common pieces': () =>
    'the and ion ent ing ter for ers ati her ate all ist res ver con com pro sta ine ons men ial ica est per int ran tra rea ste art',
  '32 similar long words': () =>
    Array.from({ length: 32 }, (_, at) => `internation${(at + 360).toString(36)}`).join(' '),
  '26 letters': () => [...'abcdefghijklmnopqrstuvwxyz'].join(' '),
  'a pasted paragraph': (rows) =>
    rows
      .slice(0, 6)
      .map((row) => row.text)
      .join(' '),
};

function makeRows(folder: string | undefined, count: number): Row[] {
  const texts = makeLongLines(folder, count, 120).reverse();
  return makeLongLines(folder, count, 10).map((title, at) => ({ title, text: texts[at] }));
}

function typeInto(rows: Row[], count: number): string[] {
  return toKeystrokes(
    simulateShoppers(
      rows.slice(0, 1000).map((row) => row.title),
      count,
    ),
  );
}

function timeKeys(typed: string[], calls: ((query: string) => unknown)[]): number[] {
  return timeInTurn(
    calls.map((call) => () => typed.forEach(call)),
    3,
  ).map((time) => time / typed.length);
}

async function raceTable({ folder, baseline }: Setting): Promise<Target[]> {
  const rows = makeRows(folder, 20_000);
  const [finder, edited] = [new Finder(rows, OPTIONS), new Finder(rows, OPTIONS)];
  const random = createRandom(7);
  const changing = [...rows];
  const anyRow = (): Row => ({ ...rows[random(rows.length)] });
  const everyHit = { terms: 'all', limit: Infinity, ranges: false } as const;
  const calls: Record<string, (query: string) => unknown> = {
    'a Finder': (query) => finder.search(query),
    'after one update': (query) => [edited.update(random(rows.length), anyRow()), edited.search(query)],
    'every hit, with no ranges': (query) => finder.search(query, everyHit),
    'search, the same array': (query) => search(query, rows, OPTIONS),
    'search, one item changed': (query) =>
      search(query, Object.assign(changing, { [random(rows.length)]: anyRow() }), OPTIONS),
    'search, a new array': (query) => search(query, [...rows], OPTIONS),
    'match, on 1,000 titles': (query) => rows.slice(0, 1000).filter((row) => match(query, row.title)),
  };
  if (baseline) {
    const core = await import(pathToFileURL(join(baseline, 'packages/core/dist/index.js')).href);
    calls['baseline core, a new array'] = (query) => core.search(query, [...rows], { ...OPTIONS, ...core.searchBox });
  }
  const times = timeKeys(typeInto(rows, 3), Object.values(calls));
  printTable(
    'A keystroke on 20,000 rows',
    ['call', 'ms'],
    Object.keys(calls).map((name, at) => [name, times[at]]),
  );
  return [
    ['search / update and search', times[0] / times[1], 1 / 2],
    ['the same array / one item changed', times[3] / times[4], 1 / 2],
    ...(baseline ? [['a new array: baseline / box', times[7] / times[5], 1] satisfies Target] : []),
  ];
}

/** Builds an index, to its first answer. */
function measureBuild<T extends { search(query: string): unknown }>(
  create: () => T,
): [finder: T, time: number, heap: number] {
  const before = weighHeap();
  const started = performance.now();
  const finder = create();
  finder.search('first answer');
  return [finder, performance.now() - started, weighHeap() - before];
}

function raceGrowth({ folder }: Setting): Target[] {
  const targets: Target[] = [];
  const [small, large] = [20_000, 200_000].map((size) => {
    const rows = makeRows(folder, size);
    const [finder, build, heap] = measureBuild(() => new Finder(rows, OPTIONS));
    const [keystroke] = timeKeys(typeInto(rows, 10), [(query) => finder.search(query)]);
    const slow = Object.values(SLOW_QUERIES).map((make) => timeInTurn([() => finder.search(make(rows))], 1)[0]);
    targets.push([`${size} rows: 50 keystrokes / the slowest query`, (50 * keystroke) / Math.max(...slow), 1]);
    return [build, heap, keystroke, ...slow];
  });
  const figures = ['build', 'heap', 'keystroke', ...Object.keys(SLOW_QUERIES)];
  printTable(
    'In ms and MB',
    ['figure', '20,000 rows', '200,000'],
    figures.map((name, at) => [name, small[at], large[at]]),
  );
  for (const [at, growth] of [10, 10, 7].entries())
    targets.push([`${figures[at]}: ${growth} times 20,000 / 200,000`, (growth * small[at]) / large[at], 1]);
  return targets;
}

function raceSpellings({ objects }: Setting): Target[] {
  if (!objects) {
    console.log('\nThe cost of spellings on prose needs --objects, and was not run.');
    return [];
  }
  const corpus = loadCorpus(objects, 'manual', 'objects');
  const { records, keys } = corpus.objects as NonNullable<typeof corpus.objects>;
  const [bare, spelt] = [[], [endings, numerals]].map((spellings) =>
    measureBuild(() => new Finder(records, { keys, spellings, limit: 20 })),
  );
  const typed = toKeystrokes(corpus.queries.filter((_, at) => at % 10 === 0));
  const times = timeKeys(
    typed,
    [bare, spelt].map(
      ([finder]) =>
        (query: string) =>
          finder.search(query),
    ),
  );
  const figures = [
    ['keystroke', times[0], times[1]],
    ['build', bare[1], spelt[1]],
    ['heap', bare[2], spelt[2]],
  ] satisfies [string, number, number][];
  printTable('manual, in ms and MB', ['figure', 'no spelling', 'endings and numerals'], figures);
  return figures.map(([name, without, withThem]) => [`${name}: no spelling / two`, without / withThem, 1 / 1.3]);
}

export async function raceBoxCalls(setting: Setting): Promise<void> {
  printTargets([...(await raceTable(setting)), ...raceGrowth(setting), ...raceSpellings(setting)]);
}
