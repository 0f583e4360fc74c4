import assert from 'node:assert/strict';
import { compileWords, isInfixOf } from 'subseq/text';
import { loadCorpus, readCities } from '../corpora.js';
import { printTable, printTargets, type Setting } from '../report.js';
import { timeInTurn } from '../timing.js';

function race(ours: () => unknown, theirs: () => unknown, rounds?: number): number[] {
  assert.deepEqual(ours(), theirs());
  return timeInTurn([ours, theirs], rounds);
}

export function raceText({ folder }: Setting): void {
  const text = loadCorpus(folder, 'paths-1m').items.join('\n');
  const bytes = Buffer.from(text);
  // None is in the text, so that all of it is read.
  const needles = ['Q#', 'zebra!', 'share/missing', 'the quick brown fox jumps over the lazy dog'];
  const exact = race(
    () => needles.map((needle) => isInfixOf(needle, bytes)),
    () => needles.map((needle) => bytes.indexOf(needle) >= 0),
  );
  const folded = race(
    () => needles.map((needle) => isInfixOf(needle, bytes, { case: 'ignore' })),
    () => needles.map((needle) => bytes.toString().toLowerCase().includes(needle.toLowerCase())),
    3,
  );
  const words = [...new Set(readCities().map((city) => city.name.toLowerCase()))]
    .filter((name) => /^[a-z]{7,}$/.test(name))
    .slice(0, 10_000);
  const lines = text.slice(0, 1e6).split('\n');
  const { test } = compileWords(words);
  const alternatives = new RegExp(words.join('|'));
  const many = race(
    () => lines.filter(test),
    () => lines.filter((line) => alternatives.test(line)),
    3,
  );
  printTable(
    'Contiguous text, ms',
    ['work', 'subseq', 'the runtime'],
    [
      ['four needles in the bytes of paths-1m, against Buffer.indexOf', ...exact],
      ['the same ignoring case, against decoding, lower-casing and includes', ...folded],
      ['10,000 words in 1 MB of lines, against one regular expression', ...many],
    ],
  );
  printTargets([
    ['Buffer.indexOf / isInfixOf', exact[1] / exact[0], 0.9],
    ['decoding and includes / isInfixOf', folded[1] / folded[0], 2],
  ]);
}
