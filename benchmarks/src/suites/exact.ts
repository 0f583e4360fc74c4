import assert from 'node:assert/strict';
import { createRequire } from 'node:module';
import { findCharIndex, isSubsequenceOf } from 'subseq';
import { loadCorpus } from '../corpora.js';
import type { LineResult } from '../heats/line-heat.js';
import { runScript } from '../processes.js';
import { inventLines } from '../queries.js';
import { printTable, printTargets, type Setting, type Target } from '../report.js';
import { runProgram, timeInTurn, total, withFile } from '../timing.js';

function raceStrings(names: string[], needles: string[]): Target {
  const fuzzysearch: (needle: string, haystack: string) => boolean = createRequire(import.meta.url)('fuzzysearch');
  // Two loops, so that each call site sees one function.
  const ours = (): number =>
    total(needles.map((needle) => names.reduce((count, name) => count + Number(isSubsequenceOf(needle, name)), 0)));
  const theirs = (): number =>
    total(needles.map((needle) => names.reduce((count, name) => count + Number(fuzzysearch(needle, name)), 0)));
  assert.equal(ours(), theirs());
  const times = timeInTurn([ours, theirs]).map((time) => (1e6 * time) / names.length / needles.length);
  printTable('One test of a file name, ns', ['isSubsequenceOf', 'fuzzysearch'], [times]);
  return ['file names: fuzzysearch / isSubsequenceOf', times[1] / times[0], 1.3];
}

function raceSkip(): Target {
  const bytes = Buffer.alloc(50e6, 'lorem ipsum ').fill('#', 50e6 - 1);
  assert.equal(findCharIndex('#', bytes), bytes.indexOf(35));
  const times = timeInTurn([() => findCharIndex('#', bytes), () => bytes.indexOf(35)], 41);
  printTable('A character at the end of 50 MB, ms', ['findCharIndex', 'Buffer.indexOf'], [times]);
  return ['50 MB: Buffer.indexOf / findCharIndex', times[1] / times[0], 0.9];
}

export function raceExact({ folder, lists, isas }: Setting): void {
  const paths = loadCorpus(folder, 'paths-1m');
  const files = loadCorpus(folder, lists.find((list) => list.endsWith('-files')) ?? 'paths-1m');
  const names = files.items.slice(0, 20_000).map((item) => item.slice(item.lastIndexOf('/') + 1));
  const targets = [
    raceStrings(
      names,
      files.queries.slice(0, 50).map((query) => query.text),
    ),
    raceSkip(),
  ];

  const backends = [...isas, 'typescript'];
  const runBackends = (path: string, needles: string[]): LineResult[] => {
    const results = backends.map((backend) => runScript<LineResult>('line-heat.js', { path, needles }, backend));
    assert.ok(results.every(({ found }) => found > 0 && found === results[0].found));
    return results;
  };
  const timeBackends = (path: string, needles: string[]): number[] =>
    runBackends(path, needles).map((result) => result.time);
  const needles = [
    'abc',
    ...paths.queries
      .map((query) => query.text)
      .filter((text) => /^[a-z\d]+$/.test(text))
      .slice(0, 7),
  ];
  const rows = withFile(paths.items, (path) => {
    const results = runBackends(path, needles);
    const times = results.map((result) => result.time);
    targets.push(['paths-1m: four memchr passes / filterLines', (4 * results[0].pass) / times[0], 1]);
    const greps = needles.map((needle) => () => runProgram(path, 'rg', '-ci', [...needle].join('.*'), path));
    const ripgrep = total(timeInTurn(greps, 3)) / needles.length;
    targets.push(['paths-1m: ripgrep / filterLines', ripgrep / times[0], 3]);
    return [['paths-1m', ...times, ripgrep]];
  });
  rows.push(
    withFile(inventLines(400_000, 0x410, 64, 30), (path) => [
      'Cyrillic',
      ...timeBackends(path, ['да', 'жест', 'победа']),
      '',
    ]),
    withFile(inventLines(400_000, 0x4e00, 500, 30), (path) => [
      'Chinese',
      ...timeBackends(path, ['一丁', '七万丈', '三上下不']),
      '',
    ]),
  );
  printTable('filterLines ignoring case, ms', ['lines', ...backends, 'ripgrep'], rows);
  printTargets(targets);
}
