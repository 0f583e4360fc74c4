// What each term may get away with and still count as there, and what it pays for that.
import {
  CAPITAL,
  CLASSES,
  DIGIT,
  KEY_SHIFT,
  PUNCTUATION,
  VARIANT_BITS,
  VOWELS,
} from '../../../kernel/contract/cells.js';
import { MAX_STRETCHES, SECOND_TYPO_CELL } from '../../../kernel/contract/grades.js';
import { BARRED, CELLS_IN_BITS, EDIT_STRIDE, EDIT_TYPOS, MAX_TYPOS, type Term } from '../../../kernel/contract/job.js';
import {
  LACKED_CELLS,
  LACKING_CELL,
  LOOSE_TERM,
  MISSPELT_ALONE,
  MISSPELT_TERM,
  UNFINISHED,
  UNFINISHED_CAPITALS,
  UNFINISHED_NUMBER,
} from '../../../kernel/contract/weights.js';
import type { QueryOptions } from '../../options.js';

/** From here on, one character is a syllable or a word. */
const FIRST_SYLLABIC = 0x2e80;
const LONGEST_INITIALS = 5;
/** A shorter term is inside too many words to mean any of them, unless it is all that has been typed. */
const SHORTEST_INSIDE = 3;

const isDigit = (shape: number): boolean => CLASSES[shape] === DIGIT;
const isConsonant = (shape: number): boolean => CLASSES[shape] < PUNCTUATION && !isDigit(shape) && !VOWELS[shape];

/**
 * Where terms may be lacking, each has typos of its own. A lone term has them early, so that an item which a misspelt
 * word finds is there at each of its keys.
 */
export function allowOwnTypos(
  { needed, allowance }: Term,
  wanted: NonNullable<QueryOptions['typos']>,
  isAlone: boolean,
): number {
  const size = needed.shapes.length;
  if (needed.shapes.every(isDigit)) return 0;
  if (wanted !== 'auto') return Math.min(wanted, allowance);
  if (!isAlone || needed.details[0] >> KEY_SHIFT >= FIRST_SYLLABIC) return Math.min(MAX_TYPOS, size >> 2);
  return size > SECOND_TYPO_CELL ? 2 : Math.min(1, size - 1);
}

/** Fills in all but the fees. A term that `mayLack` is held to more, since the item can do without it. */
export function addLeeway(term: Term, isAlone: boolean, mayLack: boolean): void {
  const { shapes, edits } = term;
  let consonants = 0;
  let digits = 0;
  let parted = 0;
  for (let cell = 0, bit = 1, before = -1; cell < shapes.length && bit < 1 << CELLS_IN_BITS; cell++) {
    if (edits.length > 0 && edits[cell * EDIT_STRIDE + EDIT_TYPOS] === 0) continue;
    if (before >= 0) {
      if (isConsonant(shapes[before]) && isConsonant(shapes[cell])) consonants |= bit;
      if (isDigit(shapes[before]) && isDigit(shapes[cell])) digits |= bit;
      if (CLASSES[shapes[cell - 1]] >= PUNCTUATION || CLASSES[shapes[cell]] >= PUNCTUATION) parted |= bit;
    }
    before = cell;
    bit <<= 1;
  }
  const inside = !mayLack || term.needed.shapes.length >= SHORTEST_INSIDE;
  term.grading.push(term.allowance, isAlone ? MAX_STRETCHES : +!mayLack, +inside, consonants, digits, parted);
}

/** Even a short number tells as much as a name. */
export function priceLacking({ needed: { shapes } }: Term): number {
  return LACKING_CELL * (shapes.every(isDigit) ? LACKED_CELLS : Math.min(shapes.length, LACKED_CELLS));
}

/** For a whole word, the start of one, a loose term and a misspelt one. */
export function listFees({ needed: { shapes, details } }: Term, isAlone: boolean, isLast: boolean): number[] {
  const size = shapes.length;
  const isInitials =
    size > 1 &&
    size <= LONGEST_INITIALS &&
    details.every((detail, at) => CLASSES[shapes[at]] <= CAPITAL && detail & VARIANT_BITS);
  const isNumber = shapes.every(isDigit);
  const unfinished = isNumber ? UNFINISHED_NUMBER : isInitials ? UNFINISHED_CAPITALS : isLast ? 0 : UNFINISHED;
  const loose = isNumber ? UNFINISHED_NUMBER : isAlone ? 0 : LOOSE_TERM;
  return [0, unfinished, loose, isAlone ? MISSPELT_ALONE : MISSPELT_TERM];
}

/** For a number that was shortened: no longer one may stand for it. */
export const WHOLE_ONLY_FEES: readonly number[] = [0, BARRED, 0, BARRED];
