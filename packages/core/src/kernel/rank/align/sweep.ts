// The cheapest alignment of a term that may have typos, by dynamic programming in one pass over a field.
//
// Only positions that fit some cell of the term are visited. At each, the cells are tried from last to first, so that none
// reads what another wrote there. Costs only grow, so an arrival over the budget is dropped.
import { CLASSES, INSIDE, PUNCTUATION, SLASH, VOWELS, WORD_STARTS } from '../../contract/cells.js';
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
  NO_MATCH,
  SUBSEQUENCE,
  SUBSTRING,
  type Term,
  WORDS,
} from '../../contract/job.js';
import { DROP_VOWEL, JUMP, LEAVE_WORD, MISSING_LETTER, SKIP_CHAR, SKIP_WORD } from '../../contract/weights.js';
import type { CellTable } from './cell-table.js';
import { type Chain, NO_STEP } from './chain.js';
import type { Field } from './field.js';
import { findAnchor, fits } from './locate.js';
import { cellPrice, closingPrice, openingPrice } from './prices.js';
import { States } from './states.js';

/** The operators of fzf syntax have their own meaning, whatever a field's `matching` is. */
export function matchingOf(field: Field, term: Term): number {
  return term.flags === 0 ? field.matching : term.flags & CONTIGUOUS ? SUBSTRING : SUBSEQUENCE;
}

export class Sweep {
  /** Whether edits have prices. Otherwise a subsequence needs no edit but a drop. */
  priced = false;
  private readonly states = new States();

  // Set by `limit`, or by `findEnd`.
  private budget = 0;
  /** How much dearer than the cheapest way to end another may be, and still matter. */
  private slack = 0;
  /** By the typos spent: the least that those still due will cost. */
  private readonly owed = [0, 0, 0];
  /** Whether the pass only asks where the first match ends, and leaves the chain alone. */
  private probing = false;

  // Fixed for one pass.
  private typos = 0;
  private matching = 0;
  private editing = false;
  private wordPrice = 0;

  // What a pass has found so far.
  private firstEnd = -1;
  /** How many words start before the position at hand, and before the next one. They count from the first visited. */
  private words = 0;
  private wordsToNext = 0;
  private counted = 0;
  /** Whether the next position is inside the same word. */
  private isMidWord = false;
  /** The cheapest way into the cell at hand. */
  private cost = 0;
  private step = NO_STEP;

  constructor(private readonly chain: Chain) {}

  /** For the next `run`. The term is known to need `due` typos, which cost at least `leastEdit` each. */
  limit(budget: number, slack: number, due: number, leastEdit: number): void {
    this.budget = budget;
    this.slack = slack;
    for (let spent = 0; spent < this.owed.length; spent++) this.owed[spent] = Math.max(0, due - spent) * leastEdit;
  }

  /** Where the first match from `from` on ends, whatever it costs, or -1. */
  findEnd(field: Field, table: CellTable, typos: number, from: number): number {
    this.limit(NO_MATCH >> 1, 0, 0, 0);
    this.probing = true;
    this.run(field, table, typos, 0, from);
    this.probing = false;
    return this.firstEnd;
  }

