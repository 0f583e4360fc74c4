import assert from 'node:assert/strict';
import { createRequire } from 'node:module';
import { findCharIndex, isSubsequenceOf } from 'subseq';
import { loadCorpus } from '../corpora.js';
import { runScript } from '../processes.js';
import { createRandom } from '../queries.js';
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

function inventLines(firstLetter: number, letters: number): string[] {
  const random = createRandom(4);
  const letter = (): string =>
    random(7) === 0 ? ' ' : String.fromCodePoint(firstLetter + random(1 + random(letters)));
  return Array.from({ length: 400_000 }, () => Array.from({ length: 10 + random(40) }, letter).join(''));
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
  const timeBackends = (path: string, needles: string[]): number[] => {
    const results = backends.map((backend) =>
      runScript<{ found: number; time: number }>('line-heat.js', { path, needles }, backend),
    );
    assert.ok(results.every(({ found }) => found > 0 && found === results[0].found));
    return results.map((result) => result.time);
  };
  const needles = [
    'abc',
    ...paths.queries
      .map((query) => query.text)
      .filter((text) => /^[a-z\d]+$/.test(text))
      .slice(0, 7),
  ];
  const rows = withFile(paths.items, (path) => {
    const times = timeBackends(path, needles);
    const greps = needles.map((needle) => () => runProgram(path, 'rg', '-ci', [...needle].join('.*'), path));
    const ripgrep = total(timeInTurn(greps, 3)) / needles.length;
    targets.push(['paths-1m: ripgrep / filterLines', ripgrep / times[0], 3]);
    return [['paths-1m', ...times, ripgrep]];
  });
  rows.push(
    withFile(inventLines(0x410, 64), (path) => ['Cyrillic', ...timeBackends(path, ['да', 'жест', 'победа']), '']),
    withFile(inventLines(0x4e00, 500), (path) => [
      'Chinese',
      ...timeBackends(path, ['一丁', '七万丈', '三上下不']),
      '',
    ]),
  );
  printTable('filterLines ignoring case, ms', ['lines', ...backends, 'ripgrep'], rows);
  printTargets(targets);
}
