// Whether `searchBox` finds what was meant, and nothing where nothing was.
import { Finder, searchBox } from 'subseq';
import { endings, numerals } from 'subseq/spellings';
import type { Search } from '../../builds.js';
import { CONTENDERS } from '../../contenders.js';
import { type Corpus, LONG_LINES, loadCorpus, type QueryKind } from '../../corpora.js';
import { mean } from '../../passes.js';
import { reciprocalRank } from '../../queries.js';
import { printTable, printTargets, type Setting, type Target } from '../../report.js';

/** The least MRR on each list. */
const LEAST_WRITTEN = {
  semsearch: 0.803,
  'wiki-names': 0.817,
  countries: 0.638,
  toefl: 0.859,
  aliases: 0.772,
  shortcodes: 0.571,
};
const LEAST_OBJECTS = {
  manual: 0.72,
  emoji: 0.78,
  'questions-en': 0.93,
  'questions-ru': 0.89,
  'questions-zh': 0.96,
  'questions-th': 0.94,
};
const WRITTEN = Object.keys(LEAST_WRITTEN);
/** The first list's queries are searched in the second, where no hit is right. */
const OFF_TOPIC = [
  ['wiki-names', 'aliases'],
  ['wiki-names', 'shortcodes'],
  ['semsearch', 'aliases'],
  ['semsearch', 'countries'],
];
const OFF_TOPIC_QUERIES = 150;

type Options = ConstructorParameters<typeof Finder<string>>[1];

export function buildWith(options: Options): (corpus: Corpus) => Search {
  return ({ items, scheme }) => {
    const finder = new Finder(items, { scheme, limit: 20, ...options });
    return (query) => finder.search(query).map((hit) => hit.item);
  };
}

export function measureMrr(search: Search, { queries }: Pick<Corpus, 'queries'>): number {
  return mean(queries.map((query) => reciprocalRank(search(query.text), query)));
}

async function raceWritten(written: string, folder: string | undefined): Promise<Target[]> {
  const [miniSearch, fuse] = [await CONTENDERS.MiniSearch(), await CONTENDERS['Fuse.js, tokens']()];
  const builds: Record<string, (corpus: Corpus) => Search> = {
    searchBox: buildWith(searchBox),
    'with numerals': buildWith({ ...searchBox, spellings: [numerals] }),
    'with endings': buildWith({ ...searchBox, spellings: [endings] }),
    natural: buildWith({ syntax: 'natural' }),
    MiniSearch: (corpus) => miniSearch(corpus),
    'Fuse.js, tokens': (corpus) => fuse(corpus),
  };
  const corpora = Object.fromEntries(WRITTEN.map((name) => [name, loadCorpus(written, name, 'written')]));
  const longLines = loadCorpus(folder, LONG_LINES);
  const rows = Object.entries(builds).map(([name, build]) => {
    const searches = Object.fromEntries(WRITTEN.map((list) => [list, build(corpora[list])]));
    const mrrs = WRITTEN.map((list) => measureMrr(searches[list], corpora[list]));
    const answered = OFF_TOPIC.flatMap(([asked, list]) =>
      corpora[asked].queries.slice(0, OFF_TOPIC_QUERIES).map(({ text }) => Math.min(1, searches[list](text).length)),
    );
    return { name, mrrs, offTopic: mean(answered), long: measureMrr(build(longLines), longLines) };
  });
  printTable(
    'MRR on what people wrote, the share of off-topic queries with a hit, and MRR on simulated shoppers',
    ['library', ...WRITTEN, 'mean', 'off-topic', LONG_LINES],
    rows.map(({ name, mrrs, offTopic, long }) => [name, ...mrrs, mean(mrrs), offTopic, long]),
  );
  return [
    ...Object.entries(LEAST_WRITTEN).map(([list, least], at): Target => [`${list}: MRR`, rows[0].mrrs[at], least]),
    ['written sets: mean MRR', mean(rows[0].mrrs), 0.76],
    ['off-topic queries with no hit', 1 - rows[0].offTopic, 0.85],
  ];
}

async function raceObjects(folder: string): Promise<Target[]> {
  const [box, miniSearch] = [await CONTENDERS['subseq/box'](), await CONTENDERS.MiniSearch()];
  const rows = Object.keys(LEAST_OBJECTS).map((list) => {
    const corpus = loadCorpus(folder, list, 'objects');
    return [list, measureMrr(box(corpus, {}), corpus), measureMrr(miniSearch(corpus), corpus)] satisfies Target;
  });
  printTable('MRR on objects', ['list', 'searchBox', 'MiniSearch'], rows);
  return Object.entries(LEAST_OBJECTS).map(([list, least], at) => [`${list}: MRR`, rows[at][1], least]);
}

export async function raceBoxQuality({ folder, written, objects, lists }: Setting): Promise<void> {
  if (!written) console.log('\nQueries that people wrote need --written, and were not run.');
  const targets = written ? await raceWritten(written, folder) : [];
  if (objects) targets.push(...(await raceObjects(objects)));
  else console.log('\nLists of objects need --objects, and were not run.');
  const runs = lists.map((list): [string, QueryKind] => [list, 'simulated']);
  if (folder && lists.includes('journals')) runs.push(['journals', 'published']);
  if (folder && lists.includes('game-titles')) runs.push(['game-titles', 'misspelt']);
  const rows = runs.map(([list, kind]) => {
    const corpus = loadCorpus(folder, list, kind);
    const [box, natural] = [searchBox, { syntax: 'natural' } as const].map((options) =>
      measureMrr(buildWith(options)(corpus), corpus),
    );
    targets.push([`${list}, ${kind}, MRR: searchBox / natural`, box / natural, corpus.scheme === 'path' ? 0.95 : 0.97]);
    return [`${list}, ${kind}`, box, natural];
  });
  printTable('MRR', ['queries', 'searchBox', 'natural, with no cutoff'], rows);
  printTargets(targets);
}
