// How a term stands in a text, as a person would judge it. This knows nothing of prices, weights or length. In "Settings":
//
//   sett  as typed      stngs, ting  loose      setitngs  misspelt      eig  scattered
import { CLASSES, DIGIT, INSIDE, KINDS, PUNCTUATION, SEPARATOR, VOWELS } from '../../../kernel/contract/cells.js';
import { CELLS_IN_BITS, EDIT_STRIDE, EDIT_TYPOS } from '../../../kernel/contract/job.js';
import type { CellTable } from '../../../kernel/rank/align/cell-table.js';
import type { Field } from '../../../kernel/rank/align/field.js';
import { findCell, fits } from '../../../kernel/rank/align/locate.js';

/** From the start of a word. Typed punctuation may be absent. */
export const AS_TYPED = 0;
/** Abbreviated, or inside a word. */
export const LOOSE = 1;
export const MISSPELT = 2;
/** Or not there at all. */
export const SCATTERED = 3;

/** Cells beyond these need only be a subsequence, which keeps judging linear in the text. */
const JUDGED_CELLS = 64;
/** A stretch is a word that an abbreviation passes over, or a gap that people seldom leave. */
const MAX_STRETCHES = 2;
/** No second typo comes before this cell. So a start of a term never has more typos than its length allows. */
const SECOND_TYPO_CELL = 4;

/** What a term may get away with. */
export interface Leeway {
  table: CellTable;
  typos: number;
  stretches: number;
  /** Whether the masks below have a bit for each of its needed cells. */
  isShort: boolean;
  /** The cell is a consonant after another, so a gap before it is usual. */
  consonants: number;
  /** It is a digit after another, so nothing but punctuation may come between. */
  digits: number;
  /** Punctuation was typed at it or before it, so it may be in any later word. */
  parted: number;
}

const isDigit = (shape: number): boolean => CLASSES[shape] === DIGIT;
const isConsonant = (shape: number): boolean => CLASSES[shape] < PUNCTUATION && !isDigit(shape) && !VOWELS[shape];

export function toLeeway(table: CellTable, typos: number, isAlone: boolean): Leeway {
  const { shapes, edits, needed } = table.term;
  const isShort = needed.shapes.length <= CELLS_IN_BITS;
  const leeway = { table, typos, stretches: isAlone ? MAX_STRETCHES : 1, isShort, consonants: 0, digits: 0, parted: 0 };
  for (let cell = 0, bit = 1, before = -1; cell < shapes.length && bit < 1 << CELLS_IN_BITS; cell++) {
    if (edits.length > 0 && edits[cell * EDIT_STRIDE + EDIT_TYPOS] === 0) continue;
    if (before >= 0) {
      if (isConsonant(shapes[before]) && isConsonant(shapes[cell])) leeway.consonants |= bit;
      if (isDigit(shapes[before]) && isDigit(shapes[cell])) leeway.digits |= bit;
      if (CLASSES[shapes[cell - 1]] >= PUNCTUATION || CLASSES[shapes[cell]] >= PUNCTUATION) leeway.parted |= bit;
    }
    before = cell;
    bit <<= 1;
  }
  return leeway;
}

/** A number starts after its leading zeros too. */
function opens(field: Field, at: number): boolean {
  let first = at;
  if (field.classAt(at) === DIGIT)
    while (first > 0 && at - first < 8 && field.shapes[field.start + first - 1] === 48) first--;
  return field.mayOpen(first);
}

/** Where the needed cells from `from` on end, if they stand at `start` with no more typos than are left. Otherwise -1. */
function follow(field: Field, leeway: Leeway, from: number, start: number, spent: number, typos: number): number {
  const { needed } = leeway.table.term;
  const { length } = field;
  const size = Math.min(needed.shapes.length, JUDGED_CELLS);
  let at = start;
  for (let cell = from; cell < size; cell++, at++) {
    if (cell >= CELLS_IN_BITS || (leeway.parted >> cell) & 1)
      while (at < length && field.classAt(at) >= PUNCTUATION && !fits(field, at, needed, cell)) at++;
    if (at < length && fits(field, at, needed, cell)) continue;
    if (spent === typos || (spent > 0 && cell < SECOND_TYPO_CELL) || CLASSES[needed.shapes[cell]] === DIGIT) return -1;
    const maySwap = cell + 1 < size && at + 1 < length && CLASSES[needed.shapes[cell + 1]] !== DIGIT;
    const isSwap = maySwap && fits(field, at, needed, cell + 1) && fits(field, at + 1, needed, cell);
    const mayDrop = cell > 0 || size > 2;
    const isTypo =
      (isSwap && follow(field, leeway, cell + 2, at + 2, spent + 1, typos) >= 0) ||
      (mayDrop && follow(field, leeway, cell + 1, at, spent + 1, typos) >= 0) ||
      (mayDrop && at < length && follow(field, leeway, cell + 1, at + 1, spent + 1, typos) >= 0) ||
      (cell > 0 &&
        at < length &&
        field.classAt(at) !== DIGIT &&
        follow(field, leeway, cell, at + 1, spent + 1, typos) >= 0);
    return isTypo ? at : -1;
  }
  return at;
}

