// Which words of the dictionary a probe may mean, and how well. Each word is judged once, however often it occurs.
import { withRoom } from '../../../arrays/growth.js';
import type { Dictionary } from '../list/dictionary.js';
import {
  ACROSS,
  AS_TYPED,
  type Probe,
  RELATED,
  SHORTENED,
  STARTING,
  WHOLE,
  WITH_TYPOS,
  WITHIN,
} from '../query/probe.js';
import * as weights from '../score.js';
import { foldWord, isNumber, toValue } from '../text/fold.js';
import { priceAbbreviation } from './abbreviations.js';
import { priceTypos } from './typos.js';

// A verdict is one number: a quality in 255ths, above that the way in which the word matches, and above that a flag.
const WAY_SHIFT = 8;
/** The word may be the first of several that the probe runs together. */
export const HEAD = 0x8000;

export function toVerdict(way: number, quality: number): number {
  return quality > 0 ? (way << WAY_SHIFT) | Math.round(255 * quality) : 0;
}

export function qualityOf(verdict: number): number {
  return (verdict & 0xff) / 255;
}

export function wayOf(verdict: number): number {
  return (verdict & ~HEAD) >> WAY_SHIFT;
}

export function better(verdict: number, other: number): number {
  return (other & 0xff) > (verdict & 0xff) ? other : verdict;
}

/** Shorter texts have too many neighbours for the looser ways to mean anything. */
const SHORTEST_FORM = 4;
export const SHORTEST_INSIDE = 3;
export const SHORTEST_MISSPELT_RUN = 6;
const SHORTEST_WITH_TWO_TYPOS_UNFINISHED = 8;

export function looksLikeInitials({ typed }: Probe): boolean {
  return /^[A-Z]{2,5}$/.test(typed);
}

/** The best quality of any match that is not as typed. */
export function mostLooseQualityOf(probe: Probe): number {
  const { ways, text, isSameStem, trust } = probe;
  const across = weights.ABBREVIATED * (looksLikeInitials(probe) ? weights.CAPITAL_INITIALS : 1);
  const qualities = [
    judgeInside(text.length, text.length + 1, true),
    ways & ACROSS && text.length > 1 ? Math.max(across, joinedStartOf(text.length)) : 0,
    ways & WITH_TYPOS
      ? judgeTypos(text.length, Math.min(weights.DOUBLED_LETTER, weights.SWAPPED_LETTERS, weights.DROPPED_LETTER))
      : 0,
    ways & RELATED && text.length >= SHORTEST_FORM
      ? qualityOf(judgeForm(text.length, text.length - 1, text.length - 1))
      : 0,
    isSameStem ? weights.SAME_STEM : 0,
  ];
  // A verdict is rounded.
  return trust * (Math.max(...qualities) + 1 / 255);
}

/** The more of a run has been typed, the less likely it is chance. */
export function joinedStartOf(length: number): number {
  return weights.JOINED_START + weights.START_GROWTH * Math.min(1, (length - 4) / 12);
}

function countShared(term: string, word: string): number {
  let shared = 0;
  while (shared < term.length && shared < word.length && term.charCodeAt(shared) === word.charCodeAt(shared)) shared++;
  return shared;
}

/** Forms of a word share their start in most languages. */
function judgeForm(length: number, wordLength: number, shared: number): number {
  const likeness = (2 * shared) / (length + wordLength);
  const isForm = shared >= SHORTEST_FORM || (shared === wordLength && shared === SHORTEST_FORM - 1);
  if (!isForm || likeness < 0.6 || length - shared > 5) return 0;
  return toVerdict(RELATED, weights.LEAST_FORM + ((weights.MOST_FORM - weights.LEAST_FORM) * (likeness - 0.6)) / 0.4);
}

export function judgeTypos(length: number, price: number): number {
  return weights.MISSPELT - price * (1 + weights.SHORT_SLIP / length);
}

function judgeInside(length: number, wordLength: number, isAtEnd: boolean): number {
  const quality = weights.INSIDE + (weights.INSIDE_GROWTH * length) / wordLength + (isAtEnd ? weights.AT_WORD_END : 0);
  if (length > SHORTEST_INSIDE) return quality + weights.LONG_INSIDE;
  return length < SHORTEST_INSIDE ? quality * weights.SHORT_INSIDE : quality;
}