  /** Ends the chain's present term in every way that lies between `from` and `to`, and is within the budget. */
  run(field: Field, table: CellTable, typos: number, share: number, from = 0, to = field.length): void {
    const { shapes, start } = field;
    const { term, first, dropTypos } = table;
    const size = term.shapes.length;
    this.states.reset(size, typos);
    this.typos = typos;
    this.matching = matchingOf(field, term);
    this.editing = typos > 0 && (this.priced || this.matching !== SUBSEQUENCE);
    this.firstEnd = -1;
    this.wordsToNext = 0;
    // Only a strict `matching` gets here with a long text, where it would overflow, and that skips no word.
    this.wordPrice = field.length > LONGEST_ALIGNED ? 0 : SKIP_WORD;
    // With typos to spend on dropping cells, a match may open on any cell up to this one.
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
      if (this.states.reach + ahead > horizon) horizon = this.states.reach + ahead;
    }
  }

  /** Tries at one position each cell up to `horizon` that fits it. */
  private visit(field: Field, table: CellTable, at: number, share: number, lastOpener: number, horizon: number): void {
    const { term, previous, dropPrices, dropTypos } = table;
    const { chain, typos, editing } = this;
    const shape = field.shapes[field.start + at];
    const kind = field.kind(at);
    this.readPosition(field, at);
    let opening = NO_MATCH;
    let openingStep = NO_STEP;
    // Opening one position earlier is for a wrong or swapped first letter.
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
        if (cell > 0 && cell <= this.states.reach) this.extend(field, this.states.of(cell, spent), at, kind);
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

  private consider(cost: number, step: number): void {
    if (cost >= this.cost) return;
    this.cost = cost;
    this.step = step;
  }

  /** Considers going on from a state, if it was reached at that very position. */
  private considerFrom(state: number, at: number, price: number): void {
    const { states } = this;
    if (states.wasReachedAt(state, at)) this.consider(states.costAt(state, at) + price, states.stepAt(state, at));
  }

  private open(field: Field, at: number, kind: number): number {
    if (this.matching & WORDS && kind === INSIDE && !field.isUnspaced(at)) return NO_MATCH;
    return this.probing ? 0 : this.chain.enter(field, at) + openingPrice(field, at, kind);
  }

  /** Considers going on from a state: at once, over a gap, or over one dropped vowel. */
  private extend(field: Field, state: number, at: number, kind: number): void {
    const { states, matching } = this;
    if (states.leavingCost(state) === NO_MATCH) return;
    this.considerFrom(state, at - 1, 0);
    if (matching & SUBSTRING || (matching === WORDS && kind === INSIDE && !field.isUnspaced(at))) return;
    const { words } = this;
    if (matching === WORDS && states.leavingWords(state) !== words) return;
    const skipped = SKIP_CHAR * at + this.wordPrice * words;
    this.consider(states.leavingCost(state) + skipped + JUMP[kind], states.leavingStep(state));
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
    if (mayBeWrong && cell > 1 && cell - 1 <= this.states.reach)
      this.considerFrom(this.states.of(cell - 1, spent - typos), at - 2, edits[before + EDIT_WRONG]);
    if (this.matching !== SUBSEQUENCE && spent > 0 && cell <= this.states.reach)
      this.considerFrom(this.states.of(cell, spent - 1), at - 2, VOWELS[shape] ? DROP_VOWEL : MISSING_LETTER);
  }

  /** The next cell stands before this one. */
  private swap(field: Field, term: Term, cell: number, spent: number, at: number, price: number): void {
    const { chain } = this;
    if (cell > 0 && cell <= this.states.reach) this.considerFrom(this.states.of(cell, spent), at - 2, 0);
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

  /** Notes what every cell will need to know of the position. */
  private readPosition(field: Field, at: number): void {
    const { shapes, start, length } = field;
    let from = this.states.reach === 0 ? at : this.counted;
    let words = this.wordsToNext;
    let classes = (field.classAt(from - 1) << 3) | field.classAt(from);
    for (; from <= at; from++) {
      classes = ((classes << 3) & 511) | (from + 1 < length ? CLASSES[shapes[start + from + 1]] : SLASH);
      this.words = words;
      words += this.matching === WORDS && field.isUnspaced(from) ? 1 : WORD_STARTS[classes];
    }
    this.wordsToNext = words;
    this.counted = from;
    this.isMidWord = at + 1 < length && field.kind(at + 1) === INSIDE;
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
    const { states, isMidWord, wordsToNext: words } = this;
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
      if (cells > this.states.reach) states.reachUpTo(cells);
      const state = this.states.of(cells, spent);
      if (states.wasReachedAt(state, at) && states.costAt(state, at) <= cost) return;
      states.setArrival(state, at, cost, step);
      const leaving = cost + (isMidWord ? LEAVE_WORD : 0) - SKIP_CHAR * (at + 1) - this.wordPrice * words;
      if (leaving < states.leavingCost(state) || (this.matching === WORDS && states.leavingWords(state) !== words))
        states.setLeaving(state, leaving, step, words);
      if (edits.length === 0) return;
      const edit = cells * EDIT_STRIDE;
      if (this.editing && cells + 1 === size && isMidWord && spent < this.typos && edits[edit + EDIT_TYPOS] > 0)
        this.close(at, cost + edits[edit + EDIT_WRONG] + closingPrice(field, at + 1, size), step);
      cost += edits[edit + EDIT_DROP];
      spent += edits[edit + EDIT_TYPOS];
    }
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
