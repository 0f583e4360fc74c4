// The table that the alignment with typos fills. A state is "so many cells of the term are behind, at so many typos".
//
// No rule looks back more than two positions, except to jump a gap. So a state keeps only this:
//
//   | latest arrival at an even position | latest at an odd one | the cheapest to jump from |
//   | position, cost, step               | position, cost, step | cost, step, words before  |
//
// A step is the last link of the chain of matched positions that led there.
import { NO_MATCH } from '../../contract/job.js';

const ARRIVAL_AT = 0;
const ARRIVAL_COST = 1;
const ARRIVAL_STEP = 2;
const ARRIVAL_SIZE = 3;
const LEAVING_COST = 6;
const LEAVING_STEP = 7;
const LEAVING_WORDS = 8;
const STATE_SIZE = 9;
const NOWHERE = -9;

const arrivalOf = (state: number, at: number): number => state + (at & 1) * ARRIVAL_SIZE;

export class States {
  /** The most cells behind any state that has been reached. Those past it hold rubbish. */
  reach = 0;
  private numbers = new Int32Array(1024);
  private typos = 0;

  reset(cells: number, typos: number): void {
    const room = cells * (typos + 1) * STATE_SIZE;
    if (room > this.numbers.length) this.numbers = new Int32Array(room);
    this.typos = typos;
    this.reach = 0;
  }

  of(cells: number, spent: number): number {
    return (cells * (this.typos + 1) + spent) * STATE_SIZE;
  }

  reachUpTo(cells: number): void {
    const { numbers } = this;
    for (let state = this.of(this.reach + 1, 0), end = this.of(cells + 1, 0); state < end; state += STATE_SIZE) {
      numbers[state + ARRIVAL_AT] = numbers[state + ARRIVAL_SIZE + ARRIVAL_AT] = NOWHERE;
      numbers[state + LEAVING_COST] = NO_MATCH;
    }
    this.reach = cells;
  }

  wasReachedAt(state: number, at: number): boolean {
    return this.numbers[arrivalOf(state, at) + ARRIVAL_AT] === at;
  }

  costAt(state: number, at: number): number {
    return this.numbers[arrivalOf(state, at) + ARRIVAL_COST];
  }

  stepAt(state: number, at: number): number {
    return this.numbers[arrivalOf(state, at) + ARRIVAL_STEP];
  }

  setArrival(state: number, at: number, cost: number, step: number): void {
    const arrival = arrivalOf(state, at);
    this.numbers[arrival + ARRIVAL_AT] = at;
    this.numbers[arrival + ARRIVAL_COST] = cost;
    this.numbers[arrival + ARRIVAL_STEP] = step;
  }

  /** Less the price of a gap from the text's start, so that adding that of a later position prices the gap between. */
  leavingCost(state: number): number {
    return this.numbers[state + LEAVING_COST];
  }

  leavingStep(state: number): number {
    return this.numbers[state + LEAVING_STEP];
  }

  leavingWords(state: number): number {
    return this.numbers[state + LEAVING_WORDS];
  }

  setLeaving(state: number, cost: number, step: number, words: number): void {
    this.numbers[state + LEAVING_COST] = cost;
    this.numbers[state + LEAVING_STEP] = step;
    this.numbers[state + LEAVING_WORDS] = words;
  }
}
