// From a query's typed words to its terms, and to the needles that look for them.
//
//   typed      block_size        log   out
//   terms      block  size  (*)  log   out      (*) is a bonus, earned where the two stand together
//   spans      -----  ----       ---   ---
//              ----------------  ---------      blocksize, logout
import type { Request } from '../../api/way.js';
import { extrasOf } from '../../spelling/spelling.js';
import * as weights from '../rank/weights.js';
import { isFiller, isNumber } from '../text/fold.js';
import { toPlain } from '../text/plain.js';
import { isUnspaced, SPACED } from '../text/split.js';
import { leewayOf } from './leeway.js';
import {
  AS_TYPED,
  INSIDE,
  MISSPELT,
  type Needle,
  type Part,
  respectsCase,
  splitParts,
  toNeedle,
  WHOLE,
} from './needle.js';
import { followsMinus, type TypedWord } from './operators.js';
import { type Notation, readNotations, readSpellings } from './readings.js';

export interface Term {
  /** The number of the typed word that it is from. */
  word: number;
  /** Before rarity. */
  weight: number;
  /** A term of `filler` must be found for its word not to be missing, and a `bonus` only adds to the score. */
  role: 'telling' | 'filler' | 'optional' | 'bonus';
  /** Whether it is two characters of a script without spaces, of which the second starts the next pair. */
  isPair: boolean;
  isNumber: boolean;
}

/** Some neighbouring terms, and needles of which any one stands for them all. */
export interface Span {
  first: number;
  last: number;
  needles: Needle[];
}

export interface Exclusion {
  needles: Needle[];
  /** The term of an item that has the word with its minus, and so is not left out. */
  excuse: number | undefined;
}

/** A typed word of several parts with a digit in it, and its terms. */
export interface Code {
  word: number;
  first: number;
  last: number;
  /** Whether its numbers mean nothing apart, as those of a date do. A sentence in a script without spaces is no such code. */
  bindsNumbers: boolean;
}

/** A pasted paragraph says no more with more, and each takes time. */
const MAX_TERMS = 128;
const MAX_READINGS = 96;
/** Neighbours are joined in a query of up to so many words. */
const MOST_JOINED = 6;
/** Thai, Lao, Myanmar, Khmer and kana, whose characters are only sounds. */
const SOUNDS = /^[\u0e00-\u109f\u1780-\u17ff\u3040-\u30ff]/;

function weightOf({ typed, folded }: Part): number {
  if (isFiller(typed)) return weights.FILLER_WEIGHT;
  return isUnspaced(folded) ? weights.CHARACTER_WEIGHT : weightOfWord(folded);
}

function weightOfWord(folded: string): number {
  return folded.length < weights.SHORTEST_INSIDE && !isNumber(folded) ? weights.SHORT_WEIGHT : 1;
}

export interface Terms {
  terms: Term[];
  /** Each term has one of its own, at its own number. Those of several terms follow. */
  spans: Span[];
  exclusions: Exclusion[];
  codes: Code[];
}

