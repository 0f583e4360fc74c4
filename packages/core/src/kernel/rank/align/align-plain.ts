// The cheapest alignment of a term that must be a subsequence and has no edits. That is the usual case, and needs few of
// the rules of sweep.ts.
//
// It fills fzy's table, a row for each cell of the term, but keeps only the arrivals (*): the positions that hold the
// cell, each with the least cost of getting there. For the term `fb`:
//
//        f  o  b  _  b  a  r
//   f    *                       opens the term
//   b          *     *           follows an arrival of the row above: at once, over a dropped vowel, or over a gap
//
// An arrival over the budget is dropped, and an empty row ends the alignment.
import { withRoom } from '../../../arrays/growth.js';
import { foldingBit, INSIDE, VOWELS } from '../../contract/cells.js';
import { LONGEST_ALIGNED, NO_MATCH, type Term } from '../../contract/job.js';
import { DROP_VOWEL, JUMP, LEAVE_WORD, SKIP_CHAR, SKIP_WORD } from '../../contract/weights.js';
import { type Chain, NO_STEP } from './chain.js';
import type { Field } from './field.js';
import { findLatest, fits } from './locate.js';
import { cellPrice, closingPrice, openingPrice } from './prices.js';
import { WordCount } from './word-count.js';

const AT = 0;
const COST = 1;
const LAST_STEP = 2;
const ARRIVAL = 3;
const ROW = ARRIVAL * LONGEST_ALIGNED;

export class PlainAligner {
  /** Two rows of arrivals, one for the cell before and one for this, each in order of position. */
  private readonly arrivals = new Int32Array(2 * ROW);
  /** By cell: the last position that leaves room for the cells after it. */
  private latest = new Int32Array(64);
  private readonly words = new WordCount();

  constructor(private readonly chain: Chain) {}

  /** Ends the term in every way that costs no more than `budget`, nor than `slack` above the cheapest. */
  align(field: Field, term: Term, share: number, budget: number, slack: number): void {
    const { arrivals, chain } = this;
    const size = term.shapes.length;
    if (size > this.latest.length) this.latest = withRoom(this.latest, size);
    if (!findLatest(field, term, this.latest)) return;
    let from = 0;
    let to = this.open(field, term, share, budget);
    this.words.reset(arrivals[AT]);
    for (let cell = 1; cell < size && to > from; cell++) {
      to = this.extend(field, term, cell, from, to, budget);
      from = ROW - from;
    }
    for (let most = budget; from < to; from += ARRIVAL) {
      const cost = arrivals[from + COST] + closingPrice(field, arrivals[from + AT], size);
      if (cost > most) continue;
      chain.end(arrivals[from + AT], cost, arrivals[from + LAST_STEP]);
      most = Math.min(most, cost + slack);
    }
  }

  /** Fills the first row, and returns its end. */
  private open(field: Field, term: Term, share: number, budget: number): number {
    const { arrivals, chain } = this;
    const { shapes, start } = field;
    const shape = term.shapes[0];
    const fold = foldingBit(shape);
    let end = 0;
    for (let at = 0, last = this.latest[0]; at <= last; at++) {
      if ((shapes[start + at] | fold) !== shape) continue;
      const opening = share + openingPrice(field, at, field.kind(at));
      if (opening > budget || !fits(field, at, term, 0)) continue;
      const cost = opening + chain.enter(field, at) + cellPrice(field, at, term.details[0]);
      if (cost > budget) continue;
      arrivals[end + AT] = at;
      arrivals[end + COST] = cost;
      arrivals[end + LAST_STEP] = chain.mark(field, at, chain.enteringStep);
      end += ARRIVAL;
    }
    return end;
  }

  /** Fills the other row from this one, and returns its end. */
  private extend(field: Field, term: Term, cell: number, from: number, to: number, budget: number): number {
    const { arrivals, words } = this;
    const { shapes, start } = field;
    const shape = term.shapes[cell];
    const fold = foldingBit(shape);
    let end = ROW - from;
    // Two marks move along the row above. The arrivals before `passed` lie before the position, and the cheapest of them
    // costs `least`. Of those before `weighed`, `leaving` is the cheapest to jump from. That mark moves only when a jump
    // could win, since pricing one means counting words.
    let passed = from;
    let weighed = from;
    let least = NO_MATCH;
    let leaving = NO_MATCH;
    let leavingStep = NO_STEP;
    for (let at = arrivals[from + AT] + 1, last = this.latest[cell]; at <= last; at++) {
      if ((shapes[start + at] | fold) !== shape || !fits(field, at, term, cell)) continue;
      for (; passed < to && arrivals[passed + AT] < at; passed += ARRIVAL)
        least = Math.min(least, arrivals[passed + COST]);
      let before = passed - ARRIVAL;
      let cost = NO_MATCH;
      let step = NO_STEP;
      if (arrivals[before + AT] === at - 1) {
        cost = arrivals[before + COST];
        step = arrivals[before + LAST_STEP];
        before -= ARRIVAL;
      }
      if (before >= from) {
        const landing = JUMP[field.kind(at)];
        if (least + landing < Math.min(cost, budget)) {
          for (; weighed <= before; weighed += ARRIVAL) {
            const after = arrivals[weighed + AT] + 1;
            const leaves = field.kind(after) === INSIDE ? LEAVE_WORD : 0;
            const left = arrivals[weighed + COST] + leaves - SKIP_CHAR * after - SKIP_WORD * words.before(field, after);
            if (left >= leaving) continue;
            leaving = left;
            leavingStep = arrivals[weighed + LAST_STEP];
          }
          const jump = leaving + landing + SKIP_CHAR * at + SKIP_WORD * words.before(field, at);
          if (jump < cost) {
            cost = jump;
            step = leavingStep;
          }
        }
        const dropping = arrivals[before + COST] + DROP_VOWEL;
        if (arrivals[before + AT] === at - 2 && VOWELS[shapes[start + at - 1]] && dropping < cost) {
          cost = dropping;
          step = arrivals[before + LAST_STEP];
        }
      }
      if (cost > budget) continue;
      cost += cellPrice(field, at, term.details[cell]);
      if (cost > budget) continue;
      arrivals[end + AT] = at;
      arrivals[end + COST] = cost;
      arrivals[end + LAST_STEP] = this.chain.mark(field, at, step);
      end += ARRIVAL;
    }
    return end;
  }
}
