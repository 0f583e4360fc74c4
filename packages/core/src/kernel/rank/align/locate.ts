// Whether a term is in a field, and where it first is. Everything here is linear in the field.
import { countBits } from '../../../arrays/bits.js';
import { listBorders } from '../../../arrays/borders.js';
import { foldingBit, isBlank, KEY_BITS } from '../../contract/cells.js';
import {
  AT_TEXT_END,
  AT_TEXT_START,
  CELLS_IN_BITS,
  type Cells,
  CONTIGUOUS,
  MAX_TYPOS,
  NO_MATCH,
  type Term,
} from '../../contract/job.js';
import type { CellTable } from './cell-table.js';
import type { Field } from './field.js';

export function fits(field: Field, at: number, term: Cells, cell: number): boolean {
  return ((field.detail(at) ^ term.details[cell]) & term.mask) === 0;
}

/** The first position from `from` and before `to` that fits the cell, or -1. */
export function findCell(field: Field, term: Cells, cell: number, from: number, to: number): number {
  const { shapes, start } = field;
  const shape = term.shapes[cell];
  const fold = foldingBit(shape);
  for (let at = start + from, end = start + to; at < end; at++) {
    if ((shapes[at] | fold) === shape && fits(field, at - start, term, cell)) return at - start;
  }
  return -1;
}

/** The one place where an anchored term could start, or -1. As in fzf, an anchor looks past white space. */
export function findAnchor(field: Field, term: Term): number {
  const { shapes, start, length } = field;
  const size = term.shapes.length;
  let first = 0;
  let end = length;
  if (!isBlank(term.shapes[0])) while (first < length && isBlank(shapes[start + first])) first++;
  if (!isBlank(term.shapes[size - 1])) while (end > 0 && isBlank(shapes[start + end - 1])) end--;
  if (!(term.flags & AT_TEXT_END)) return first + size <= length ? first : -1;
  return end < size || (term.flags & AT_TEXT_START && end - size !== first) ? -1 : end - size;
}

/** Where the term's cells first stand side by side, or -1. With `atWord` they must start a word. */
export function findContiguous(field: Field, term: Term, atWord = false): number {
  const size = term.shapes.length;
  if (term.flags & (AT_TEXT_START | AT_TEXT_END)) {
    const anchor = findAnchor(field, term);
    return anchor >= 0 && term.shapes.every((_, cell) => fits(field, anchor + cell, term, cell)) ? anchor : -1;
  }
  if (term.borders.length === 0) term.borders = listBorders(term.details.map((detail) => detail & term.mask));
  for (let at = 0, matched = 0; at < field.length; at++) {
    if (matched === 0) at = findCell(field, term, 0, at, field.length);
    if (at < 0) break;
    while (matched > 0 && !fits(field, at, term, matched)) matched = term.borders[matched - 1];
    if (!fits(field, at, term, matched) || ++matched < size) continue;
    if (!atWord || field.mayOpen(at + 1 - size)) return at + 1 - size;
    matched = term.borders[size - 1];
  }
  return -1;
}

/** By cell: the last position, going by shapes, that leaves room for the cells after it. False if there is no match. */
export function findLatest(field: Field, term: Cells, latest: Int32Array): boolean {
  const { shapes, start } = field;
  for (let cell = term.shapes.length - 1, at = start + field.length - 1; cell >= 0; cell--, at--) {
    const shape = term.shapes[cell];
    const fold = foldingBit(shape);
    while (at >= start && (shapes[at] | fold) !== shape) at--;
    if (at < start) return false;
    latest[cell] = at - start;
  }
  return true;
}

/** By the number of cells dropped: the position after the earliest match. */
export const reach: Int32Array = /* @__PURE__ */ new Int32Array(MAX_TYPOS + 1);
/** Likewise: which cells that match dropped, counted from 1, in 16 bits each. */
export const dropped: Int32Array = /* @__PURE__ */ new Int32Array(MAX_TYPOS + 1);

/** Fills `reach` and `dropped`, and returns the fewest cells that must be dropped, or `NO_MATCH` if that is over `most`. */
export function matchGreedily(field: Field, term: Cells, most: number): number {
  reach[0] = 0;
  reach[1] = reach[2] = NO_MATCH;
  for (let cell = 0; cell < term.shapes.length; cell++) {
    for (let typos = most; typos >= 0; typos--) {
      const byDropping = typos > 0 ? reach[typos - 1] : NO_MATCH;
      const found = findCell(field, term, cell, reach[typos], Math.min(byDropping, field.length));
      reach[typos] = found < 0 ? byDropping : found + 1;
      if (found < 0 && typos > 0) dropped[typos] = (dropped[typos - 1] << 16) | (cell + 1);
    }
    if (Math.min(reach[0], reach[1], reach[2]) === NO_MATCH) return NO_MATCH;
  }
  return reach[0] < NO_MATCH ? 0 : reach[1] < NO_MATCH ? 1 : 2;
}

function holdsAll(field: Field, cells: Cells): boolean {
  const { shapes, start } = field;
  const end = start + field.length;
  for (let cell = 0, at = start; cell < cells.shapes.length; cell++, at++) {
    const shape = cells.shapes[cell];
    const fold = foldingBit(shape);
    while (at < end && ((shapes[at] | fold) !== shape || !fits(field, at - start, cells, cell))) at++;
    if (at >= end) return false;
  }
  return true;
}

/**
 * The length of the longest common subsequence of the field's shapes and a term's, by the method of Crochemore and others.
 * `row` has a bit for each cell, and one more of them is cleared each time that the subsequence grows.
 */
function countCommon({ shapes, start, length }: Field, cellsByShape: Int32Array, size: number): number {
  const all = (1 << size) - 1;
  let row = all;
  for (let at = start, end = start + length; at < end && row !== 0; at++) {
    const found = row & cellsByShape[shapes[at]];
    row = ((row + found) | (row - found)) & all;
  }
  return size - countBits(row);
}

/** The fewest typos with which the term is a subsequence, or more than `most`. A stricter `matching` needs at least as many. */
export function typosNeeded(field: Field, { term, bits }: CellTable, most: number): number {
  if (term.flags & CONTIGUOUS) return findContiguous(field, term) < 0 ? NO_MATCH : 0;
  const size = term.needed.shapes.length;
  if (most > 0 && size <= CELLS_IN_BITS) {
    const typos = size - countCommon(field, bits, size);
    if (typos > most) return NO_MATCH;
    // In ASCII, with case ignored, equal shapes are equal characters.
    if (field.detailStart < 0 && term.mask === KEY_BITS) return typos;
  }
  if (holdsAll(field, term.needed)) return 0;
  return most > 0 ? matchGreedily(field, term.needed, most) : NO_MATCH;
}
