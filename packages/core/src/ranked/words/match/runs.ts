// A run is a needle that goes on over neighbouring words: `getuser` in "get User", `1.5` in "1,5", `35ab` in MT2535AB.
import { NEXT_IS_APART, NEXT_IS_SPACED, NEXT_LETTER } from '../index/postings.js';
import { FIELD_END, FIELD_ROLE, FOLDER, PROSE, type Store } from '../index/store.js';
import { ACROSS, GROUP, INSIDE, MISSPELT, type Needle, START, WHOLE } from '../query/needle.js';
import * as weights from '../rank/weights.js';
import { isDigit, isNumber, lettersOf } from '../text/fold.js';
import { GLUED, isInNumber, isUnspaced, SPACED } from '../text/split.js';
import { type Occurrence, toOccurrence } from './occurrence.js';
import { priceTypos, qualityOfTypos } from './typos.js';
import { hasAtMost, qualityOfInside, qualityOfStart } from './word-match.js';

/** A word from which a needle may run on. */
export interface RunStart {
  /** How many of its letters come before the needle. */
  skipped: number;
  /** Whether the run may have a slip. */
  mayErr: boolean;
  /** A bit for each letter that the next word may start with, and the flags that it may not have. */
  nextLetters: number;
  barred: number;
  /** Whether in prose a space may come before that word. */
  maySpaceInProse: boolean;
}

/** For a word that has the needle's first `taken` letters at its end, or with `mayErr` something like them. */
export function toRunStart(needle: Needle, skipped: number, taken: number, mayErr: boolean): RunStart {
  const { folded, gaps } = needle;
  const nextLetters = lettersOf(mayErr ? folded.slice(taken - 1, taken + 2) : folded[taken]);
  const isWithinLetters = gaps[taken] === GLUED && countDigitsAround(folded, taken) === 0;
  const barred = skipped === 0 ? 0 : isWithinLetters ? NEXT_IS_APART : NEXT_IS_SPACED;
  return { skipped, mayErr, nextLetters, barred, maySpaceInProse: skipped === 0 && !isWithinLetters };
}

/** By what follows a token alone, whether a run from it is worth trying. */
export function mayRunOn(next: number, nextLetters: number, barred: number): boolean {
  return ((nextLetters >> (next & NEXT_LETTER)) & 1) !== 0 && (next & barred) === 0;
}

/** The word must be near the needle's start, and long enough to say something. `letters` are its own. */
export function mayStartMisspeltRun(needle: Needle, word: string, letters: number): boolean {
  const { text, typos, keepsCase } = needle;
  if (typos === 0 || keepsCase || text.length < weights.SHORTEST_BOLD_GUESS) return false;
  if (word.length <= weights.LONGEST_FRAIL || word.charCodeAt(0) !== text.charCodeAt(0)) return false;
  return hasAtMost(letters & ~needle.letters, 1) && priceTypos(word, 0, text, 0, 1, 0) < Infinity;
}

/** Whether the number at `token` may be typed straight after the one before: thousands may, but not a decimal's digits. */
function mayJoinDigits(store: Store<unknown>, needle: Needle, token: number, end: number): boolean {
  if (store.dictionary.folded[store.words[token]].length === GROUP) return true;
  const isPoint = (at: number): boolean => at < end && isInNumber(store.gapBefore(at));
  return needle.isId && (!isPoint(token) || isPoint(token - 1) || isPoint(token + 1));
}

function countDigitsAround(text: string, at: number): number {
  return Number(isDigit(text.charCodeAt(at - 1))) + Number(isDigit(text.charCodeAt(at)));
}

/** What is left of a run's quality where the item has `gap` before the needle's letter `at`. It is 0 if that may not be. */
function weighGap(needle: Needle, at: number, gap: number, isPiece: boolean): number {
  const { text, gaps, isExact } = needle;
  const typed = gaps[at];
  if (typed === gap) return 1;
  if (isExact && (typed === GLUED || gap === GLUED)) return 0;
  const digits = countDigitsAround(text, at);
  if (isPiece && (gap === SPACED || (typed === GLUED && digits !== 1))) return 0;
  if (digits === 2) return weights.SAME_VALUE;
  if (typed === GLUED) return weights.OTHER_PUNCTUATION;
  return gap === SPACED && isUnspaced(text[at]) ? weights.SPACED_APART : 1;
}

