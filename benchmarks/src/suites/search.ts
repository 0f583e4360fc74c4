import { mkdirSync, writeFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { drawChart, type Panel } from '../chart.js';
import { type Contender, compileFuzzyNative } from '../contenders.js';
import { loadCorpus } from '../corpora.js';
import type { Result } from '../heat.js';
import { runHeat } from '../processes.js';
import { printTable, printTargets, type Setting, type Target } from '../report.js';

const PEERS: Contender[] = ['fuzzysort', 'fuzzy-native', 'zadeh'];
const WELL_KNOWN: Contender[] = ['uFuzzy', 'fzf', 'Fuse.js'];
const LARGE = 500_000;

function listTargets(list: string, large: boolean, results: Record<string, Result>): Target[] {
  const peer = (figure: keyof Result): number => Math.min(...PEERS.map((name) => results[name][figure]));
  const { fuzzysort, '@subseq/core': core } = results;
  const targets: Target[] = [];
  for (const [name, ours] of Object.entries(results).filter(([label]) => label.startsWith('subseq'))) {
    targets.push(
      [`${list}, whole queries: peer / ${name}`, peer('whole') / ours.whole, large ? 5 : 3],
      [`${list}, keystrokes: peer / ${name}`, peer('keystroke') / ours.keystroke, large ? 10 : 3],
    );
    if (!large) continue;
    targets.push(
      [`${list}: peer's mean keystroke / slowest of ${name}`, peer('keystroke') / ours.slowest, 1],
      [`${list}, build: peer / ${name}`, peer('build') / ours.build, 1],
      [`${list}, memory: fuzzy-native / ${name}`, results['fuzzy-native'].memory / ours.memory, 1.5],
    );
  }
  const figures = large ? { whole: 2, keystroke: 2, build: 3, memory: 4 } : { whole: 2, keystroke: 2 };
  for (const [figure, least] of Object.entries(figures) as [keyof Result, number][]) {
    targets.push([`${list}, ${figure}: fuzzysort / @subseq/core`, fuzzysort[figure] / core[figure], least]);
  }
  return targets;
}

export function raceSearch({ folder, lists, isas }: Setting): void {
  compileFuzzyNative();
  const targets: Target[] = [];
  const panels: Panel[] = [];
  const sizes = lists
    .map((list) => ({ list, size: loadCorpus(folder, list).items.length }))
    .sort((a, b) => b.size - a.size);
  for (const { list, size } of sizes) {
    const heat = { folder, list, typedEvery: size > LARGE ? 4 : 2 };
    const results: Record<string, Result> = { subseq: runHeat({ ...heat, contender: 'subseq' }) };
    if (isas[0] === 'avx512') results['subseq, AVX2'] = runHeat({ ...heat, contender: 'subseq' }, 'avx2');
    for (const contender of ['@subseq/core' as const, ...PEERS]) results[contender] = runHeat({ ...heat, contender });
    const bars = Object.entries(results).map(([label, { keystroke }]) => ({ label, value: keystroke }));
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
  const chart = new URL('../../results/chart.svg', import.meta.url);
  mkdirSync(new URL('.', chart), { recursive: true });
  writeFileSync(chart, drawChart('Mean time for a keystroke: the best 20 hits. Shorter is better.', panels));
  console.log(`\nThe chart is in ${fileURLToPath(chart)}`);
}
