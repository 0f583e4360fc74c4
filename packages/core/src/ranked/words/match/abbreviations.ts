// Abbreviations: `btn` within "button", and `tww` or `togwr` across "Toggle Word Wrap". Each piece starts a word.
import { FIELD_END, FIELD_START, type Store } from '../index/store.js';
import { LONGEST_ACROSS } from '../query/leeway.js';
import { ACROSS, type Needle } from '../query/needle.js';
import * as weights from '../rank/weights.js';
import { isNumber } from '../text/fold.js';
import { type Occurrence, toOccurrence } from './occurrence.js';
import { isVowel } from './typos.js';

/** Prices here are whole numbers of this, so that two sums that should be equal are. */
const UNIT = 1000;
const toUnits = (price: number): number => Math.round(price * UNIT);
const VOWELS = /* @__PURE__ */ toUnits(weights.SKIPPED_VOWELS);
const LETTERS = /* @__PURE__ */ toUnits(weights.SKIPPED_LETTERS);
const WORD = /* @__PURE__ */ toUnits(weights.SKIPPED_WORD);
const FILLER = /* @__PURE__ */ toUnits(weights.SKIPPED_FILLER);
const DEAREST = /* @__PURE__ */ toUnits(weights.DEAREST_ABBREVIATION);

/** For going on in a word at `to`, where `from` would have been next. */
function priceGap(word: string, from: number, to: number): number {
  if (from === to) return 0;
  // A doubled letter is as easily left out as a vowel.
  let at = from;
  while (at < to && (isVowel(word.charCodeAt(at)) || word.charCodeAt(at) === word.charCodeAt(at - 1))) at++;
  // People who leave letters out keep the consonants.
  return (at === to ? VOWELS : LETTERS) + (isVowel(word.charCodeAt(to)) ? LETTERS : 0);
}

export function findLetter(word: string, unit: number, from: number): number {
  for (let at = from; at < word.length; at++) if (word.charCodeAt(at) === unit) return at;
  return -1;
}

/** Of a term within one word, which has the same first letter. It is 0 if the term is no abbreviation of it. */
export function qualityOfShortened(term: string, word: string): number {
  let price = 0;
  let next = 1;
  for (let at = 1; at < term.length; at++) {
    const found = findLetter(word, term.charCodeAt(at), next);
    if (found < 0) return 0;
    price += priceGap(word, next, found);
    next = found + 1;
  }
  if (next < word.length) price += VOWELS;
  return price > DEAREST ? 0 : weights.ABBREVIATED - price / UNIT;
}

/** `isInitialsOnly` says that no word has more than one of the needle's letters. */
export function qualityAcross({ trust, isInitials }: Needle, price: number, isInitialsOnly: boolean): number {
  const best = isInitialsOnly ? Math.max(weights.INITIALS, weights.ABBREVIATED) : weights.ABBREVIATED;
  return trust * (isInitials ? weights.CAPITAL_INITIALS : 1) * (best - price / UNIT);
}

const STATES = LONGEST_ACROSS + 1;
const PASSED_OVER = -1;
/** A cost is a price in this unit. What is left over breaks ties: by the larger words, and then by the earlier start. */
const PRICE = 2 ** 16;
const SIZE = 2 ** 6;
const priceOf = (cost: number): number => Math.ceil((cost - SIZE + 1) / PRICE);

// By state, which is how many of the needle's letters are behind: the least cost of getting there.
const costs = /* @__PURE__ */ new Float64Array(STATES);
// By word and state: the state from which that word's piece led to it.
const sources = /* @__PURE__ */ new Int8Array(SIZE * STATES);

/**
 * The cheapest way to lay a needle across the words of a name, by dynamic programming: each word either takes a piece
 * of it or is passed over. With `isStrict` no word is passed over, and no letter. A number loses no digit but at the
 * needle's end, and a needle with digits passes over none.
 */
export function alignAcross(
  store: Store<unknown>,
  needle: Needle,
  field: number,
  isStrict: boolean,
): Occurrence | undefined {
  const { dictionary, words, fields } = store;
  const { text, keepsCase } = needle;
  const lead = store.leadOf(field);
  const opening = needle.folded.charCodeAt(0);
  let least = Infinity;
  let last = 0;
  // `reached` has a bit for each state.
  for (let token = lead, reached = 1; token < fields[field + FIELD_END]; token++) {
    if (reached === 1 && dictionary.firsts[words[token]] !== opening) continue;
    const word = dictionary.formOf(words[token], keepsCase);
    const isDigits = isNumber(word);
    const row = (token - lead) * STATES;
    const size = dictionary.sizes[words[token]];
    const passing = isStrict || (isDigits && /\d/.test(text)) ? Infinity : size === weights.FILLER_SIZE ? FILLER : WORD;
    const entering = token < fields[field + FIELD_START] ? WORD * PRICE : -size * SIZE;
    costs[0] = token - lead;
    // From the last state to the first, so that none reads what this word has written.
    for (let left = reached; left !== 0; ) {
      const state = 31 - Math.clz32(left);
      left ^= 1 << state;
      let cost = costs[state] + entering;
      if (state > 0) {
        costs[state] += passing * PRICE;
        sources[row + state] = PASSED_OVER;
        if (priceOf(costs[state]) > DEAREST) reached ^= 1 << state;
      }
      if (text.charCodeAt(state) !== word.charCodeAt(0)) continue;
      for (let behind = state + 1, next = 1; priceOf(cost) <= DEAREST; behind++) {
        if (behind === text.length) {
          // A piece that is all of the needle is a matter for the dictionary.
          if (state === 0 || cost >= least) break;
          least = cost;
          last = token;
          sources[row + behind] = state;
          break;
        }
        if ((((reached >> behind) & 1) === 0 || cost < costs[behind]) && !(isDigits && next < word.length)) {
          reached |= 1 << behind;
          costs[behind] = cost;
          sources[row + behind] = state;
        }
        const found = findLetter(word, text.charCodeAt(behind), next);
        if (found < 0 || needle.isInitialsOnly || ((isStrict || isDigits) && found > next)) break;
        cost += priceGap(word, next, found) * PRICE;
        next = found + 1;
      }
    }
  }
  return least < Infinity ? traceAcross(store, needle, field, last, priceOf(least)) : undefined;
}

function traceAcross(store: Store<unknown>, needle: Needle, field: number, last: number, price: number): Occurrence {
  const lead = store.leadOf(field);
  const found = toOccurrence(needle, field, last + 1, last, ACROSS, 0, 0);
  found.pieces = [];
  for (let state = needle.text.length; state > 0; ) {
    const token = --found.first;
    const source = sources[(token - lead) * STATES + state];
    found.pieces.unshift(source === PASSED_OVER ? 0 : state - source);
    if (source === PASSED_OVER) continue;
    if (token >= store.fields[field + FIELD_START]) found.size += store.dictionary.sizes[store.words[token]];
    state = source;
  }
  found.quality = qualityAcross(needle, price, Math.max(...found.pieces) === 1);
  return found;
}
