// Past `LONGEST_ALIGNED` cells, one alignment is picked in linear time and priced: the first unbroken one if there is
// any, otherwise the one that ends earliest, drawn as tight as it goes.
import { CONTIGUOUS, EDIT_DROP, EDIT_STRIDE, EDIT_TYPOS, NO_MATCH, type Term } from '../../contract/job.js';
import { JUMP, LEAVE_WORD, LONGEST_PRICED, SKIP_CHAR } from '../../contract/weights.js';
import type { Field } from './field.js';
import { dropped, findContiguous, fits, matchGreedily, reach } from './locate.js';
import { cellPrice, closingPrice, openingPrice } from './prices.js';

/** Returns the cost, and adds the positions to `positions`, last first. */
export function alignLong(field: Field, term: Term, most: number, positions: number[]): number {
  const { edits } = term;
  const run = findContiguous(field, term);
  const typos = run >= 0 ? 0 : term.flags & CONTIGUOUS ? NO_MATCH : matchGreedily(field, term.needed, most);
  if (typos > most) return NO_MATCH;
  const skipping = dropped[typos];
  let at = run < 0 ? reach[typos] : run + term.shapes.length;
  let next = -1;
  let cost = 0;
  for (let cell = term.shapes.length - 1, needed = term.needed.shapes.length; cell >= 0; cell--) {
    if (run < 0 && edits.length > 0) {
      const number = edits[cell * EDIT_STRIDE + EDIT_TYPOS] ? needed-- : 0;
      if (number === 0 || number === skipping >>> 16 || number === (skipping & 0xffff)) {
        cost += edits[cell * EDIT_STRIDE + EDIT_DROP];
        continue;
      }
    }
    do at--;
    while (!fits(field, at, term, cell));
    cost += cellPrice(field, at, term.details[cell]);
    if (next < 0) cost += closingPrice(field, at, term.shapes.length);
    else if (next > at + 1)
      cost += JUMP[field.kind(next)] + LEAVE_WORD + SKIP_CHAR * Math.min(next - at - 1, LONGEST_PRICED);
    positions.push(at);
    next = at;
  }
  return cost + openingPrice(field, at);
}
