// The calls that programs make besides the best 20 of a Finder.
import { createRequire } from 'node:module';
import * as core from '@subseq/core';
import { Finder, search } from 'subseq';
import { loadCorpus, makeLongLines } from '../corpora.js';
import type { CallHeat } from '../heats/call-heat.js';
import { mean, timeEach } from '../passes.js';
import { runInTurn, runScript } from '../processes.js';
import { createRandom, simulateShoppers, toKeystrokes } from '../queries.js';
import { printTable, printTargets, type Setting, type Target } from '../report.js';
import { median, timeInTurn } from '../timing.js';

const LIBRARIES = ['fuzzysort', 'subseq', '@subseq/core'] as const;

const LEADS: Record<CallHeat['call'], number> = {
  match: 1,
  search: 1,
  'no limit': 1,
  'where, 1 in 100': 4,
  'where, 1 in 5,000': 4,
  count: 4,
};

function raceEdits(folder: string | undefined): Target[] {
  const { items, queries } = loadCorpus(folder, 'paths-1m');
  const typed = toKeystrokes(queries.filter((_, at) => at % 4 === 0));
  const random = createRandom(5);
  const finder = new Finder(items, { scheme: 'path', limit: 20 });
  const timeAfter = (edit: () => unknown): number => mean(timeEach((query) => [edit(), finder.search(query)], typed));
  const plain = timeAfter(() => 0);
  const updating = timeAfter(() => finder.update(random(items.length), items[random(items.length)]));
  const removing = timeAfter(() => finder.remove(random(items.length)));

  const rows = items.filter((_, at) => at % 16 === 0).map((line) => ({ name: line.replace(/.*\//, ''), line }));
  const keyed = new Finder(rows, { keys: ['name', 'line'], limit: 20 });
  const [all, one] = [{}, { only: ['name'] }].map((options) =>
    mean(timeEach((query) => keyed.search(query, options), typed)),
  );
  printTable(
    'A keystroke on paths-1m, ms',
    ['alone', 'after update', 'after remove', 'two keys of a sixteenth', 'only one of them'],
    [[plain, updating, removing, all, one]],
  );
  return [
    ['search / update and search', plain / updating, 1 / 5],
    ['search / remove and search', plain / removing, 1 / 5],
    ['all keys / only one', all / one, 1],
  ];
}

/** A filter that is called for each text, as cmdk does, and `search` on an array that it has seen. */
function raceWithoutFinder(folder: string | undefined): Target[] {
  const lines = makeLongLines(folder, 5000);
  const texts = lines.slice(0, 1000);
  const rows = lines.map((title, id) => ({ title, tags: [String(id)] }));
  const typed = toKeystrokes(simulateShoppers(texts, 20));
  const commandScore: (text: string, query: string) => number = createRequire(import.meta.url)('command-score');
  const filtering = { syntax: 'natural', ranges: false } as const;
  const options = { syntax: 'natural', limit: 20 } as const;
  const keyed = { ...options, keys: ['title', 'tags'] };
  const [finder, keyedFinder] = [new Finder(lines, options), new Finder(rows, keyed)];
  const calls: Record<string, (query: string) => unknown> = {
    'match on 1,000 texts': (query) => texts.filter((text) => core.match(query, text, filtering)),
    'command-score': (query) => texts.filter((text) => commandScore(text, query)),
    'search on 5,000 strings': (query) => search(query, lines, options),
    'a Finder of them': (query) => finder.search(query),
    'search on 5,000 objects': (query) => search(query, rows, keyed),
    'a Finder of those': (query) => keyedFinder.search(query),
  };
  const times = timeInTurn(Object.values(calls).map((call) => () => typed.forEach(call))).map(
    (time) => time / typed.length,
  );
  printTable(
    'A keystroke with natural syntax on long lines',
    ['call', 'ms'],
    Object.keys(calls).map((name, at) => [name, times[at]]),
  );
  return [
    ['command-score / match', times[1] / times[0], 1.5],
    ['strings: Finder / search', times[3] / times[2], 1 / 2],
    ['objects: Finder / search', times[5] / times[4], 1 / 2],
  ];
}

export function raceCalls({ folder }: Setting): void {
  const targets: Target[] = [];
  const rows = (Object.entries(LEADS) as [CallHeat['call'], number][]).map(([call, lead]) => {
    const time = (library: CallHeat['library'], syntax: CallHeat['syntax'] = 'plain'): number =>
      runScript('call-heat.js', { folder, call, library, syntax } satisfies CallHeat, 'native');
    const [theirs, ours, portable] = runInTurn(LIBRARIES.map((library) => () => time(library))).map(median);
    targets.push([`${call}: fuzzysort / subseq`, theirs / ours, lead]);
    if (call === 'search') targets.push([`${call}: fuzzysort / @subseq/core`, theirs / portable, lead]);
    return [call, ours, time('subseq', 'natural'), portable, theirs];
  });
  printTable(
    'A keystroke on a sample of paths-1m, ms',
    ['call', 'subseq', 'natural', '@subseq/core', 'fuzzysort'],
    rows,
  );
  printTargets([...targets, ...raceWithoutFinder(folder), ...raceEdits(folder)]);
}