/**
 * The abbreviations under way, by the stretches made. Bit n says that the term's first n cells have matched: ending just
 * now, earlier in this word, or in a word before.
 */
const near = /* @__PURE__ */ new Int32Array(MAX_STRETCHES + 1);
const inWord = /* @__PURE__ */ new Int32Array(MAX_STRETCHES + 1);
const passed = /* @__PURE__ */ new Int32Array(MAX_STRETCHES + 1);

function isAbbreviated(field: Field, leeway: Leeway, from: number, opensInside: boolean): boolean {
  const { bits } = leeway.table;
  const { needed } = leeway.table.term;
  const goal = 1 << Math.min(needed.shapes.length, CELLS_IN_BITS);
  const last = leeway.stretches;
  const consonants = leeway.consonants;
  const loose = ~(leeway.digits | 1);
  const parted = leeway.parted & loose;
  for (let row = 0; row <= last; row++) near[row] = inWord[row] = passed[row] = 0;
  for (let at = from; at >= 0 && at < field.length; ) {
    const shape = field.shapes[field.start + at];
    const kind = KINDS[field.classesAround(at)];
    let fitting = bits[shape];
    for (let left = fitting; left !== 0; left &= left - 1)
      if (!fits(field, at, needed, 31 - Math.clz32(left & -left))) fitting ^= left & -left;
    const opening = fitting & 1 && (opensInside || opens(field, at)) ? 1 : 0;
    for (let row = last; row >= 0; row--) {
      let ways = near[row];
      if (kind === INSIDE) ways |= (inWord[row] & consonants) | (row > 0 ? inWord[row - 1] & loose : 0);
      else if (kind === SEPARATOR) ways |= (inWord[row] | passed[row]) & parted;
      else {
        passed[row] = ((ways | inWord[row]) & loose) | (passed[row] & parted) | (row > 0 ? passed[row - 1] : 0);
        ways |= passed[row];
        inWord[row] = 0;
      }
      const reached = ((ways | opening) & fitting) << 1;
      if (reached & goal) return true;
      near[row] = reached | (kind === SEPARATOR ? near[row] : VOWELS[shape | 32] ? ways & consonants : 0);
      inWord[row] |= reached;
    }
    const isAlive = near[last] | inWord[last] | (passed[last] & parted) | (last > 0 ? passed[last - 1] : 0);
    at = isAlive ? at + 1 : findCell(field, needed, 0, at + 1, field.length);
  }
  return false;
}

/** Whether a word starts with the term, but for typos. It is tried only where one of the term's first two cells stands. */
export function isMisspelt(field: Field, leeway: Leeway): boolean {
  const { bits } = leeway.table;
  const { shapes, start, length } = field;
  const { typos } = leeway;
  for (let at = 0; typos > 0 && at < length; at++) {
    const fitting = bits[shapes[start + at]];
    if ((fitting & 3) === 0) continue;
    if (field.mayOpen(at) && follow(field, leeway, 0, at, 0, typos) >= 0) return true;
    if (
      fitting & 2 &&
      at > 0 &&
      field.classAt(at - 1) < PUNCTUATION &&
      field.mayOpen(at - 1) &&
      follow(field, leeway, 0, at - 1, 0, typos) >= 0
    )
      return true;
  }
  return false;
}

/** It may give `SCATTERED` for any standing that is worse than `worst`. */
export function findStanding(field: Field, leeway: Leeway, worst: number): number {
  const { needed } = leeway.table.term;
  const { length } = field;
  const isNumber = isDigit(needed.shapes[0]);
  let isInside = false;
  let firstOpening = -1;
  for (let at = findCell(field, needed, 0, 0, length); at >= 0; at = findCell(field, needed, 0, at + 1, length)) {
    const isStart = opens(field, at);
    if (firstOpening < 0 && (isStart || isNumber)) firstOpening = at;
    if (!(isStart || (!isInside && worst >= LOOSE)) || follow(field, leeway, 1, at + 1, 0, 0) < 0) continue;
    if (isStart) return AS_TYPED;
    isInside = true;
  }
  if (worst < LOOSE) return SCATTERED;
  if (isInside || (firstOpening >= 0 && isAbbreviated(field, leeway, firstOpening, isNumber))) return LOOSE;
  return worst >= MISSPELT && isMisspelt(field, leeway) ? MISSPELT : SCATTERED;
}
