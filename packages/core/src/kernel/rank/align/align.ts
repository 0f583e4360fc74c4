// The cheapest alignment of a term in a field, by dynamic programming in one pass over the positions that fit a cell.
//
// A state is "so many cells are behind, at so many typos". It keeps its latest arrival at an even and at an odd
// position, which is as far as any rule looks back, and the cheapest to jump from. At each position the cells are tried
// from last to first, so none reads what another wrote there. Costs only grow, so an arrival over the budget is dropped.
import { CLASSES, INSIDE, PUNCTUATION, VOWELS, WORD_STARTS } from '../../contract/cells.js';
import {
  AT_TEXT_END,
  AT_TEXT_START,
  BARRED,
  CONTIGUOUS,
  EDIT_DROP,
  EDIT_STRIDE,
  EDIT_SWAP,
  EDIT_TYPOS,
  EDIT_WRONG,
  LONGEST_ALIGNED,
  LONGEST_UNSKIMMED,
  NO_MATCH,
  SUBSEQUENCE,
  SUBSTRING,
  type Term,
  WORDS,
} from '../../contract/job.js';
import { APART, DROP_VOWEL, JUMP, LEAVE_WORD, MISSING_LETTER, SKIP_CHAR, SKIP_WORD } from '../../contract/weights.js';
import { alignLong } from './align-long.js';
import { PlainAligner } from './align-plain.js';
import type { CellTable } from './cell-table.js';
import { Chain, NO_STEP } from './chain.js';
import type { Field } from './field.js';
import { findAnchor, findContiguous, fits } from './locate.js';
import { cellPrice, closingPrice, openingPrice } from './prices.js';
import { findEarliestStart, skim } from './skim.js';

const AT = 0;
const COST = 1;
const STEP = 2;
const ARRIVAL = 3;
const LEAVING = 6;
const LEAVING_STEP = 7;
const LEAVING_WORDS = 8;
const STATE = 9;
const NOWHERE = -9;

/** The operators of fzf syntax have their own meaning, whatever a field's `matching` is. */
export function matchingOf(field: Field, term: Term): number {
  return term.flags === 0 ? field.matching : term.flags & CONTIGUOUS ? SUBSTRING : SUBSEQUENCE;
}

export class Aligner {
  readonly chain = new Chain();
  /** Whether edits have prices. Otherwise a subsequence needs no edit but a drop. */
  priced = false;
  private readonly plain = new PlainAligner(this.chain);
  private states = new Int32Array(1024);
  private typos = 0;
  private matching = 0;
  private editing = false;
  private budget = 0;
  /** How much dearer than the cheapest way to end another may be, and still matter. */
  private slack = 0;
  /** By the typos spent: the least that those still due will cost. */
  private readonly owed = [0, 0, 0];
  /** Whether the scan only asks where the first match ends, and leaves the chain alone. */
  private probing = false;
  private firstEnd = -1;
  /** The most cells behind any state that has been reached. */
  private reach = 0;
  /** How many words start before `counted`, since the first arrival. */
  private words = 0;
  private counted = 0;
  private wordPrice = 0;
  /** The cheapest way into the cell at hand. */
  private cost = 0;
  private step = NO_STEP;

  /**
   * Ends the chain's present term in every way that costs no more than `budget`, with `share` paid for the field. The
   * term is known to need at least `due` of the typos.
   */
  align(field: Field, table: CellTable, due: number, typos: number, share: number, budget: number): void {
    const { chain } = this;
    this.slack = chain.followed ? APART : 0;
    this.budget = Math.min(budget, chain.cost + this.slack);
    chain.enterField(field);
    const { term } = table;
    const isLoose = term.flags === 0 && field.matching === SUBSEQUENCE;
    if (field.length > LONGEST_ALIGNED && (isLoose || term.flags !== 0)) {
      this.alignRoughly(field, term, typos, share);
      return;
    }
    if (field.length > LONGEST_ALIGNED) {
      this.alignFirst(field, table, due, typos, share);
      return;
    }
    const edit = isLoose ? table.leastEdit : 0;
    const mayEdit = term.edits.length > 0;
    if (isLoose && (!mayEdit || (due === 0 && term.shapes.length === term.needed.shapes.length))) {
      // The best way without a typo is quick to find, and mostly leaves no room for one.
      const { cost, step } = chain;
      this.plain.align(field, term, share, this.budget, this.slack);
      this.budget = Math.min(this.budget, chain.cost + this.slack);
      if (!mayEdit || typos === 0 || chain.earlierCost + share + edit > this.budget) return;
      chain.reenterField(field, cost, step);
    }
    let affordable = typos;
    while (affordable > 0 && chain.earlierCost + share + affordable * edit > this.budget) affordable--;
    for (let spent = 0; spent <= affordable; spent++) this.owed[spent] = Math.max(0, due - spent) * edit;
    if (affordable >= due) this.scan(field, table, affordable, share);
  }

