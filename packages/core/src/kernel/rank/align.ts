// The cheapest alignment of terms in a field, by dynamic programming over only the positions that fit.
//
// A row lists, in order of position, the ways to have matched a term so far: each way is a last position, the least it
// costs to get there, and the way before it. Costs only grow, so a way over the budget is dropped at once.

import { withRoom } from '../../arrays/growth.js';
import { CLASSES, FOLDER, foldingBit, HUMP, INSIDE, KINDS, NAME, SLASH, VOWELS } from '../contract/cells.js';
import {
  AT_TEXT_END,
  AT_TEXT_START,
  CONTIGUOUS,
  LONGEST_ALIGNED,
  MAX_TYPOS,
  NO_MATCH,
  type Term,
} from '../contract/job.js';
import { DROP_VOWEL, FAR_APART, JUMP, LEAVE_WORD, SKIP_CHAR, SKIP_WORD } from '../contract/weights.js';
import type { Field } from './field.js';
import { findAnchor, fits } from './locate.js';
import { cellPrice, closingPrice, openingPrice } from './prices.js';

const POSITION = 0;
const COST = 1;
const PARENT = 2;
const WAY = 3;
const NONE = -1;
const USUAL_ROOM = 3 << 14;

export class Aligner {
  /** All rows, end to end. A row is a span of this. */
  private ways = new Int32Array(USUAL_ROOM);
  private size = 0;
  private readonly rowStarts = new Int32Array(MAX_TYPOS + 1);
  private readonly rowEnds = new Int32Array(MAX_TYPOS + 1);
  /** The row that ends the latest term. */
  private lastStart = 0;
  private lastEnd = 0;
  private cheapest = NONE;
  private budget = 0;
  private readonly kinds = new Uint8Array(LONGEST_ALIGNED + 1);
  /** A gap costs the difference between this at its two ends. */
  private readonly skipped = new Int32Array(LONGEST_ALIGNED + 1);
  private readonly ends = new Int32Array(LONGEST_ALIGNED);
  private surveyed = false;
  private forgiving = false;

  /** Forgets the terms aligned so far. */
  begin(budget: number): void {
    if (this.ways.length > USUAL_ROOM) this.ways = new Int32Array(USUAL_ROOM);
    this.size = 0;
    this.cheapest = NONE;
    this.budget = budget;
    this.surveyed = false;
  }

  /** Aligns a term, with exactly `typos` cells dropped, after those since `begin`. Returns the cost of them all. */
  append(field: Field, term: Term, typos: number): number {
    const { rowStarts, rowEnds } = this;
    const cells = term.shapes.length;
    if (this.size === 0) this.forgiving = typos > 0;
    if (cells - typos > field.length) return NO_MATCH;
    if (typos === 0 && !this.findEnds(field, term)) return NO_MATCH;
    for (let spent = 0; spent <= typos; spent++) rowStarts[spent] = rowEnds[spent] = 0;
    for (let cell = 0; cell < cells; cell++) {
      let alive = cell < typos;
      for (let spent = Math.min(typos, cell); spent >= 0; spent--) {
        this.reserve(2 * field.length);
        let start = this.size;
        const end = typos === 0 ? this.ends[cell] : field.length - Math.max(0, cells - 1 - cell - (typos - spent));
        if (spent === cell) this.open(field, term, cell, end);
        else if (rowStarts[spent] < rowEnds[spent])
          this.extend(field, term, cell, end, rowStarts[spent], rowEnds[spent]);
        if (spent > 0) start = this.merge(start, rowStarts[spent - 1], rowEnds[spent - 1]);
        rowStarts[spent] = start;
        rowEnds[spent] = this.size;
        if (start < this.size) alive = true;
      }
      if (!alive) return NO_MATCH;
    }
    return this.close(field, rowStarts[typos], rowEnds[typos]);
  }

  /** The positions of the alignment whose cost `append` last returned. */
  trace(): number[] {
    const positions: number[] = [];
    for (let way = this.cheapest; way !== NONE; way = this.ways[way + PARENT])
      positions.push(this.ways[way + POSITION]);
    return positions.reverse();
  }

  /** Matches shapes from the right. A cell any further on than that would leave no room for the rest. */
  private findEnds({ shapes, start, length }: Field, term: Term): boolean {
    let at = length;
    for (let cell = term.shapes.length - 1; cell >= 0; cell--) {
      const shape = term.shapes[cell];
      const fold = foldingBit(shape);
      do if (--at < 0) return false;
      while ((shapes[start + at] | fold) !== shape);
      this.ends[cell] = at + 1;
    }
    return true;
  }

  private reserve(count: number): void {
    const room = this.size + count * WAY;
    if (room > this.ways.length) this.ways = withRoom(this.ways, room);
  }

  private push(position: number, cost: number, parent: number): void {
    if (cost > this.budget) return;
    const { ways, size } = this;
    ways[size + POSITION] = position;
    ways[size + COST] = cost;
    ways[size + PARENT] = parent;
    this.size = size + WAY;
  }

