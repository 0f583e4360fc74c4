import type { Spelling } from '@subseq/core';
import { pinyin as lookUp } from 'pinyin-pro';
import { SIMPLIFIED_PAIRS } from './simplified.js';

const HAN = /\p{sc=Han}/u;
const HAN_RUNS = /\p{sc=Han}+/gu;
const OPTIONS = { type: 'array', toneType: 'none', v: true, toneSandhi: false } as const;
/** Of the ways to read a query's characters. */
const MOST_READINGS = 12;

type Surnames = 'off' | 'head' | 'all';

/** The dictionary knows words in simplified characters only, and a surname's reading is wrong in an ordinary word. */
const LOOKUPS: [simplified: boolean, surname: Surnames][] = [
  [false, 'off'],
  [true, 'off'],
  [true, 'head'],
  [true, 'all'],
];

let simplifiedOf: Map<string, string> | undefined;

function simplify(char: string): string {
  simplifiedOf ??= new Map(Array.from(SIMPLIFIED_PAIRS.matchAll(/(.)(.)/gu), ([, from, to]) => [from, to]));
  return simplifiedOf.get(char) ?? char;
}

/** Characters are looked up in runs, so that each gets the reading that fits its word. */
function soundOut(run: string, surname: Surnames): string[] {
  const found = lookUp(run, { ...OPTIONS, surname });
  const chars = [...run];
  return found.length === chars.length ? found : chars.map((char) => lookUp(char, OPTIONS).join(''));
}

/** The points with a syllable for each character, in each way that they may be read. The likeliest comes first. */
function listSounds(points: readonly string[]): string[][] {
  const runs = points.join('').match(HAN_RUNS);
  if (!runs) return [];
  const simplified = runs.map((run) => Array.from(run, simplify).join(''));
  const isSimplified = simplified.every((run, at) => run === runs[at]);
  return LOOKUPS.slice(Number(isSimplified)).map(([simplifies, surname]) => {
    const syllables = (simplifies ? simplified : runs).flatMap((run) => soundOut(run, surname));
    let next = 0;
    return points.map((point) => (HAN.test(point) ? syllables[next++] : point));
  });
}

function write(points: readonly string[]): string[][] {
  const withU = (way: string[]): string[] =>
    way.map((piece, at) => (piece === points[at] ? piece : piece.replace('v', 'u')));
  return listSounds(points).flatMap((way) => [way, withU(way)]);
}

/**
 * A word that mixes characters and letters is all turned into pinyin, which keeps its order. Its characters are then
 * asked for as terms of their own, which keeps out others of the same sound.
 */
function readMixed(query: string): string[] {
  const words = query.split(/(\s+)/).map((word) => ({ word, runs: /[a-z]/i.test(word) ? word.match(HAN_RUNS) : null }));
  // The parts of the query: a character to be sounded out, or other text.
  const parts = words.flatMap(({ word, runs }) => (runs ? [...word, ` ${runs.join(' ')}`] : [word]));
  const isSounded = words.flatMap(({ word, runs }) =>
    runs ? [...Array.from(word, (char) => HAN.test(char)), false] : [false],
  );
  const ways = listSounds(parts.map((part, at) => (isSounded[at] ? part : ' ')));
  if (ways.length === 0) return [];
  const choices = parts.map((part, at) =>
    isSounded[at] ? [...new Set(lookUp(simplify(part), { ...OPTIONS, multiple: true }))] : [part],
  );
  const spell = (sound: (at: number) => string): string =>
    parts.map((part, at) => (isSounded[at] ? sound(at) : part)).join('');
  // An item has more of the word than was typed, and may read it otherwise. Without its doubtful sounds it is found anyway.
  const likely = ways.map((way) => spell((at) => way[at]));
  const sure = spell((at) => (choices[at].length > 1 ? '' : ways[0][at]));
  const changed = choices.flatMap((sounds, place) =>
    sounds.map((sound) => spell((at) => (at === place ? sound : ways[0][at]))),
  );
  return [...new Set([...likely, sure, ...changed])].slice(0, MOST_READINGS);
}

/** Finds Chinese by its pinyin, by its initials, and by a mix of those with characters. */
export const pinyin: Spelling = {
  name: 'pinyin',
  syllabic: true,
  write,
  read: (query) => (HAN.test(query) ? readMixed(query) : []),
};
