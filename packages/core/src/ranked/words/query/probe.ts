// A probe is one text to look for in a list's words, with the ways in which it may stand there.
import { isCapital } from '../../../unicode/case-folding.js';
import { pointsOf } from '../../../unicode/code-points.js';
import type { Rules } from '../../api/options.js';
import { foldWord, lettersOf } from '../text/fold.js';
import { GLUED, Splitter } from '../text/split.js';

// The ways, a bit for each.
export const WHOLE = 1;
export const STARTING = 2;
/** Another form of the word. */
export const RELATED = 4;
export const WITHIN = 8;
export const WITH_TYPOS = 16;
/** Abbreviated, within a word or across several. */
export const SHORTENED = 32;
/** As the starts of neighbouring words. */
export const ACROSS = 64;
export const ANY_WAY = 127;
export const AS_TYPED = WHOLE | STARTING;
/** The ways that leave no doubt of which word was meant. */
export const SOUND = AS_TYPED | RELATED;

export interface Part {
  typed: string;
  folded: string;
  gap: number;
}

export interface Probe {
  /** Its words run together: as typed, folded, and folded with their case if that is respected. */
  typed: string;
  folded: string;
  text: string;
  keepsCase: boolean;
  letters: number;
  /** The offsets in `text` at which something stood between two words. */
  cuts: number[];
  /** Whether its digits may be parted in any way. */
  isId: boolean;
  /** Whether words must be parted at each of `cuts`, so that 1.2 is not 12. */
  needsCuts: boolean;
  /** Whether they must also be parted nowhere else, and not go on at either end. */
  isExact: boolean;
  /** Whether it counts only where the words are parted in another way than was typed. */
  needsOtherCuts: boolean;
  ways: number;
  typos: number;
  /** Whether the person may still be typing it. */
  isLast: boolean;
  /** What its qualities are multiplied by. */
  trust: number;
  /** The name of the only key that it may be in. */
  key: string | undefined;
  /** Finds other forms of the word. */
  isSameStem: ((word: string) => boolean) | undefined;
  /** Looks at the text around a place where it stands. */
  accepts: ((text: string, start: number, end: number) => boolean) | undefined;
}

const splitter = /* @__PURE__ */ new Splitter();

export function splitParts(text: string, { ignoreDiacritics }: Rules): Part[] {
  splitter.split(text);
  const parts: Part[] = [];
  for (let at = 0; at < splitter.count; at++) {
    const typed = text.slice(splitter.starts[at], splitter.ends[at]);
    parts.push({ typed, folded: foldWord(typed, ignoreDiacritics), gap: splitter.gaps[at] });
  }
  return parts;
}

export function respectsCase(typedWord: string, rules: Rules): boolean {
  return rules.case === 'respect' || (rules.case === 'smart' && pointsOf(typedWord).some(isCapital));
}

/** Phone numbers and the like are written with and without separators. Shorter numbers are not. */
const SHORTEST_ID = 6;

export function toProbe(parts: Part[], keepsCase: boolean, rules: Rules, settings: Partial<Probe>): Probe {
  const cuts: number[] = [];
  let [typed, folded, text] = ['', '', ''];
  let cutsNumber = false;
  for (const part of parts) {
    if (text !== '' && part.gap > GLUED) cuts.push(text.length);
    cutsNumber ||= /\d$/.test(folded) && /^\d/.test(part.folded);
    typed += part.typed;
    folded += part.folded;
    text += keepsCase ? foldWord(part.typed, rules.ignoreDiacritics, true) : part.folded;
  }
  const isId = !folded.includes('.') && folded.replace(/\D/g, '').length >= SHORTEST_ID;
  return {
    typed,
    folded,
    text,
    keepsCase,
    letters: lettersOf(folded),
    cuts,
    isId,
    needsCuts: settings.isExact === true || (cutsNumber && !isId),
    isExact: false,
    needsOtherCuts: false,
    ways: ANY_WAY,
    typos: 0,
    isLast: false,
    trust: 1,
    key: undefined,
    isSameStem: undefined,
    accepts: undefined,
    ...settings,
  };
}
