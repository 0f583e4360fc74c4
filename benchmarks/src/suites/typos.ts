import type { Extras } from '../builds.js';
import type { Contender } from '../contenders.js';
import { runHeat } from '../processes.js';
import { printTable, printTargets, type Setting, type Target } from '../report.js';

const CONTENDERS: Contender[] = ['subseq', '@subseq/core', 'uFuzzy', 'Fuse.js'];

export function raceTypos({ folder, lists }: Setting): void {
  const targets: Target[] = [];
  for (const list of lists.filter((name) => name === 'cities' || name === 'game-titles')) {
    const results = CONTENDERS.map((contender) =>
      runHeat({ folder, list, contender, mistyped: true, extras: { typos: 'auto' }, typedEvery: 0, wholeEvery: 2 }),
    );
    const [ours, , uFuzzy, fuse] = results;
    printTable(
      `${list}, one kind in each query`,
      ['library', 'MRR', 'ms'],
      results.map(({ mrr, whole }, at) => [CONTENDERS[at], mrr, whole]),
    );
    targets.push(
      [`${list}, MRR: subseq / best peer`, ours.mrr / Math.max(uFuzzy.mrr, fuse.mrr), 1],
      [`${list}, time: Fuse.js / subseq`, fuse.whole / ours.whole, 50],
    );
  }
  for (const list of lists.filter((name) => name === 'paths-1m')) {
    const time = (extras: Extras, mistyped = false): number =>
      runHeat({ folder, list, contender: 'subseq', mistyped, extras, typedEvery: 0 }).whole;
    const [plain, fzf, allowed, needed] = [
      time({}),
      time({ syntax: 'fzf' }),
      time({ typos: 1 }),
      time({ typos: 1 }, true),
    ];
    printTable(
      `${list}, ms`,
      ['plain', "syntax: 'fzf'", 'typos: 1', 'typos: 1, with a kind'],
      [[plain, fzf, allowed, needed]],
    );
    targets.push([`${list}: plain / one typo`, plain / Math.max(allowed, needed), 1 / 5]);
  }
  printTargets(targets);
}