function hasAtMost(bits: number, count: number): boolean {
  let left = bits;
  for (let taken = 0; taken < count; taken++) left &= left - 1;
  return left === 0;
}

export class Meanings {
  /** By word, for those that have been judged. */
  verdicts = new Uint16Array(0);
  /** The words whose verdict is not 0. */
  readonly words: number[] = [];
  private judged = 0;
  /** If the probe is a number. */
  private readonly value: string | undefined;
  private readonly startTrust: number;
  private readonly isPlain: boolean;
  /** How many of its typos a misspelt start must leave unused. */
  private readonly spareTypos: number;

  /** `isAnywhere` says that even a short probe is looked for inside words, and as a misspelt start. */
  constructor(
    private readonly dictionary: Dictionary,
    private readonly probe: Probe,
    private readonly isAnywhere: boolean,
  ) {
    const { typed, folded, isLast, typos } = probe;
    this.value = isNumber(folded) ? toValue(folded) : undefined;
    const isUnlikely = this.value !== undefined || looksLikeInitials(probe);
    this.startTrust = isUnlikely ? weights.UNLIKELY_START : isLast ? 1 : weights.FINISHED_START;
    this.isPlain = typed.toLowerCase() === folded;
    const unfinishedTypos =
      folded.length >= SHORTEST_WITH_TWO_TYPOS_UNFINISHED ? 2 : isAnywhere || folded.length > 4 ? 1 : 0;
    this.spareTypos = typos - unfinishedTypos;
  }

  /** Judges the words that the dictionary has gained. */
  update(): void {
    const { dictionary, probe, judged } = this;
    const { size, earlier, openings } = dictionary;
    if (judged === size) return;
    this.verdicts = withRoom(this.verdicts, size);
    const initial = probe.folded.charCodeAt(0);
    for (let word = dictionary.latestWith(initial); word >= judged; word = earlier[word])
      if ((openings[word] & 0xffff) === initial && this.mayOpenAlike(word)) this.note(word);
    const mayOpenOtherwise =
      probe.ways & (WITHIN | WITH_TYPOS) &&
      !probe.needsOtherCuts &&
      (this.isAnywhere || probe.folded.length >= SHORTEST_INSIDE);
    // A number may start with zeros that its value lacks.
    if (mayOpenOtherwise || this.value !== undefined) this.judgeOthers(initial);
    this.judged = size;
  }

  /** By its letters alone, whether a word with the probe's first letter is worth reading. */
  private mayOpenAlike(word: number): boolean {
    const { letters, typos, folded, ways } = this.probe;
    const own = this.dictionary.letters[word];
    const second = this.dictionary.openings[word] >>> 16;
    if (second === 0 || folded.length === 1 || second === folded.charCodeAt(1) || this.value !== undefined) return true;
    if (ways & (WITHIN | SHORTENED) && (letters & ~own) === 0) return true;
    return (
      (typos > 0 && (hasAtMost(letters & ~own, typos) || hasAtMost(own & ~letters, 1))) ||
      this.probe.isSameStem !== undefined
    );
  }

  /** The words with another first letter: those that may hold the probe, or whose first letter is its only slip so far. */
  private judgeOthers(initial: number): void {
    const { letters, openings, size } = this.dictionary;
    const { folded, typos } = this.probe;
    // Zeros at either end do not change a number's value.
    const needed = this.value === undefined ? this.probe.letters : this.probe.letters & ~(1 << 48) & ~(1 << 46);
    const second = typos > 0 ? folded.charCodeAt(1) : -1;
    for (let word = this.judged; word < size; word++) {
      const missing = needed & ~letters[word];
      if ((missing & (missing - 1)) !== 0) continue;
      const first = openings[word] & 0xffff;
      const next = openings[word] >>> 16;
      const isSlip = second >= 0 && (first === second || next === second || next === initial);
      if (first !== initial && (missing === 0 || isSlip)) this.note(word);
    }
  }

  private note(word: number): void {
    const verdict = this.judgeWord(word);
    if (verdict === 0) return;
    this.verdicts[word] = verdict;
    this.words.push(word);
  }