export function buildTerms(words: TypedWord[], { rules, keys, settings: { typos: allowed } }: Request<never>): Terms {
  const partsOf = words.map(({ text }) => splitParts(text, rules));
  const hasSubstrings = keys.some((key) => key?.matching === 'substring');
  const terms: Term[] = [];
  const spans: Span[] = [];
  const wider: Span[] = [];
  const exclusions: Exclusion[] = [];
  const codes: Code[] = [];
  /** By typed word: its terms, if other readings may stand for them. */
  const places: ({ first: number; last: number } | undefined)[] = [];
  let readings = 0;

  for (let at = 0; at < words.length; at++) if (partsOf[at].length > 0) addWord(at);
  for (let at = 0; at < words.length; at++) {
    for (const notation of readNotations(words[at].text)) addReading(at, at, notation, false);
    if (at > 0 && words.length <= MOST_JOINED) joinWords(at);
  }
  if (rules.spellings.length > 0) {
    const texts = words.map(({ text }) => text.replace(/\s+/g, '_'));
    for (const reading of readSpellings(texts, rules.spellings)) addReading(reading.first, reading.last, reading, true);
  }
  if (!terms.some(({ role }) => role === 'telling'))
    for (const term of terms) if (term.role !== 'bonus') term.role = 'telling';
  return { terms, spans: [...spans, ...wider], exclusions, codes };

  function addWord(at: number): void {
    const { isQuoted, isExcluded, needsMinus, key } = words[at];
    const parts = partsOf[at];
    const exact = { kinds: WHOLE, isExact: true };
    if (isExcluded) {
      const needle = needleFor(at, parts, exact);
      const mayBeText = !isQuoted && key === undefined;
      exclusions.push({ needles: [needle], excuse: mayBeText ? terms.length : undefined });
      if (mayBeText) addTerm(at, weights.WITH_MINUS_WEIGHT, 'bonus', { ...needle, accepts: followsMinus });
    } else if (isQuoted || needsMinus) {
      const weight = parts.reduce((sum, part) => sum + weightOf(part), 0);
      const settings = { ...(isQuoted && exact), accepts: needsMinus ? followsMinus : undefined };
      addTerm(at, weight, 'telling', needleFor(at, parts, settings));
    } else if (terms.length < MAX_TERMS) addParts(at, parts);
  }

  function addParts(at: number, parts: Part[]): void {
    const first = terms.length;
    const numbers = parts.filter((part) => isNumber(part.folded)).length;
    const hasDigit = numbers > 0;
    const hasUnspaced = parts.some((part) => isUnspaced(part.folded));
    for (let number = 0; number < parts.length && terms.length < MAX_TERMS; number++) {
      const { folded } = parts[number];
      const isPaired = isUnspaced(folded) && isUnspaced(parts[number + 1]?.folded ?? '');
      // A character that is only a sound says nothing without its neighbour.
      const isSound = SOUNDS.test(folded) && (isPaired || isUnspaced(parts[number - 1]?.folded ?? ''));
      if (!isSound) addPart(at, number, hasDigit);
      if (!isPaired) continue;
      // The last character may be yet to get its vowel.
      const pair = needleFor(at, parts.slice(number, number + 2), {
        kinds: number + 2 < parts.length ? WHOLE : AS_TYPED,
      });
      addTerm(at, isSound ? weights.CHARACTER_WEIGHT : weights.PAIR_WEIGHT, isSound ? 'telling' : 'bonus', pair);
      terms[terms.length - 1].isPair = true;
    }
    const isTogether = parts.length > 1 && !parts.every((part) => isUnspaced(part.folded));
    if (isTogether && !hasUnspaced) addTerm(at, weights.TOGETHER_WEIGHT, 'bonus', undefined);
    const last = terms.length - 1;
    places[at] = { first, last };
    if (isTogether) spanOf(first, last).needles.push(looseNeedleFor(at, parts));
    if (isTogether && hasDigit) codes.push({ word: at, first, last, bindsNumbers: numbers > 1 && !hasUnspaced });
  }

  function addPart(at: number, number: number, isInCode: boolean): void {
    const parts = partsOf[at];
    const part = parts[number];
    const needle = looseNeedleFor(at, [part]);
    // Capitals may be initials, and the letters of a code are no words.
    if (isInCode || !isFiller(part.typed) || /^[A-Z]{2}/.test(part.typed)) {
      addTerm(at, isUnspaced(part.folded) ? weights.CHARACTER_WEIGHT : weightOfWord(part.folded), 'telling', needle);
      terms[terms.length - 1].isNumber = isNumber(part.folded);
      return;
    }
    const isLast = at === words.length - 1 && number === parts.length - 1;
    if (!isLast) Object.assign(needle, { kinds: AS_TYPED, typos: 0, isUnlikelyStart: true });
    const isOptional = parts.some(({ typed }) => !isFiller(typed)) || (part.typed === '&' && words.length > 1);
    addTerm(at, weights.FILLER_WEIGHT, isOptional ? 'optional' : 'filler', needle);
  }

  function joinWords(at: number): void {
    const [before, after] = [partsOf[at - 1], partsOf[at]];
    const parts = [...before, { ...after[0], gap: SPACED }, ...after.slice(1)];
    if (before.length === 0 || after.length === 0 || parts.some((part) => isUnspaced(part.folded))) return;
    const leeway = leewayOf(parts, allowed, false);
    // A slip could stand for all of a shorter word.
    const isLong = words.every(({ text }) => text.length >= weights.SHORTEST_INSIDE);
    const typos = words.length > 2 || !isLong ? 0 : Math.min(1, leeway.typos);
    addNeedle(at - 1, at, parts, {
      kinds: typos > 0 ? AS_TYPED | MISSPELT : AS_TYPED,
      typos,
      typosIfUnfinished: Math.min(typos, leeway.typosIfUnfinished),
      joinedAt: before.reduce((length, part) => length + part.folded.length, 0),
      trust: weights.OTHER_READING,
    });
  }

  /** What a spelling reads may be abbreviated, but has no typo. */
  function addReading(first: number, last: number, { text, trust, accepts }: Notation, isSpelling: boolean): void {
    const parts = splitParts(toPlain(text), rules);
    if (parts.length === 0) return;
    const settings: Partial<Needle> = { trust, accepts, kinds: accepts ? WHOLE : AS_TYPED };
    // What is read with full trust is the typed word itself, and so may be a piece of a code.
    if (trust === 1)
      Object.assign(settings, { kinds: WHOLE | INSIDE, isPiece: text.length >= weights.SHORTEST_INSIDE });
    if (isSpelling && accepts) settings.keepsCase = false;
    else if (isSpelling) Object.assign(settings, leewayOf(parts, 0, false), { isSameStem: findForms(parts) });
    addNeedle(first, last, parts, settings);
  }

  function addTerm(word: number, weight: number, role: Term['role'], needle: Needle | undefined): void {
    const number = terms.length;
    terms.push({ word, weight, role, isPair: false, isNumber: false });
    spans.push({ first: number, last: number, needles: needle ? [needle] : [] });
  }

  /** For the typed words from `first` to `last`, unless one of them has an operator that rules it out. */
  function addNeedle(first: number, last: number, parts: Part[], settings: Partial<Needle>): void {
    const [from, to] = [places[first], places[last]];
    const typed = words.slice(first, last + 1);
    const isFree = typed.every((word) => !word.isQuoted && !word.isExcluded && word.key === typed[0].key);
    if (from && to && isFree && readings++ < MAX_READINGS)
      spanOf(from.first, to.last).needles.push(needleFor(first, parts, settings));
  }

  function spanOf(first: number, last: number): Span {
    if (first === last) return spans[first];
    const known = wider.find((span) => span.first === first && span.last === last);
    return known ?? wider[wider.push({ first, last, needles: [] }) - 1];
  }

  function needleFor(at: number, parts: Part[], settings: Partial<Needle>): Needle {
    const { text, key } = words[at];
    // Almost any short term lies across the words of some name, and whoever types several words squeezes few of them.
    const isInitialsOnly = words.length > 1 && !rules.paths;
    return toNeedle(parts, rules, { key, isInitialsOnly, keepsCase: respectsCase(text, rules), ...settings });
  }

  function looseNeedleFor(at: number, parts: Part[]): Needle {
    const needle = needleFor(at, parts, leewayOf(parts, allowed, words.length === 1));
    needle.isPiece = parts.length === partsOf[at].length && words[at].text.length >= weights.SHORTEST_PIECE;
    // One or two letters are inside too many words to say much.
    needle.isEnding = needle.text.length < weights.SHORTEST_INSIDE && !needle.isPiece && !hasSubstrings;
    needle.isUnlikelyStart ||= needle.isInitials;
    needle.isSameStem = findForms(parts);
    return needle;
  }

  function findForms(parts: Part[]): Needle['isSameStem'] {
    if (parts.length > 1) return undefined;
    const stemmers = rules.spellings.map((spelling) => extrasOf(spelling)?.byWords);
    return stemmers.find((each) => each?.findForms)?.findForms?.(parts[0].typed);
  }
}
