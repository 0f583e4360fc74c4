// Abbreviations: `btn` within "button", and `tww` or `togwr` across "Toggle Word Wrap". Each piece starts a word.
import { FIELD_END, FIELD_LEAD, FIELD_START, type Store } from '../list/store.js';
import type { Probe } from '../query/probe.js';
import {
  ABBREVIATED,
  coverOf,
  LEAST_ABBREVIATED,
  NAME_WORDS,
  SKIPPED_FILLER,
  SKIPPED_LETTERS,
  SKIPPED_VOWELS,
  SKIPPED_WORD,
} from '../score.js';
import { isVowel } from './typos.js';

export const LONGEST_ABBREVIATION = 31;

/** For going on in a word at `to`, where `from` would have been next. Digits are never left out. */
function priceGap(word: string, from: number, to: number): number {
  let price = 0;
  for (let at = from; at < to; at++) {
    const unit = word.charCodeAt(at);
    if (unit >= 48 && unit <= 57) return Infinity;
    // A doubled letter, or the point in a number, is as easily left out as a vowel.
    const isSlight = isVowel(unit) || unit === 46 || unit === word.charCodeAt(at - 1);
    price = Math.max(price, isSlight ? SKIPPED_VOWELS : SKIPPED_LETTERS);
  }
  // People who leave letters out keep the consonants.
  return price > 0 && isVowel(word.charCodeAt(to)) ? price + SKIPPED_LETTERS : price;
}

function findLetter(word: string, unit: number, from: number): number {
  for (let at = from; at < word.length; at++) if (word.charCodeAt(at) === unit) return at;
  return -1;
}

/** Of a term within one word, which has the same first letter. */
export function priceAbbreviation(term: string, word: string): number {
  let price = 0;
  let next = 1;
  for (let at = 1; at < term.length; at++) {
    const found = findLetter(word, term.charCodeAt(at), next);
    if (found < 0) return Infinity;
    price += priceGap(word, next, found);
    next = found + 1;
  }
  return next < word.length ? price + SKIPPED_VOWELS : price;
}

const STATES = LONGEST_ABBREVIATION + 1;

/**
 * The cheapest way to lay a probe across the words of a name, by dynamic programming over the words. A state is "so many
 * of the probe's letters are behind", and each word either takes a piece from there on or is passed over.
 */
export class AcrossAligner {
  /** Of the last alignment: how much of the field it covers, and its first and last token. */
  cover = 0;
  first = 0;
  last = 0;
  private readonly prices = new Float64Array(STATES);
  /** By word and state: the state from which that word's piece led to it, or -1 if the word was passed over. */
  private readonly sources = new Int8Array(NAME_WORDS * STATES);

  /** Returns the quality, or 0. With `isStrict` no word is passed over, and no letter. */
  align(store: Store<unknown>, field: number, probe: Probe, isStrict: boolean, visit?: PieceVisitor): number {
    const { prices, sources } = this;
    const { dictionary, words, fields } = store;
    const { text, keepsCase } = probe;
    const start = fields[field + FIELD_LEAD];
    const end = fields[field + FIELD_END];
    const goal = text.length;
    const opening = probe.folded.charCodeAt(0);
    const most = ABBREVIATED - LEAST_ABBREVIATED;
    let least = Infinity;
    prices[0] = 0;
    // A bit for each state that has been reached.
    for (let token = start, reached = 1; token < end; token++) {
      if (reached === 1 && (dictionary.openings[words[token]] & 0xffff) !== opening) continue;
      const word = dictionary.formOf(words[token], keepsCase);
      const initial = word.charCodeAt(0);
      const row = (token - start) * STATES;
      const passing = isStrict ? Infinity : dictionary.sizes[words[token]] <= 2 ? SKIPPED_FILLER : SKIPPED_WORD;
      // From the last state to the first, so that none reads what this word has written.
      for (let left = reached; left !== 0; ) {
        const state = 31 - Math.clz32(left);
        left ^= 1 << state;
        let price = prices[state] + (token < fields[field + FIELD_START] ? SKIPPED_WORD : 0);
        if (state > 0) {
          prices[state] += passing;
          sources[row + state] = -1;
          if (prices[state] > most) reached ^= 1 << state;
        }
        if (text.charCodeAt(state) !== initial) continue;
        for (let behind = state + 1, next = 1; price <= most; behind++) {
          if (behind === goal) {
            // A piece that is all of the probe is a matter for the dictionary.
            if (state === 0 || price >= least) break;
            least = price;
            this.last = token;
            sources[row + goal] = state;
            break;
          }
          if (((reached >> behind) & 1) === 0 || price < prices[behind]) {
            reached |= 1 << behind;
            prices[behind] = price;
            sources[row + behind] = state;
          }
          const found = findLetter(word, text.charCodeAt(behind), next);
          if (found < 0 || (isStrict && found > next)) break;
          if (found > next) price += priceGap(word, next, found);
          next = found + 1;
        }
      }
    }
    if (least > most) return 0;
    this.cover = 0;
    for (let token = this.last, state = goal; state > 0; token--) {
      const source = sources[(token - start) * STATES + state];
      if (source < 0) continue;
      const word = words[token];
      if (token >= fields[field + FIELD_START])
        this.cover += coverOf(dictionary.sizes[word], state - source, dictionary.folded[word].length);
      if (visit) visitLetters(text.slice(source, state), dictionary.formOf(word, keepsCase), token, visit);
      this.first = token;
      state = source;
    }
    return ABBREVIATED - least;
  }
}

/** Gets a stretch of a token's folded word that matched. */
export type PieceVisitor = (token: number, from: number, to: number) => void;

/** Each letter of the piece, where it first stands in the word after the one before. */
export function visitLetters(piece: string, word: string, token: number, visit: PieceVisitor): void {
  for (let at = 0, found = -1; at < piece.length; at++) {
    found = findLetter(word, piece.charCodeAt(at), found + 1);
    visit(token, found, found + 1);
  }
}
