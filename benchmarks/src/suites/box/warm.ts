// The search box once the engine is warm: on a few thousand items against its peers, and on huge lists against letters.
import { type Panel, saveChart } from '../../chart.js';
import type { Contender } from '../../contenders.js';
import { LONG_LINES, loadCorpus } from '../../corpora.js';
import type { Heat } from '../../heats/heat.js';
import { runHeat, runHeats } from '../../processes.js';
import { format, printTable, printTargets, type Setting, type Target } from '../../report.js';

/** As a multiple of MiniSearch's. */
const LEADS = { whole: 3, keystroke: 4, build: 2, heap: 2 } as const;
const HUGE = ['cities', 'paths-1m'];

function listRaces({ folder, written, objects }: Setting): Pick<Heat, 'folder' | 'list' | 'kind'>[] {
  if (!written) console.log('\nsemsearch and wiki-names need --written, and were not run.');
  if (!objects) console.log('\nmanual needs --objects, and was not run.');
  return [
    ...(written ? ['semsearch', 'wiki-names'] : []).map((list) => ({
      folder: written,
      list,
      kind: 'written' as const,
    })),
    ...(folder ? [{ folder, list: 'journals', kind: 'published' as const }] : []),
    objects ? { folder: objects, list: 'manual', kind: 'objects' } : { folder, list: LONG_LINES, kind: 'simulated' },
  ];
}

function raceLetters({ folder, lists }: Setting): Target[] {
  const targets: Target[] = [];
  const rows = HUGE.filter((list) => lists.includes(list)).map((list) => {
    const heat = { folder, list, kind: 'simulated', wholeEvery: 4, typedEvery: 8 } as const;
    const [plain, box] = runHeats([
      { ...heat, contender: 'subseq' },
      { ...heat, contender: 'subseq/box' },
    ]);
    targets.push([`${list}, keystroke: plain / box`, plain.keystroke / box.keystroke, 1 / 30]);
    if (list === 'paths-1m') targets.push([`${list}, build: plain / box`, plain.build / box.build, 1 / 8]);
    return [list, box.keystroke, plain.keystroke, box.build, plain.build];
  });
  printTable('Against plain syntax on the addon, ms', ['list', 'box, keystroke', 'plain', 'box, build', 'plain'], rows);
  return targets;
}

export function raceBox(setting: Setting): void {
  const targets: Target[] = [];
  const panels: Panel[] = [];
  const contenders: Contender[] = ['subseq/box', 'MiniSearch', 'FlexSearch', 'Orama'];
  for (const race of listRaces(setting)) {
    const heats = contenders.map((contender) => ({ ...race, contender, typedEvery: 8, warm: true }));
    // No target rests on the last two, so they run once.
    const results = [
      ...runHeats(heats.slice(0, 2)),
      ...heats.slice(2).map((heat) => runHeat({ ...heat, warm: false })),
    ];
    const [ours, peer] = results;
    for (const [figure, lead] of Object.entries(LEADS) as [keyof typeof LEADS, number][])
      targets.push([`${race.list}, ${figure}: MiniSearch / box`, peer[figure] / ours[figure], lead]);
    const title = `${race.list}, ${loadCorpus(race.folder, race.list, race.kind).items.length.toLocaleString('en')} items`;
    const bars = results.map(({ keystroke, mrr }, at) => ({
      label: contenders[at],
      value: keystroke,
      note: `MRR ${mrr.toFixed(2)}`,
    }));
    panels.push({ title, bars });
    printTable(
      title,
      ['library', 'MRR', 'whole query, ms', 'keystroke, ms', 'build, ms', 'heap, MB'],
      results.map(({ mrr, whole, keystroke, build, heap }, at) => [
        contenders[at],
        format(mrr),
        whole,
        keystroke,
        build,
        heap,
      ]),
    );
  }
  saveChart(
    'box',
    'A keystroke in a search box, for the best 20 hits. Shorter is faster; a higher MRR ranks better.',
    panels,
  );
  printTargets([...targets, ...raceLetters(setting)]);
}