  /** The fewest typos with which the term meets the field's `matching`. It needs at least `least`. */
  typosNeeded(field: Field, table: CellTable, least: number, most: number): number {
    if (
      least === 0 &&
      field.length > LONGEST_UNSKIMMED &&
      findContiguous(field, table.term, field.matching === WORDS) >= 0
    )
      return 0;
    // A text that has no match at all is the slow case, so it is read only once.
    let typos = most;
    while (typos >= least && this.probe(field, table, typos) >= 0) typos--;
    return typos < most ? typos + 1 : NO_MATCH;
  }

  /** Where the first match ends, or -1. */
  private probe(field: Field, table: CellTable, typos: number): number {
    const end = field.length > LONGEST_UNSKIMMED ? skim(field, table, typos, field.matching !== WORDS) : 0;
    if (end < 0) return -1;
    const { budget } = this;
    this.budget = NO_MATCH >> 1;
    this.owed.fill(0);
    this.probing = true;
    this.scan(field, table, typos, 0, findEarliestStart(field, end, table.term.shapes.length));
    this.probing = false;
    this.budget = budget;
    return this.firstEnd;
  }

  /** In a long text, under a strict `matching`: the first unbroken match, or else the first of those with fewest typos. */
  private alignFirst(field: Field, table: CellTable, due: number, typos: number, share: number): void {
    const size = table.term.shapes.length;
    const run = due > 0 ? -1 : findContiguous(field, table.term, field.matching === WORDS);
    this.owed.fill(0);
    if (run >= 0) this.scan(field, table, 0, share, run, run + size);
    for (let spent = due; run < 0 && spent <= typos; spent++) {
      const end = this.probe(field, table, spent);
      if (end < 0) continue;
      this.scan(field, table, spent, share, findEarliestStart(field, end, size), Math.min(end + 3, field.length));
      return;
    }
  }

  private alignRoughly(field: Field, term: Term, typos: number, share: number): void {
    const { chain } = this;
    const positions: number[] = [];
    const cost = alignLong(field, term, typos, positions) + share + chain.enter(field, 0);
    if (cost > this.budget) return;
    chain.end(
      -1,
      cost,
      positions.reduceRight((step, at) => chain.mark(field, at, step), chain.enteringStep),
    );
  }

  private scan(field: Field, table: CellTable, typos: number, share: number, from = 0, to = field.length): void {
    const { shapes, start } = field;
    const { term, first, dropTypos } = table;
    const size = term.shapes.length;
    const room = size * (typos + 1) * STATE;
    if (room > this.states.length) this.states = new Int32Array(room);
    this.typos = typos;
    this.matching = matchingOf(field, term);
    this.editing = typos > 0 && (this.priced || this.matching !== SUBSEQUENCE);
    this.firstEnd = -1;
    this.reach = 0;
    // Only a strict `matching` gets here with a long text, where it would overflow, and that skips no word.
    this.wordPrice = field.length > LONGEST_ALIGNED ? 0 : SKIP_WORD;
    let lastOpener = 0;
    while (lastOpener + 1 < size && dropTypos[lastOpener + 1] <= typos) lastOpener++;
    let at = from;
    let end = to;
    if (term.flags & (AT_TEXT_START | AT_TEXT_END)) {
      at = findAnchor(field, term);
      if (at < 0) return;
      end = at + size;
    }
    const ahead = term.edits.length > 0 ? 1 : 0;
    for (let horizon = lastOpener; at < end; at++) {
      if (first[shapes[start + at]] > horizon) continue;
      this.visit(field, table, at, share, lastOpener, horizon);
      if (this.firstEnd >= 0) return;
      if (this.reach + ahead > horizon) horizon = this.reach + ahead;
    }
  }