  private survey(field: Field): void {
    // No gap lies before the first way, unless a typo lets the term open again further back.
    const from = this.forgiving ? 0 : this.ways[POSITION];
    const { shapes, start, length, name } = field;
    const { kinds, skipped } = this;
    let classes = (field.classAt(from - 1) << 3) | field.classAt(from);
    let total = 0;
    for (let at = from; at < length; at++) {
      classes = ((classes << 3) & 511) | (at + 1 < length ? CLASSES[shapes[start + at + 1]] : SLASH);
      const kind = KINDS[classes];
      kinds[at] = kind;
      skipped[at] = total;
      total += kind >= HUMP && kind <= FOLDER ? SKIP_CHAR + SKIP_WORD : SKIP_CHAR;
    }
    kinds[name] = NAME;
    skipped[length] = total;
    this.surveyed = true;
  }

  private open(field: Field, term: Term, cell: number, limit: number): void {
    const { shapes, start } = field;
    const { ways, skipped } = this;
    const shape = term.shapes[cell];
    const fold = foldingBit(shape);
    const follows = this.cheapest !== NONE;
    let from = follows ? ways[this.lastStart + POSITION] + 1 : 0;
    let end = limit;
    if (term.flags & (AT_TEXT_START | AT_TEXT_END)) {
      const anchor = findAnchor(field, term);
      from = Math.max(from, anchor);
      end = anchor + 1;
    }
    if (follows && !this.surveyed) this.survey(field);
    let before = this.lastStart;
    let near = NO_MATCH;
    let nearWay = NONE;
    let far = follows ? NO_MATCH : 0;
    let farWay = NONE;
    for (let at = from; at < end; at++) {
      if ((shapes[start + at] | fold) !== shape || !fits(field, at, term, cell)) continue;
      for (; follows && before < this.lastEnd && ways[before + POSITION] < at; before += WAY) {
        const cost = ways[before + COST];
        if (cost - skipped[ways[before + POSITION] + 1] < near) {
          near = cost - skipped[ways[before + POSITION] + 1];
          nearWay = before;
        }
        if (cost + FAR_APART < far) {
          far = cost + FAR_APART;
          farWay = before;
        }
      }
      const price = openingPrice(field, at) + cellPrice(field, at, term.details[cell]);
      if (follows && near + skipped[at] < far) this.push(at, near + skipped[at] + price, nearWay);
      else this.push(at, far + price, farWay);
    }
  }

  private extend(field: Field, term: Term, cell: number, end: number, rowStart: number, rowEnd: number): void {
    if (!this.surveyed) this.survey(field);
    const { shapes, start } = field;
    const { ways, kinds, skipped } = this;
    const shape = term.shapes[cell];
    const fold = foldingBit(shape);
    const mayJump = (term.flags & CONTIGUOUS) === 0;
    let before = rowStart;
    let leaving = NO_MATCH;
    let leavingWay = NONE;
    for (let at = ways[rowStart + POSITION] + 1; at < end; at++) {
      if ((shapes[start + at] | fold) !== shape || !fits(field, at, term, cell)) continue;
      for (; before < rowEnd && ways[before + POSITION] < at - 1; before += WAY) {
        const gap = ways[before + POSITION] + 1;
        const cost = ways[before + COST] - skipped[gap] + (kinds[gap] === INSIDE ? LEAVE_WORD : 0);
        if (mayJump && cost < leaving) {
          leaving = cost;
          leavingWay = before;
        }
      }
      let cost = leaving + skipped[at] + JUMP[kinds[at]];
      let parent = leavingWay;
      const passed = before - WAY;
      if (
        mayJump &&
        passed >= rowStart &&
        ways[passed + POSITION] === at - 2 &&
        VOWELS[shapes[start + at - 1]] &&
        ways[passed + COST] + DROP_VOWEL < cost
      ) {
        cost = ways[passed + COST] + DROP_VOWEL;
        parent = passed;
      }
      if (before < rowEnd && ways[before + POSITION] === at - 1 && ways[before + COST] <= cost) {
        cost = ways[before + COST];
        parent = before;
      }
      this.push(at, cost + cellPrice(field, at, term.details[cell]), parent);
    }
  }

  /** Makes a row of the cheaper way at each position, from the newest row and another. Returns where it starts. */
  private merge(newestStart: number, otherStart: number, otherEnd: number): number {
    const { ways, size: start } = this;
    for (let newest = newestStart, other = otherStart; newest < start || other < otherEnd; ) {
      const order = newest === start ? 1 : other === otherEnd ? -1 : ways[newest + POSITION] - ways[other + POSITION];
      const way = (order || ways[newest + COST] - ways[other + COST]) <= 0 ? newest : other;
      this.push(ways[way + POSITION], ways[way + COST], ways[way + PARENT]);
      if (order <= 0) newest += WAY;
      if (order >= 0) other += WAY;
    }
    return start;
  }

  private close(field: Field, rowStart: number, rowEnd: number): number {
    const ways = this.ways;
    let least = NO_MATCH;
    for (let way = rowStart; way < rowEnd; way += WAY) {
      ways[way + COST] += closingPrice(field, ways[way + POSITION]);
      if (ways[way + COST] < least) {
        least = ways[way + COST];
        this.cheapest = way;
      }
    }
    this.lastStart = rowStart;
    this.lastEnd = rowEnd;
    return least > this.budget ? NO_MATCH : least;
  }
}
