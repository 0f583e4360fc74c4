import { runHeats } from '../processes.js';
import { printTable, printTargets, type Setting } from '../report.js';

export function raceScale({ folder }: Setting): void {
  const [one, ten] = runHeats(
    [1, 10].map((copies) => ({ folder, list: 'paths-1m', contender: 'subseq', copies, typedEvery: 4 })),
  );
  const figures = ['whole', 'keystroke', 'build', 'memory'] as const;
  printTable(
    'Ten copies of paths-1m, in ms and MB',
    ['figure', 'one million', 'ten million'],
    figures.map((figure) => [figure, one[figure], ten[figure]]),
  );
  printTargets(
    figures.map((figure) => [`${figure}: 12 times one million / ten million`, (12 * one[figure]) / ten[figure], 1]),
  );
}