  /** Tries at one position each cell up to `horizon` that fits it. */
  private visit(field: Field, table: CellTable, at: number, share: number, lastOpener: number, horizon: number): void {
    const { term, previous, dropPrices, dropTypos } = table;
    const { chain, typos, editing } = this;
    const shape = field.shapes[field.start + at];
    const kind = field.kind(at);
    let opening = NO_MATCH;
    let openingStep = NO_STEP;
    let early = NO_MATCH;
    let earlyStep = NO_STEP;
    if (table.first[shape] <= lastOpener) {
      if (editing && at > 0) {
        early = this.open(field, at - 1, field.kind(at - 1)) + share;
        earlyStep = chain.enteringStep;
      }
      opening = this.open(field, at, kind) + share;
      openingStep = chain.enteringStep;
    }
    for (let cell = table.last[shape]; cell >= 0; cell = previous[cell]) {
      if (cell > horizon || !fits(field, at, term, cell)) continue;
      const price = cellPrice(field, at, term.details[cell]);
      for (let spent = 0; spent <= typos; spent++) {
        this.cost = spent === dropTypos[cell] ? opening + dropPrices[cell] : NO_MATCH;
        this.step = openingStep;
        if (cell > 0 && cell <= this.reach) this.extend(field, this.stateOf(cell, spent), at, kind);
        if (term.edits.length > 0 && cell > 0) this.edit(field, term, cell, spent, at);
        if (editing && cell === 1 && spent === 1 && dropTypos[1] === 1 && kind === INSIDE)
          this.consider(early + term.edits[EDIT_WRONG], earlyStep);
        if (this.cost + price + this.owed[spent] <= this.budget)
          this.arrive(field, term, cell + 1, spent, at, this.cost + price, chain.mark(field, at, this.step));
        if (!editing || spent === typos || at === 0 || cell + 1 === term.shapes.length) continue;
        if (!fits(field, at - 1, term, cell + 1)) continue;
        this.cost = spent === dropTypos[cell] ? early + dropPrices[cell] : NO_MATCH;
        this.step = earlyStep;
        this.swap(field, term, cell, spent, at, price);
      }
    }
  }

  private stateOf(cells: number, spent: number): number {
    return (cells * (this.typos + 1) + spent) * STATE;
  }

  private consider(cost: number, step: number): void {
    if (cost >= this.cost) return;
    this.cost = cost;
    this.step = step;
  }

  /** Considers going on from a state, if it was reached at that very position. */
  private considerFrom(state: number, at: number, price: number): void {
    const arrival = state + (at & 1) * ARRIVAL;
    if (this.states[arrival + AT] === at)
      this.consider(this.states[arrival + COST] + price, this.states[arrival + STEP]);
  }

  private open(field: Field, at: number, kind: number): number {
    if (this.matching === WORDS && kind === INSIDE && !field.isUnspaced(at)) return NO_MATCH;
    return this.probing ? 0 : this.chain.enter(field, at) + openingPrice(field, at, kind);
  }

  private extend(field: Field, state: number, at: number, kind: number): void {
    const { states, matching } = this;
    if (states[state + LEAVING] === NO_MATCH) return;
    this.considerFrom(state, at - 1, 0);
    if (matching === SUBSTRING || (matching === WORDS && kind === INSIDE && !field.isUnspaced(at))) return;
    const words = this.wordsBefore(field, at);
    if (matching === WORDS && states[state + LEAVING_WORDS] !== words) return;
    const skipped = SKIP_CHAR * at + this.wordPrice * words;
    this.consider(states[state + LEAVING] + skipped + JUMP[kind], states[state + LEAVING_STEP]);
    if (matching === SUBSEQUENCE && VOWELS[field.shapes[field.start + at - 1]])
      this.considerFrom(state, at - 2, DROP_VOWEL);
  }

  /** Considers that the character before this one stands in place of the cell before, or of no cell. */
  private edit(field: Field, { edits }: Term, cell: number, spent: number, at: number): void {
    if (at < 2) return;
    const shape = field.shapes[field.start + at - 1];
    const before = (cell - 1) * EDIT_STRIDE;
    const typos = edits[before + EDIT_TYPOS];
    const mayBeWrong = typos > 0 ? this.editing && spent > 0 : CLASSES[shape] >= PUNCTUATION;
    if (mayBeWrong && cell > 1 && cell - 1 <= this.reach)
      this.considerFrom(this.stateOf(cell - 1, spent - typos), at - 2, edits[before + EDIT_WRONG]);
    if (this.matching !== SUBSEQUENCE && spent > 0 && cell <= this.reach)
      this.considerFrom(this.stateOf(cell, spent - 1), at - 2, VOWELS[shape] ? DROP_VOWEL : MISSING_LETTER);
  }

