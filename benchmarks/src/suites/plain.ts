import { loadCorpus } from '../corpora.js';
import type { PlainResult } from '../heats/plain-heat.js';
import { runScript } from '../processes.js';
import { inventLines } from '../queries.js';
import { printTable, printTargets, type Setting, type Target } from '../report.js';
import { withFile } from '../timing.js';

const ENTRIES = ['subseq', '@subseq/core'];

export function racePlain({ folder }: Setting): void {
  const lists = {
    paths: loadCorpus(folder, 'paths-1m').items.filter((_, at) => at % 10 === 0),
    cities: loadCorpus(folder, 'cities').items,
    Cyrillic: inventLines(50_000, 0x430, 32, 20),
    Chinese: inventLines(50_000, 0x4e00, 2000, 8),
  };
  const columns = Object.entries(lists).map(([list, names]) => ({
    list,
    byEntry: withFile(names, (path) =>
      ENTRIES.map((entry) => runScript<PlainResult[]>('plain-heat.js', { path, entry }, 'native')),
    ),
  }));
  const races = columns[0].byEntry[0];
  const ratiosOf = (byEntry: PlainResult[][], race: number): number[] => byEntry.map((results) => results[race].ratio);
  printTable(
    'The plain calls, as a multiple of the speed of the plain line, on the facade / on the core',
    ['call', 'against', ...Object.keys(lists)],
    races.map(({ name, against }, race) => [
      name,
      against,
      ...columns.map(({ byEntry }) =>
        ratiosOf(byEntry, race)
          .map((ratio) => ratio.toPrecision(2))
          .join(' / '),
      ),
    ]),
  );
  const real = columns.slice(0, 2);
  printTargets(
    races.map(
      ({ name, target }, race): Target => [
        `${name}: the least on paths and cities`,
        Math.min(...real.flatMap(({ byEntry }) => ratiosOf(byEntry, race))),
        target,
      ],
    ),
  );
}
