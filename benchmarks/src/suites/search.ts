import { type Panel, saveChart } from '../chart.js';
import { type Contender, compileFuzzyNative } from '../contenders.js';
import { loadCorpus, SENTENCES } from '../corpora.js';
import type { Heat, Result } from '../heats/heat.js';
import { runHeat, runHeats } from '../processes.js';
import { printTable, printTargets, type Setting, type Target } from '../report.js';

const OWN: Contender[] = ['subseq/wasm', '@subseq/core'];
const PEERS: Contender[] = ['fuzzysort', 'fuzzy-native', 'zadeh'];
const WELL_KNOWN: Contender[] = ['uFuzzy', 'fzf', 'Fuse.js'];
const LARGE = 500_000;

/** As a multiple of the fastest peer, for whole queries and for keystrokes. */
const LEADS = { large: [20, 45], other: [6, 10] };

function listTargets(list: string, large: boolean, results: Record<string, Result>): Target[] {
  const peer = (figure: keyof Result): number => Math.min(...PEERS.map((name) => results[name][figure]));
  const { subseq, fuzzysort, zadeh, '@subseq/core': core, 'fuzzy-native': native } = results;
  const { 'subseq, AVX2': narrower, 'baseline subseq': baseline } = results;
  const targets: Target[] = [[`${list}, build: fuzzy-native / subseq`, native.build / subseq.build, 1]];
  for (const [at, figure] of (['whole', 'keystroke'] as const).entries()) {
    targets.push(
      [
        `${list}, ${figure}: fastest peer / subseq`,
        peer(figure) / subseq[figure],
        LEADS[large ? 'large' : 'other'][at],
      ],
      [`${list}, ${figure}: fuzzysort / @subseq/core`, fuzzysort[figure] / core[figure], 4],
    );
    if (narrower) targets.push([`${list}, ${figure}: AVX-512 / AVX2`, subseq[figure] / narrower[figure], 1 / 1.2]);
    if (baseline) targets.push([`${list}, ${figure}: baseline / subseq`, baseline[figure] / subseq[figure], 1]);
  }
  if (baseline) targets.push([`${list}, MRR: subseq / baseline`, subseq.mrr / baseline.mrr, 1]);
  if (!large) return targets;
  targets.push(
    [`${list}: peer's mean keystroke / slowest of subseq`, peer('keystroke') / subseq.slowest, 1],
    [`${list}, build: zadeh / subseq`, zadeh.build / subseq.build, 1],
    [`${list}, memory: fuzzy-native / subseq`, native.memory / subseq.memory, 1.5],
    [`${list}, build: fuzzysort / @subseq/core`, fuzzysort.build / core.build, 3],
    [`${list}, memory: fuzzysort / @subseq/core`, fuzzysort.memory / core.memory, 4],
  );
  if (!baseline) return targets;
  return targets.concat([
    [`${list}, slowest keystroke: baseline / subseq`, baseline.slowest / subseq.slowest, 2],
    [`${list}, memory: baseline / subseq`, baseline.memory / subseq.memory, 1],
  ]);
}

export function raceSearch({ folder: corpora, objects, lists, isPicked, isas, baseline }: Setting): void {
  compileFuzzyNative();
  const targets: Target[] = [];
  const panels: Panel[] = [];
  const folderOf = (list: string): string | undefined => (list === SENTENCES ? objects : corpora);
  const sizes = (objects && !isPicked ? [...lists, SENTENCES] : lists)
    .map((list) => ({ list, size: loadCorpus(folderOf(list), list).items.length }))
    .sort((a, b) => b.size - a.size);
  for (const { list, size } of sizes) {
    const heat = { folder: folderOf(list), list, typedEvery: size > LARGE ? 4 : 2 };
    const heats: Record<string, Heat> = { subseq: { ...heat, contender: 'subseq' } };
    if (isas[0] === 'avx512') heats['subseq, AVX2'] = { ...heats.subseq, backend: 'avx2' };
    for (const contender of [...OWN, ...PEERS]) heats[contender] = { ...heat, contender };
    const charted = Object.keys(heats);
    if (baseline) heats['baseline subseq'] = { ...heat, contender: 'baseline subseq', baseline };
    const names = Object.keys(heats);
    const results = Object.fromEntries(runHeats(Object.values(heats)).map((result, at) => [names[at], result]));
    const bars = charted.map((label) => ({ label, value: results[label].keystroke }));
    panels.push({ title: `${list}, ${size.toLocaleString('en')} items`, bars });
    targets.push(...listTargets(list, size > LARGE, results));
    for (const contender of size > LARGE ? [] : WELL_KNOWN) {
      results[`${contender} (sampled)`] = runHeat({ ...heat, contender, wholeEvery: 20, typedEvery: 100 });
    }
    printTable(
      panels[panels.length - 1].title,
      [
        'library',
        'whole query, ms',
        'keystroke, ms',
        'slowest keystroke, ms',
        'build and first search, ms',
        'memory, MB',
      ],
      Object.entries(results).map(([name, { whole, keystroke, slowest, build, memory }]) => [
        name,
        whole,
        keystroke,
        slowest,
        build,
        size > LARGE ? memory : '',
      ]),
    );
  }
  printTargets(targets);
  saveChart('search', 'Mean time for a keystroke: the best 20 hits. Shorter is better.', panels);
}