  private judgeWord(word: number): number {
    const { dictionary, probe } = this;
    const { keepsCase, text, typed } = probe;
    const form = dictionary.formOf(word, keepsCase);
    const own = dictionary.letters[word];
    const verdict = this.judge(text, form, own);
    if (verdict === 0) return 0;
    if (!(wayOf(verdict) & AS_TYPED) && (keepsCase || !dictionary.ignoreDiacritics)) {
      // A difference that is to be respected must not pass as a typo, or as any other loose match.
      const bare = this.judge(foldWord(typed, true), foldWord(dictionary.written[word], true));
      if ((bare & 0xff) > (verdict & 0xff)) return verdict & HEAD;
    }
    const kept = wayOf(verdict) & AS_TYPED ? this.weighAccents(word) : this.weighUntypedAccents(word);
    return kept === 1 ? verdict : (verdict & HEAD) | toVerdict(wayOf(verdict), qualityOf(verdict) * kept);
  }

  /** Accents that were not typed only break a tie. */
  weighUntypedAccents(word: number): number {
    return this.isPlain && this.dictionary.accented[word] ? weights.NOT_AS_TYPED : 1;
  }

  private weighAccents(word: number): number {
    if (this.isPlain) return this.weighUntypedAccents(word);
    const [written, typed] = [this.dictionary.written[word], this.probe.typed].map((text) =>
      text.normalize().toLowerCase(),
    );
    return written.startsWith(typed) ? 1 : weights.ACCENT_MISSING;
  }

  /** `letters` are the word's, if they are known. */
  private judge(term: string, word: string, letters?: number): number {
    const { ways, needsCuts, needsOtherCuts, cuts, typos, isSameStem } = this.probe;
    const shared = countShared(term, word);
    const missing = letters === undefined ? 0 : this.probe.letters & ~letters;
    const extra = letters === undefined ? 0 : letters & ~this.probe.letters;
    const isShorter = word.length < term.length && !(needsOtherCuts && word.length === cuts[0]);
    const isMisspeltHead =
      isShorter &&
      typos > 0 &&
      term.length >= SHORTEST_MISSPELT_RUN &&
      word.length > 3 &&
      shared > 0 &&
      hasAtMost(extra, 1);
    const head =
      (isShorter && shared === word.length) || (isMisspeltHead && priceTypos(word, 0, term, 0, 1, 0) < 1) ? HEAD : 0;
    if (needsCuts && cuts.length > 0) return head;
    if (shared === term.length && shared === word.length) return toVerdict(WHOLE, 1);
    if (this.value !== undefined && !this.probe.isExact && isNumber(word) && toValue(word) === this.value)
      return head | toVerdict(WHOLE, weights.SAME_VALUE);
    let verdict = ways & STARTING && isSameStem?.(word) ? toVerdict(RELATED, weights.SAME_STEM) : 0;
    if (shared === term.length) {
      const quality = this.startTrust * (weights.START + (weights.START_GROWTH * shared) / word.length);
      return ways & STARTING ? toVerdict(STARTING, Math.max(quality, qualityOf(verdict))) : 0;
    }
    if (ways & RELATED) verdict = better(verdict, judgeForm(term.length, word.length, shared));
    if (ways & WITHIN && missing === 0 && this.liesInside(term, word))
      verdict = better(verdict, toVerdict(WITHIN, judgeInside(term.length, word.length, word.endsWith(term))));
    if (ways & WITH_TYPOS && hasAtMost(missing, typos)) {
      // Of three letters, a wrong first one leaves too little, though a swap does not.
      const allowed =
        shared === 0
          ? Math.min(typos, term.length > 3 ? 1 + Number(term.length > 6) : Number(term[0] === word[1]))
          : typos;
      const spare = shared === 0 && term.length < SHORTEST_MISSPELT_RUN ? 3 : this.spareTypos - (typos - allowed);
      verdict = better(
        verdict,
        toVerdict(WITH_TYPOS, judgeTypos(term.length, priceTypos(term, 0, word, 0, allowed, spare))),
      );
    }
    if (ways & SHORTENED && shared > 0 && missing === 0) {
      const quality = weights.ABBREVIATED - priceAbbreviation(term, word);
      // A word that is also misspelt keeps that way, which prose allows.
      if (quality >= weights.LEAST_ABBREVIATED)
        verdict = better(verdict, toVerdict(wayOf(verdict) || SHORTENED, quality));
    }
    return head | verdict;
  }

  /** Part of an id is worth finding, but not part of a decimal. */
  private liesInside(term: string, word: string): boolean {
    if (word.length <= term.length || (term.length < SHORTEST_INSIDE && !this.isAnywhere)) return false;
    return word.includes(term, 1) && (this.value === undefined || !word.includes('.'));
  }
}