  /** The next cell stands before this one. */
  private swap(field: Field, term: Term, cell: number, spent: number, at: number, price: number): void {
    const { chain } = this;
    if (cell > 0 && cell <= this.reach) this.considerFrom(this.stateOf(cell, spent), at - 2, 0);
    const cost = this.cost + price + cellPrice(field, at - 1, term.details[cell + 1]);
    const swapping = term.edits[cell * EDIT_STRIDE + EDIT_SWAP];
    if (swapping === BARRED || cost + swapping > this.budget) return;
    this.arrive(
      field,
      term,
      cell + 2,
      spent + 1,
      at,
      cost + swapping,
      chain.mark(field, at, chain.mark(field, at - 1, this.step)),
    );
  }

  /** `at` must not lie before the last one asked about. */
  private wordsBefore(field: Field, at: number): number {
    while (this.counted < at) this.words += this.startsWord(field, this.counted++);
    return this.words;
  }

  private startsWord(field: Field, at: number): number {
    return this.matching === WORDS && field.isUnspaced(at) ? 1 : WORD_STARTS[field.classesAround(at)];
  }

  /** Reaches a state, and those that follow from it by leaving cells out. */
  private arrive(
    field: Field,
    term: Term,
    behind: number,
    typos: number,
    at: number,
    paid: number,
    step: number,
  ): void {
    const { states } = this;
    const { edits } = term;
    const size = term.shapes.length;
    for (
      let cells = behind, spent = typos, cost = paid;
      spent <= this.typos && cost + this.owed[spent] <= this.budget;
      cells++
    ) {
      if (cells === size) {
        this.close(at, cost + closingPrice(field, at, size), step);
        return;
      }
      if (cells > this.reach) this.clearStates(cells, at);
      const state = this.stateOf(cells, spent);
      const arrival = state + (at & 1) * ARRIVAL;
      if (states[arrival + AT] === at && states[arrival + COST] <= cost) return;
      states[arrival + AT] = at;
      states[arrival + COST] = cost;
      states[arrival + STEP] = step;
      const isMidWord = at + 1 < field.length && field.kind(at + 1) === INSIDE;
      const words = this.wordsBefore(field, at) + this.startsWord(field, at);
      const leaving = cost + (isMidWord ? LEAVE_WORD : 0) - SKIP_CHAR * (at + 1) - this.wordPrice * words;
      if (leaving < states[state + LEAVING] || (this.matching === WORDS && states[state + LEAVING_WORDS] !== words)) {
        states[state + LEAVING] = leaving;
        states[state + LEAVING_STEP] = step;
        states[state + LEAVING_WORDS] = words;
      }
      if (edits.length === 0) return;
      const edit = cells * EDIT_STRIDE;
      if (this.editing && cells + 1 === size && isMidWord && spent < this.typos && edits[edit + EDIT_TYPOS] > 0)
        this.close(at, cost + edits[edit + EDIT_WRONG] + closingPrice(field, at + 1, size), step);
      cost += edits[edit + EDIT_DROP];
      spent += edits[edit + EDIT_TYPOS];
    }
  }

  private clearStates(cells: number, at: number): void {
    const { states } = this;
    if (this.reach === 0) {
      this.words = 0;
      this.counted = at;
    }
    for (let state = this.stateOf(this.reach + 1, 0), end = this.stateOf(cells + 1, 0); state < end; state += STATE) {
      states[state + AT] = states[state + ARRIVAL + AT] = NOWHERE;
      states[state + LEAVING] = NO_MATCH;
    }
    this.reach = cells;
  }

  private close(at: number, cost: number, step: number): void {
    if (cost > this.budget) return;
    if (this.probing) {
      this.firstEnd = at;
      return;
    }
    // In a long text, terms earn nothing for their order.
    this.chain.end(this.wordPrice > 0 ? at : -1, cost, step);
    this.budget = Math.min(this.budget, cost + this.slack);
  }
}