/** Words one after another, of which only the first and the last may be cut short. `kinds` are those that the field allows. */
function matchRun(
  store: Store<unknown>,
  needle: Needle,
  field: number,
  first: number,
  skipped: number,
  kinds: number,
): Occurrence | undefined {
  const { dictionary, words, fields } = store;
  const { text, gaps, cuts } = needle;
  const end = store.endOfText(field);
  let quality = needle.trust;
  let size = 0;
  let cutsMet = 0;
  let joinsWords = false;
  for (let token = first, at = 0, from = skipped; token < end; token++, from = 0) {
    const word = dictionary.formOf(words[token], needle.keepsCase);
    const taken = Math.min(word.length - from, text.length - at);
    for (let unit = 0; unit < taken; unit++) if (word.charCodeAt(from + unit) !== text.charCodeAt(at + unit)) return;
    if (at > 0) {
      const gap = store.gapBefore(token);
      const digits = countDigitsAround(text, at);
      if (gaps[at] === GLUED && digits === 2 && !mayJoinDigits(store, needle, token, end)) return;
      if (gaps[at] === GLUED && digits === 0 && gap === SPACED) joinsWords = true;
      else quality *= weighGap(needle, at, gap, skipped > 0);
      if (cuts[cutsMet] === at) cutsMet++;
    }
    if (dictionary.accented[words[token]] && needle.typed.toLowerCase() === needle.folded)
      quality *= weights.ACCENT_UNTYPED;
    if (token < fields[field + FIELD_END]) size += dictionary.sizes[words[token]];
    at += taken;
    if (at < text.length) continue;
    // Prose has too many neighbours for joining them to mean anything, and a substring has no spaces.
    if (joinsWords && (needle.isExact || skipped > 0 || !(kinds & ACROSS))) return;
    if (quality === 0 || cutsMet < cuts.length) return;
    const found = toOccurrence(needle, field, first, token, WHOLE, quality, size);
    found.skipped = skipped;
    return endRun(found, word.slice(from + taken), isInNumber(gaps[at - taken]), joinsWords, kinds);
  }
}

/** Gives the run its kind, by what is left of its last word. */
function endRun(
  found: Occurrence,
  rest: string,
  isFraction: boolean,
  joinsWords: boolean,
  kinds: number,
): Occurrence | undefined {
  const { needle, skipped } = found;
  const { length } = needle.text;
  if (skipped > 0) {
    found.kind = INSIDE;
    found.quality *= qualityOfInside(length, skipped + length + rest.length);
  } else if (rest === '') found.quality *= joinsWords ? weights.JOINED : 1;
  else if (isFraction && !needle.isExact && /^0+$/.test(rest)) found.quality *= weights.SAME_VALUE;
  else if (needle.kinds & START) {
    found.kind = joinsWords ? ACROSS : START;
    found.quality *= joinsWords ? weights.JOINED_START : qualityOfStart(needle);
  } else return undefined;
  return found.kind & kinds ? found : undefined;
}

/** Whole words of a name run together, with one slip. The second must start within a letter of where it should. */
function matchMisspeltRun(store: Store<unknown>, needle: Needle, field: number, first: number): Occurrence | undefined {
  const { dictionary, words, fields } = store;
  const { text } = needle;
  let joined = dictionary.folded[words[first]];
  let size = dictionary.sizes[words[first]];
  let best: Occurrence | undefined;
  if (!text.slice(joined.length - 1, joined.length + 2).includes(dictionary.folded[words[first + 1]][0])) return;
  for (let token = first + 1; token < fields[field + FIELD_END] && joined.length <= text.length; token++) {
    const word = dictionary.folded[words[token]];
    if (isNumber(word)) break;
    joined += word;
    size += dictionary.sizes[words[token]];
    const price = joined.length < text.length - 1 ? 0 : priceTypos(text, 0, joined, 0, 1, 2);
    const quality = needle.trust * weights.JOINED * qualityOfTypos(text.length, price);
    if (price > 0 && quality > (best?.quality ?? 0))
      best = toOccurrence(needle, field, first, token, MISSPELT, quality, size);
  }
  return best;
}

export function findRun(
  store: Store<unknown>,
  needle: Needle,
  field: number,
  token: number,
  start: RunStart,
  kinds: number,
): Occurrence | undefined {
  const exact = matchRun(store, needle, field, token, start.skipped, kinds);
  if (exact || !start.mayErr || !(kinds & MISSPELT) || store.fields[field + FIELD_ROLE] & (PROSE | FOLDER))
    return exact;
  return token + 1 < store.fields[field + FIELD_END] ? matchMisspeltRun(store, needle, field, token) : undefined;
}
