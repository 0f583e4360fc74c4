// The grade of a term in one text. It takes no alignment. Where a term is not absent, no start of it is.
import { CLASSES, DIGIT, INSIDE, KINDS, PUNCTUATION, SEPARATOR, VOWELS } from '../../contract/cells.js';
import {
  ABSENT,
  GRADED_CELLS,
  GRADING_CONSONANTS,
  GRADING_DIGITS,
  GRADING_INSIDE,
  GRADING_PARTED,
  GRADING_STRETCHES,
  GRADING_TYPOS,
  LOOSE,
  MAX_STRETCHES,
  MISSPELT,
  SECOND_TYPO_CELL,
  WHOLE_WORD,
  WORD_START,
} from '../../contract/grades.js';
import { CELLS_IN_BITS, type Term } from '../../contract/job.js';
import type { CellTable } from '../align/cell-table.js';
import type { Field } from '../align/field.js';
import { findCell, fits } from '../align/locate.js';

/** A number starts after its leading zeros too. */
function opens(field: Field, at: number): boolean {
  let first = at;
  if (field.classAt(at) === DIGIT)
    while (first > 0 && at - first < 8 && field.shapes[field.start + first - 1] === 48) first--;
  return field.mayOpen(first);
}

/** Where the needed cells from `from` on end, if they stand at `start` with no more typos than are left. Otherwise -1. */
function follow(field: Field, term: Term, from: number, start: number, spent: number, typos: number): number {
  const { needed, grading } = term;
  const { length } = field;
  const size = Math.min(needed.shapes.length, GRADED_CELLS);
  let at = start;
  for (let cell = from; cell < size; cell++, at++) {
    if (cell >= CELLS_IN_BITS || (grading[GRADING_PARTED] >> cell) & 1)
      while (at < length && field.classAt(at) >= PUNCTUATION && !fits(field, at, needed, cell)) at++;
    if (at < length && fits(field, at, needed, cell)) continue;
    if (spent === typos || (spent > 0 && cell < SECOND_TYPO_CELL) || CLASSES[needed.shapes[cell]] === DIGIT) return -1;
    const maySwap = cell + 1 < size && at + 1 < length && CLASSES[needed.shapes[cell + 1]] !== DIGIT;
    const isSwap = maySwap && fits(field, at, needed, cell + 1) && fits(field, at + 1, needed, cell);
    const mayDrop = cell > 0 || size > 2;
    const isTypo =
      (isSwap && follow(field, term, cell + 2, at + 2, spent + 1, typos) >= 0) ||
      (mayDrop && follow(field, term, cell + 1, at, spent + 1, typos) >= 0) ||
      (mayDrop && at < length && follow(field, term, cell + 1, at + 1, spent + 1, typos) >= 0) ||
      (cell > 0 &&
        at < length &&
        field.classAt(at) !== DIGIT &&
        follow(field, term, cell, at + 1, spent + 1, typos) >= 0);
    return isTypo ? at : -1;
  }
  return at;
}

/** By the stretches made, a bit for each count of cells behind: just now, in this word, and in the words before. */
const near = /* @__PURE__ */ new Int32Array(MAX_STRETCHES + 1);
const inWord = /* @__PURE__ */ new Int32Array(MAX_STRETCHES + 1);
const passed = /* @__PURE__ */ new Int32Array(MAX_STRETCHES + 1);

function isAbbreviated(field: Field, { term, bits }: CellTable, from: number, opensInside: boolean): boolean {
  const { needed, grading } = term;
  const goal = 1 << Math.min(needed.shapes.length, CELLS_IN_BITS);
  const last = grading[GRADING_STRETCHES];
  const consonants = grading[GRADING_CONSONANTS];
  const loose = ~(grading[GRADING_DIGITS] | 1);
  const parted = grading[GRADING_PARTED] & loose;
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

/** With one typo at most before it, the first or the second cell stands first or second in the word. */
export function isMisspelt(field: Field, { term, bits }: CellTable): boolean {
  const { shapes, start, length } = field;
  const typos = term.grading[GRADING_TYPOS];
  for (let at = 0; typos > 0 && at < length; at++) {
    const fitting = bits[shapes[start + at]];
    if ((fitting & 3) === 0) continue;
    if (field.mayOpen(at) && follow(field, term, 0, at, 0, typos) >= 0) return true;
    if (
      fitting & 2 &&
      at > 0 &&
      field.classAt(at - 1) < PUNCTUATION &&
      field.mayOpen(at - 1) &&
      follow(field, term, 0, at - 1, 0, typos) >= 0
    )
      return true;
  }
  return false;
}

/** The grade is known to be no better than `best`. It may give `ABSENT` for any that is worse than `worst`. */
export function gradeTerm(field: Field, table: CellTable, best: number, worst: number): number {
  const { term } = table;
  const { needed } = term;
  const { length } = field;
  const inside = term.grading[GRADING_INSIDE] > 0;
  const isNumber = inside && CLASSES[needed.shapes[0]] === DIGIT;
  let grade = ABSENT;
  let firstOpening = -1;
  for (
    let at = best > LOOSE ? -1 : findCell(field, needed, 0, 0, length);
    at >= 0;
    at = findCell(field, needed, 0, at + 1, length)
  ) {
    const isStart = opens(field, at);
    if (firstOpening < 0 && (isStart || isNumber)) firstOpening = at;
    const end = isStart || (inside && grade > LOOSE && worst >= LOOSE) ? follow(field, term, 1, at + 1, 0, 0) : -1;
    if (end < 0) continue;
    if (isStart && (end === length || needed.shapes.length > GRADED_CELLS || field.mayOpen(end))) return WHOLE_WORD;
    grade = isStart ? WORD_START : LOOSE;
  }
  if (grade <= LOOSE || worst < LOOSE) return grade;
  if (firstOpening >= 0 && isAbbreviated(field, table, firstOpening, isNumber)) return LOOSE;
  return worst >= MISSPELT && isMisspelt(field, table) ? MISSPELT : ABSENT;
}
