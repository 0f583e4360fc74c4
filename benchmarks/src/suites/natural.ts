import { Finder } from 'subseq';
import type { Contender } from '../contenders.js';
import { loadCorpus, type QueryKind } from '../corpora.js';
import { runHeat, runHeats } from '../processes.js';
import { printTable, printTargets, type Setting, type Target } from '../report.js';
import { timeInTurn } from '../timing.js';

const extras = { syntax: 'natural' } as const;
const CONTENDERS: Contender[] = ['subseq', 'uFuzzy', 'Fuse.js'];
const PORTABLE: Contender[] = ['subseq/wasm', '@subseq/core'];

/** The MRR of each contender, on queries that people wrote. */
function raceWritten(folder: string, list: string, kind: QueryKind): number[] {
  const results = CONTENDERS.map((contender) => runHeat({ folder, list, kind, contender, extras, typedEvery: 0 }));
  printTable(
    `${list}, ${kind} queries`,
    ['library', 'MRR', 'ms'],
    results.map(({ mrr, whole }, at) => [CONTENDERS[at], mrr, whole]),
  );
  return results.map((result) => result.mrr);
}

/** Many items hold these letters in order, and next to none means them. */
const JUNK = ['aeiou', 'eaoie', 'tnrsl', 'oaiea'];

function raceJunk(folder: string | undefined, list: string): Target {
  const { items, scheme } = loadCorpus(folder, list);
  const finder = new Finder(items, { ...extras, scheme, limit: 20 });
  const [uncut, cut] = timeInTurn(
    ([0, 'auto'] as const).map((minScore) => () => JUNK.map((query) => finder.search(query, { minScore }))),
    25,
  );
  return [`${list}, junk: natural / with the cutoff`, uncut / cut, 1 / 5];
}

export function raceNatural({ folder, lists }: Setting): void {
  const targets: Target[] = [];
  if (!folder) console.log('\nQueries that people wrote need --corpus, and were not run.');
  if (folder && lists.includes('journals'))
    targets.push(['journals, published: MRR', raceWritten(folder, 'journals', 'published')[0], 0.95]);
  if (folder && lists.includes('game-titles')) {
    const [ours, uFuzzy] = raceWritten(folder, 'game-titles', 'misspelt');
    targets.push(['game-titles, misspelt, MRR: subseq / uFuzzy', ours / uFuzzy, 1.2]);
  }
  const rows = lists.map((list) => {
    const heat = { folder, list, typedEvery: list === 'paths-1m' ? 20 : 4 };
    const [plain, natural, cut, uFuzzy] = runHeats([
      { ...heat, contender: 'subseq' },
      { ...heat, contender: 'subseq', extras },
      { ...heat, contender: 'subseq', extras: { ...extras, minScore: 'auto' }, kind: 'simulated' },
      { ...heat, contender: 'uFuzzy', extras, wholeEvery: 10 },
    ]);
    const portable = PORTABLE.map((contender) => runHeat({ ...heat, contender, extras, wholeEvery: 10 }).keystroke);
    targets.push(
      [`${list}, MRR: natural / plain`, natural.mrr / plain.mrr, 0.98],
      [`${list}, keystroke: plain / natural`, plain.keystroke / natural.keystroke, 1 / 3],
      [`${list}, keystroke: natural / with the cutoff`, natural.keystroke / cut.keystroke, 1 / 1.7],
      raceJunk(folder, list),
      [`${list}, keystroke: uFuzzy / natural`, uFuzzy.keystroke / natural.keystroke, 8],
    );
    return [
      list,
      plain.mrr,
      natural.mrr,
      plain.keystroke,
      natural.keystroke,
      cut.keystroke,
      ...portable,
      uFuzzy.keystroke,
    ];
  });
  printTable(
    'Simulated queries',
    [
      'list',
      'plain, MRR',
      'natural, MRR',
      'plain keystroke, ms',
      'natural',
      'with the cutoff',
      ...PORTABLE,
      'uFuzzy, one error',
    ],
    rows,
  );
  printTargets(targets);
}
