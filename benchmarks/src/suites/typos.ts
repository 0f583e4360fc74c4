import type { Contender } from '../contenders.js';
import { runHeat } from '../processes.js';
import { printTable, printTargets, type Setting, type Target } from '../report.js';

const CONTENDERS: Contender[] = ['subseq', '@subseq/core', 'uFuzzy', 'Fuse.js'];

export function raceTypos({ folder, lists }: Setting): void {
  const targets: Target[] = [];
  for (const list of lists.filter((name) => name === 'cities' || name === 'game-titles')) {
    const results = CONTENDERS.map((contender) =>
      runHeat({ folder, list, contender, slips: true, typos: 'auto', typedEvery: 0, wholeEvery: 2 }),
    );
    const [ours, , uFuzzy, fuse] = results;
    printTable(
      `${list}, one slip in each query`,
      ['library', 'MRR', 'ms'],
      results.map(({ mrr, whole }, at) => [CONTENDERS[at], mrr, whole]),
    );
    targets.push(
      [`${list}, MRR: subseq / best peer`, ours.mrr / Math.max(uFuzzy.mrr, fuse.mrr), 1],
      [`${list}, time: Fuse.js / subseq`, fuse.whole / ours.whole, 50],
    );
  }
  for (const list of lists.filter((name) => name === 'paths-1m')) {
    const time = (slips: boolean, typos: 0 | 1): number =>
      runHeat({ folder, list, contender: 'subseq', slips, typos, typedEvery: 0 }).whole;
    const [plain, allowed, needed] = [time(false, 0), time(false, 1), time(true, 1)];
    printTable(`${list}, ms`, ['plain', 'typos: 1', 'typos: 1, with a slip'], [[plain, allowed, needed]]);
    targets.push([`${list}: plain / one typo`, plain / Math.max(allowed, needed), 1 / 5]);
  }
  printTargets(targets);
}
