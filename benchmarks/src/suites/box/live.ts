// Lists that change and boxes that suggest: ids, `addAsync` and `suggest`.
import MiniSearch from 'minisearch';
import { Finder, searchBox } from 'subseq';
import { type Corpus, loadCorpus } from '../../corpora.js';
import { mean } from '../../passes.js';
import { printTable, printTargets, type Setting, type Target } from '../../report.js';
import { median, timeInTurn } from '../../timing.js';

const PATHS = 250_000;
const ROUNDS = 5;
/** In milliseconds: four slices. */
const LONGEST_BLOCK = 16;

type Options = ConstructorParameters<typeof Finder<unknown>>[1];
type List = [name: string, items: unknown[], options: Options];

function listBuilds({ folder, objects }: Setting): List[] {
  const all = loadCorpus(folder, 'paths-1m').items;
  const paths = [...new Set(all.filter((_, at) => at % Math.floor(all.length / PATHS) === 0))];
  const lists: List[] = [
    ['paths, by letters', paths, { scheme: 'path' }],
    ['paths, by words', paths, { ...searchBox, scheme: 'path' }],
  ];
  const manual = objects && loadCorpus(objects, 'manual', 'objects').objects;
  if (!manual) console.log('\nThe manual needs --objects, and was not run.');
  else {
    const { records, keys } = manual;
    lists.push(['manual, by letters', records, { keys }], ['manual, by words', records, { ...searchBox, keys }]);
  }
  return lists;
}

/** The time of the work, and the longest that it kept a timer waiting. */
async function watch(work: () => Promise<unknown>): Promise<{ time: number; block: number }> {
  const started = performance.now();
  let [last, block] = [started, 0];
  const note = (): void => {
    block = Math.max(block, performance.now() - last);
    last = performance.now();
  };
  const timer = setInterval(note, 1);
  await work();
  note();
  clearInterval(timer);
  return { time: last - started, block };
}

async function raceBuilds(setting: Setting): Promise<Target[]> {
  const rows: [string, number, number, number, number][] = [];
  for (const [name, items, options] of listBuilds(setting)) {
    // `add` leaves some of its indexing to the searches, so the constructor stands for it.
    const build = (more?: Options) => async () => new Finder(items, { ...options, ...more });
    let next = 0;
    const id = (item: unknown): string | number => (typeof item === 'string' ? item : next++);
    const tasks = [build(), build({ id }), () => new Finder<unknown>([], options).addAsync(items)];
    const runs: { time: number; block: number }[][] = tasks.map(() => []);
    for (let round = 0; round < ROUNDS; round++)
      for (const [at, task] of tasks.entries()) runs[at].push(await watch(task));
    const [plain, withIds, sliced] = runs.map((each) => median(each.map(({ time }) => time)));
    rows.push([name, plain, withIds, sliced, median(runs[2].map(({ block }) => block))]);
  }
  printTable('Building, ms', ['list', 'at once', 'with id', 'addAsync', 'its longest block'], rows);
  return rows.flatMap(([name, plain, withIds, sliced, block]): Target[] => [
    [`${name}: 1.5 builds / one with id`, (1.5 * plain) / withIds, 1],
    [`${name}: 1.5 builds / addAsync`, (1.5 * plain) / sliced, 1],
    [`${name}: 16 ms / the longest block`, LONGEST_BLOCK / block, 1],
  ]);
}

