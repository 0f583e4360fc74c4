// Under a strict `matching`, most of a long text cannot be part of a match. This finds the place to look at, by Wu and
// Manber's search, and allows all that the aligner does. Bit n of a state says that a match of the term's first n cells
// ends here, so a shift and an AND move all of the matches under way on by one character.
import { CLASSES, SLASH, UNCASED, WORD_STARTS } from '../../contract/cells.js';
import { CELLS_IN_BITS } from '../../contract/job.js';
import type { CellTable } from './cell-table.js';
import type { Field } from './field.js';
import { findCell } from './locate.js';

/** No match with so many typos ends before the position that this gives. It is -1 if there is none at all. */
export function skim(field: Field, { term, bits }: CellTable, typos: number, opensAnywhere: boolean): number {
  const { shapes, start, length } = field;
  const goal = 1 << Math.min(term.needed.shapes.length, CELLS_IN_BITS);
  const jumps = opensAnywhere && term.shapes.length === term.needed.shapes.length ? 0 : -1;
  // The states with no typo, one and two: at this position; anywhere in this word, to jump to the next; and half way
  // through a swap.
  let none = 0;
  let one = 0;
  let two = 0;
  let noneInWord = 0;
  let oneInWord = 0;
  let twoInWord = 0;
  let firstSwap = 0;
  let secondSwap = 0;
  for (let at = 0, classes = (SLASH << 3) | field.classAt(0); at < length; at++) {
    if (typos === 0 && (none | noneInWord) === 0) {
      at = findCell(field, term.needed, 0, at, length);
      if (at < 0) break;
      classes = (field.classAt(at - 1) << 3) | field.classAt(at);
    }
    const own = classes & 7;
    classes = ((classes << 3) & 511) | (at + 1 < length ? CLASSES[shapes[start + at + 1]] : SLASH);
    const starts = -WORD_STARTS[classes];
    const lands = own >= UNCASED ? -1 : starts;
    const fitting = bits[shapes[start + at]];
    none |= (noneInWord & lands) | (opensAnywhere ? 1 : lands & 1);
    one |= (oneInWord & lands) | none | (none << 1);
    two |= (twoInWord & lands) | one | (one << 1);
    const nextTwo = ((two & fitting) << 1) | one | (one << 1) | ((secondSwap & fitting) << 2);
    const nextOne = ((one & fitting) << 1) | none | (none << 1) | ((firstSwap & fitting) << 2);
    secondSwap = one & (fitting >> 1);
    firstSwap = none & (fitting >> 1);
    none = (none & fitting) << 1;
    one = nextOne | (none << 1);
    two = nextTwo | (one << 1);
    if ((typos === 0 ? none : typos === 1 ? one : two) & goal) return at;
    noneInWord = (noneInWord & ~starts) | (none & jumps);
    oneInWord = (oneInWord & ~starts) | (one & jumps);
    twoInWord = (twoInWord & ~starts) | (two & jumps);
  }
  return -1;
}

/** A position before which no match starts that reaches `end`, since each cell or typo passes one word at most. */
export function findEarliestStart(field: Field, end: number, cells: number): number {
  let at = end;
  for (let words = cells + 4; at > 0 && words > 0; ) words -= WORD_STARTS[field.classesAround(--at)];
  return at;
}
