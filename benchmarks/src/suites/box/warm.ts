// `searchBox` on a few thousand items, once the engine is warm.
import { searchBox } from 'subseq';
import { type Panel, saveChart } from '../../chart.js';
import type { Contender } from '../../contenders.js';
import { LONG_LINES, loadCorpus } from '../../corpora.js';
import type { Heat } from '../../heats/heat.js';
import { runHeats } from '../../processes.js';
import { format, printTable, printTargets, type Setting, type Target } from '../../report.js';

/** As a multiple of MiniSearch's speed. */
const LEADS: [Contender, number][] = [
  ['subseq', 5],
  ['subseq/wasm', 3],
  ['@subseq/core', 1],
];
const FIGURES = ['whole', 'keystroke'] as const;

function listRaces({ folder, written }: Setting): Pick<Heat, 'folder' | 'list' | 'kind'>[] {
  if (!written) console.log('\nsemsearch and wiki-names need --written, and were not run.');
  return [
    ...(written ? ['semsearch', 'wiki-names'] : []).map((list) => ({
      folder: written,
      list,
      kind: 'written' as const,
    })),
    ...(folder ? [{ folder, list: 'journals', kind: 'published' as const }] : []),
    { folder, list: LONG_LINES, kind: 'simulated' },
  ];
}

export function raceBox(setting: Setting): void {
  const targets: Target[] = [];
  const panels: Panel[] = [];
  const contenders: Contender[] = [...LEADS.map(([contender]) => contender), 'MiniSearch'];
  const rows = listRaces(setting).map((race) => {
    const results = runHeats(
      contenders.map((contender) => ({ ...race, contender, extras: searchBox, typedEvery: 2, warm: true })),
    );
    const peer = results[LEADS.length];
    for (const [at, [contender, lead]] of LEADS.entries()) {
      for (const figure of FIGURES)
        targets.push([`${race.list}, ${figure}: MiniSearch / ${contender}`, peer[figure] / results[at][figure], lead]);
    }
    const title = `${race.list}, ${loadCorpus(race.folder, race.list, race.kind).items.length.toLocaleString('en')} items`;
    panels.push({ title, bars: contenders.map((label, at) => ({ label, value: results[at].keystroke })) });
    return [title, ...results.map((result) => FIGURES.map((figure) => format(result[figure])).join(' / '))];
  });
  printTable('searchBox: a whole query / a keystroke, ms', ['list', ...contenders], rows);
  saveChart('box', 'Mean time for a keystroke with searchBox: the best 20 hits. Shorter is better.', panels);
  if (setting.lists.includes('paths-1m')) {
    const heat: Heat = {
      folder: setting.folder,
      list: 'paths-1m',
      contender: 'subseq',
      kind: 'simulated',
      typedEvery: 4,
    };
    const [plain, box] = runHeats([heat, { ...heat, extras: searchBox }]);
    printTable(
      'paths-1m, ms',
      ['options', ...FIGURES],
      [
        ['plain', plain.whole, plain.keystroke],
        ['searchBox', box.whole, box.keystroke],
      ],
    );
    targets.push(['paths-1m, keystroke: plain / searchBox', plain.keystroke / box.keystroke, 1 / 3]);
  }
  printTargets(targets);
}