/** The searches that have most to do before their first hit, and the update that clears the index out. */
async function raceBlocks({ folder }: Setting): Promise<Target[]> {
  const paths = loadCorpus(folder, 'paths-1m').items.filter((_, at) => at % 10 < 3);
  const options = { scheme: 'path', limit: 20 } as const;
  const box = new Finder(paths, { ...searchBox, ...options, boost: (path) => (path.length % 37) / 36 });
  // Each makes its Finder before the watch begins.
  const searches: Record<string, () => () => Promise<unknown>> = {
    'an empty query with boost': () => () => box.searchAsync(''),
    'one digit': () => () => box.searchAsync('0').then(() => box.searchAsync('1')),
    'the second index, by words': () => {
      const finder = new Finder(paths, options);
      return () => finder.searchAsync('readme', searchBox);
    },
  };
  const rows: [string, number][] = [];
  for (const [name, prepare] of Object.entries(searches)) {
    const blocks: number[] = [];
    for (let round = 0; round < ROUNDS; round++) blocks.push((await watch(prepare())).block);
    rows.push([name, median(blocks)]);
  }
  const updates = [...paths, ...paths].map((path, at) => timeInTurn([() => box.update(at % paths.length, path)], 1)[0]);
  const slowest = updates.reduce((most, time) => Math.max(most, time));
  printTable('The longest block on 300,000 paths', ['call', 'ms'], [...rows, ['the slowest update', slowest]]);
  return rows.map(([name, block]) => [`${name}: 16 ms / the longest block`, LONGEST_BLOCK / block, 1]);
}

type Ask = { typed: string; meant: string };

const wordsOf = (text: string): string[] => text.toLowerCase().match(/[\p{L}\p{N}]+/gu) ?? [];

/** Each query with its last word cut in half, where that leaves two letters or more. */
function halveQueries({ queries }: Corpus): Ask[] {
  return queries.flatMap(({ text }) => {
    const meant = wordsOf(text).at(-1) ?? '';
    const typed = [...wordsOf(text).slice(0, -1), meant.slice(0, Math.ceil(meant.length / 2))].join(' ');
    return meant.length > 2 ? [{ typed, meant }] : [];
  });
}

/** MiniSearch is given the typos of its search box. By default it only completes. */
function raceSuggest({ folder, written }: Setting): Target[] {
  if (!folder || !written) {
    console.log('\nSuggestions need --corpus and --written, and were not run.');
    return [];
  }
  const toAsks = ({ queries }: Corpus): Ask[] => queries.map(({ text, meant }) => ({ typed: text, meant }));
  const rows = (
    [
      [loadCorpus(written, 'toefl', 'written'), toAsks],
      [loadCorpus(folder, 'game-titles', 'misspelt'), toAsks],
      [loadCorpus(written, 'semsearch', 'written'), halveQueries],
    ] as const
  ).map(([corpus, listAsks]) => {
    const asks = listAsks(corpus);
    const finder = new Finder(corpus.items, searchBox);
    const peer = new MiniSearch({ fields: ['text'] });
    peer.addAll(corpus.items.map((text, id) => ({ id, text })));
    const firsts = [
      (typed: string) => finder.suggest(typed)[0],
      (typed: string) => peer.autoSuggest(typed, { fuzzy: 0.2 })[0]?.suggestion,
    ].map((first) => () => asks.map(({ typed, meant }) => +wordsOf(first(typed) ?? '').includes(meant.toLowerCase())));
    const [right, peerRight] = firsts.map((run) => mean(run()));
    const [time, peerTime] = timeInTurn(firsts).map((total) => total / asks.length);
    return [corpus.name, right, peerRight, time, peerTime] as [string, number, number, number, number];
  });
  printTable(
    'The share of first suggestions that have the word meant, and ms for each',
    ['list', 'suggest', 'autoSuggest', 'suggest, ms', 'autoSuggest, ms'],
    rows,
  );
  return rows.flatMap(([name, right, peerRight, time, peerTime]): Target[] => [
    [`${name}, right: suggest / autoSuggest`, right / peerRight, 1],
    [`${name}, time: autoSuggest / suggest`, peerTime / time, 1],
  ]);
}

export async function raceLive(setting: Setting): Promise<void> {
  const targets = raceSuggest(setting);
  printTargets([...targets, ...(await raceBuilds(setting)), ...(await raceBlocks(setting))]);
}
