// Past `LONGEST_ALIGNED` cells, one alignment is picked in linear time and priced: the first unbroken one if there is
// any, otherwise the one that ends earliest, drawn as tight as it goes.

import { CONTIGUOUS, NO_MATCH, type Term } from '../contract/job.js';
import { JUMP, LEAVE_WORD, LONGEST_PRICED, SKIP_CHAR } from '../contract/weights.js';
import type { Field } from './field.js';
import { dropped, findContiguous, fits, matchGreedily, reach } from './locate.js';
import { cellPrice, closingPrice, openingPrice } from './prices.js';

/** Returns the cost, and adds the positions to `positions`, last first. */
export function alignLong(field: Field, term: Term, typos: number, positions: number[] | undefined): number {
  const run = typos === 0 ? findContiguous(field, term) : -1;
  if (run < 0 && (term.flags & CONTIGUOUS || matchGreedily(field, term, typos) !== typos)) return NO_MATCH;
  const skipping = run < 0 ? dropped[typos] : 0;
  let at = run < 0 ? reach[typos] : run + term.shapes.length;
  let next = -1;
  let cost = 0;
  for (let cell = term.shapes.length - 1; cell >= 0; cell--) {
    if (cell + 1 === skipping >>> 16 || cell + 1 === (skipping & 0xffff)) continue;
    do at--;
    while (!fits(field, at, term, cell));
    cost += cellPrice(field, at, term.details[cell]);
    if (next < 0) cost += closingPrice(field, at);
    else if (next > at + 1)
      cost += JUMP[field.kind(next)] + LEAVE_WORD + SKIP_CHAR * Math.min(next - at - 1, LONGEST_PRICED);
    positions?.push(at);
    next = at;
  }
  return cost + openingPrice(field, at);
}
