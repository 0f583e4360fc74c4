// A needle is one text to look for in a list's words, with the kinds of match that it may have there.
import { isCapital } from '../../../unicode/case-folding.js';
import { pointsOf } from '../../../unicode/code-points.js';
import type { Rules } from '../../api/options.js';
import { SHORTEST_ID } from '../rank/weights.js';
import { foldWord, isNumber, lettersOf } from '../text/fold.js';
import { GLUED, isInNumber, Splitter } from '../text/split.js';

// The kinds of match, a bit for each.
export const WHOLE = 1;
export const START = 2;
export const OTHER_FORM = 4;
export const INSIDE = 8;
export const MISSPELT = 16;
/** Abbreviated within a word. */
export const SHORTENED = 32;
/** As the starts of neighbouring words. */
export const ACROSS = 64;
export const ANY_KIND = 127;
export const AS_TYPED = WHOLE | START;
/** The kinds that leave no doubt of which word was meant. */
export const SOUND = AS_TYPED | OTHER_FORM;
export const FORGIVING = OTHER_FORM | MISSPELT;

/** The digits of a group of thousands. */
export const GROUP = 3;

/** One word of a query, as an item's text would be split. */
export interface Part {
  typed: string;
  folded: string;
  gap: number;
}

export interface Needle {
  /** Its parts run together: as typed, folded, and folded with their case if that is respected. */
  typed: string;
  folded: string;
  text: string;
  keepsCase: boolean;
  letters: number;
  /** By offset in `text`: the gap that was typed before that letter. */
  gaps: number[];
  /** The offsets of the gaps that an item must have too, so that 1.2 is not 12. */
  cuts: number[];
  /** Whether a gap was typed between two digits. */
  partsDigits: boolean;
  /** Whether its digits may be parted in any way. */
  isId: boolean;
  /** Whether an item must have just its gaps, and not go on at either end. */
  isExact: boolean;
  /** Whether it may lie inside a word only at its end. */
  isEnding: boolean;
  /** Whether it may start inside one word and go on in the next. */
  isPiece: boolean;
  /** For two typed words taken as one: the first one's length. Where an item parts them there, their own needles do. */
  joinedAt: number;
  kinds: number;
  /** How many slips it may have, and how many if its word goes on after it. */
  typos: number;
  typosIfUnfinished: number;
  /** Whether it seldom stands for a longer word, and whether it looks like initials. */
  isUnlikelyStart: boolean;
  isInitials: boolean;
  /** Whether across words it may have only their first letters. */
  isInitialsOnly: boolean;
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

function isId(parts: Part[]): boolean {
  const digits = parts.reduce((sum, { folded }) => sum + (isNumber(folded) ? folded.length : 0), 0);
  // A number with one point is a decimal.
  return digits >= SHORTEST_ID && parts.filter(({ gap }) => isInNumber(gap)).length !== 1;
}

/** Unless `settings` says otherwise, it matches as typed and in no other way. */
export function toNeedle(parts: Part[], rules: Rules, settings: Partial<Needle>): Needle {
  const needle: Needle = {
    typed: '',
    folded: '',
    text: '',
    keepsCase: false,
    letters: 0,
    gaps: [],
    cuts: [],
    partsDigits: false,
    isId: isId(parts),
    isExact: false,
    isEnding: false,
    isPiece: false,
    joinedAt: 0,
    kinds: AS_TYPED,
    typos: 0,
    typosIfUnfinished: 0,
    isUnlikelyStart: isNumber(parts[parts.length - 1].folded),
    isInitials: false,
    isInitialsOnly: false,
    trust: 1,
    key: undefined,
    isSameStem: undefined,
    accepts: undefined,
  };
  Object.assign(needle, settings);
  parts.forEach(({ typed, folded, gap }, at) => {
    const partsDigits = at > 0 && isNumber(folded) && isNumber(parts[at - 1].folded);
    const isCut = needle.isExact ? at > 0 && gap !== GLUED : partsDigits && !needle.isId && folded.length !== GROUP;
    if (isCut) needle.cuts.push(needle.text.length);
    needle.partsDigits ||= partsDigits;
    needle.typed += typed;
    needle.folded += folded;
    needle.text += needle.keepsCase ? foldWord(typed, rules.ignoreDiacritics, true) : folded;
    for (needle.gaps.push(gap); needle.gaps.length < needle.text.length; ) needle.gaps.push(GLUED);
  });
  needle.letters = lettersOf(needle.folded);
  return needle;
}
