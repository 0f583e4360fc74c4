// Passes over the stretches of a string in which none of some words can start, far faster than their automaton reads.
import { classOf, isPatternable } from '../exact/hot-needles.js';
import { foldTableOf, NOT_SIMPLE } from '../unicode/fold-table.js';
import type { Folding } from '../unicode/folding.js';

/** Gives the first offset from `from` at which a word may start, or the haystack's length. */
export type Skip = (haystack: string, from: number) => number;

/** A regular expression tries each of its words at each place, so it is given only a few, and only their starts. */
const MOST_IN_PATTERN = 32;
const START_IN_PATTERN = 8;
const START_IN_HASH = 4;
const HASH_BITS = 16;

function skipByPattern(words: number[][], folding: Folding): Skip {
  const toSource = (points: number[]): string => points.map((point) => `[${classOf(point, folding)}]`).join('');
  const pattern = new RegExp(words.map((word) => toSource(word.slice(0, START_IN_PATTERN))).join('|'), 'g');
  return (haystack, from) => {
    pattern.lastIndex = from;
    return pattern.exec(haystack)?.index ?? haystack.length;
  };
}

/** The hash is of the last few units read, since each is shifted out of it by those that follow. */
function skipByHash(words: number[][], folding: Folding): Skip {
  const table = foldTableOf(folding);
  const width = words.reduce((least, word) => Math.min(least, word.length), START_IN_HASH);
  const shift = Math.ceil(HASH_BITS / width);
  const extend = (hash: number, unit: number): number => ((hash << shift) ^ unit) & ((1 << HASH_BITS) - 1);
  const isOpening = new Uint8Array(1 << HASH_BITS);
  for (const word of words) isOpening[word.slice(0, width).reduce(extend, 0)] = 1;
  return (haystack, from) => {
    for (let at = from, hash = 0; at < haystack.length; at++) {
      const unit = table.fold(haystack.charCodeAt(at));
      hash = extend(hash, unit);
      if (unit === NOT_SIMPLE || isOpening[hash] === 1) return Math.max(from, at + 1 - width);
    }
    return haystack.length;
  };
}

/** The words are folded code points, and `folding` is pointwise. */
export function createSkip(words: number[][], folding: Folding): Skip {
  const isFew = words.length <= MOST_IN_PATTERN && words.every((word) => word.every(isPatternable));
  return isFew ? skipByPattern(words, folding) : skipByHash(words, folding);
}
