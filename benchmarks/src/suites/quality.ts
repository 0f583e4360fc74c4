import { type Contender, compileFuzzyNative } from '../contenders.js';
import { loadCorpus } from '../corpora.js';
import { runHeat } from '../processes.js';
import { printTable, printTargets, type Setting, type Target } from '../report.js';

const CONTENDERS: Contender[] = ['subseq', 'fuzzysort', 'fuzzy-native', 'fzf'];
const MOST_FOR_FZF = 200_000;

export function raceQuality({ folder, lists }: Setting): void {
  compileFuzzyNative();
  const rows: (string | number | undefined)[][] = [];
  const targets: Target[] = [];
  for (const list of lists) {
    const { items, scheme } = loadCorpus(folder, list);
    const large = items.length > MOST_FOR_FZF;
    for (const itemEvery of large ? [1, 10] : [1]) {
      const label = itemEvery > 1 ? `${list}, a tenth` : list;
      const [ours, ...peers] = CONTENDERS.map((contender) =>
        contender === 'fzf' && large && itemEvery === 1
          ? undefined
          : runHeat({ folder, list, contender, itemEvery, typedEvery: 0 }).mrr,
      );
      rows.push([label, ours, ...peers]);
      targets.push([
        `${label}: subseq / best peer`,
        (ours as number) / Math.max(...peers.map((mrr) => mrr ?? 0)),
        scheme === 'path' ? 1.03 : 1,
      ]);
    }
  }
  printTable('Mean reciprocal rank, on simulated queries', ['list', ...CONTENDERS], rows);
  printTargets(targets);
}
