// Chooses how a term is aligned in a field: the quick way if it needs no typo, the full sweep if it may, and one rough
// alignment if the text is very long.
import { LONGEST_ALIGNED, LONGEST_UNSKIMMED, NO_MATCH, SUBSEQUENCE, type Term } from '../../contract/job.js';
import { APART } from '../../contract/weights.js';
import { alignLong } from './align-long.js';
import { PlainAligner } from './align-plain.js';
import type { CellTable } from './cell-table.js';
import { Chain } from './chain.js';
import type { Field } from './field.js';
import { findContiguous } from './locate.js';
import { findEarliestStart, skim } from './skim.js';
import { Sweep } from './sweep.js';

export class Aligner {
  readonly chain = new Chain();
  readonly sweep = new Sweep(this.chain);
  private readonly plain = new PlainAligner(this.chain);

  /**
   * Ends the chain's present term in every way that costs no more than `ceiling`, with `share` paid for the field. The
   * term is known to need at least `due` of the typos.
   */
  align(field: Field, table: CellTable, due: number, typos: number, share: number, ceiling: number): void {
    const { chain, sweep } = this;
    // If a term follows, a dearer ending may still win by standing next to it.
    const slack = chain.followed ? APART : 0;
    let budget = Math.min(ceiling, chain.cost + slack);
    chain.enterField(field);
    const { term } = table;
    const isLoose = term.flags === 0 && field.matching === SUBSEQUENCE;
    if (field.length > LONGEST_ALIGNED) {
      if (isLoose || term.flags !== 0) this.alignRoughly(field, term, typos, share, budget);
      else this.alignFirst(field, table, due, typos, share, budget, slack);
      return;
    }
    const edit = isLoose ? table.leastEdit : 0;
    const mayEdit = term.edits.length > 0;
    if (isLoose && (!mayEdit || (due === 0 && term.shapes.length === term.needed.shapes.length))) {
      // The best way without a typo is quick to find, and mostly leaves no room for one.
      const { cost, step } = chain;
      this.plain.align(field, term, share, budget, slack);
      budget = Math.min(budget, chain.cost + slack);
      if (!mayEdit || typos === 0 || chain.earlierCost + share + edit > budget) return;
      chain.reenterField(field, cost, step);
    }
    let affordable = typos;
    while (affordable > 0 && chain.earlierCost + share + affordable * edit > budget) affordable--;
    if (affordable < due) return;
    sweep.limit(budget, slack, due, edit);
    sweep.run(field, table, affordable, share);
  }

  /** The fewest typos with which the term meets the field's `matching`. It needs at least `least`. */
  typosNeeded(field: Field, table: CellTable, least: number, most: number): number {
    if (least === 0 && field.length > LONGEST_UNSKIMMED && findContiguous(field, table.term, field.opensAtWords) >= 0)
      return 0;
    // A text that has no match at all is the slow case, so it is read only once.
    let typos = most;
    while (typos >= least && this.findEnd(field, table, typos) >= 0) typos--;
    return typos < most ? typos + 1 : NO_MATCH;
  }

  /** Where the first match ends, or -1. A long text is skimmed first, for the place to look at. */
  private findEnd(field: Field, table: CellTable, typos: number): number {
    const end = field.length > LONGEST_UNSKIMMED ? skim(field, table, typos, !field.opensAtWords) : 0;
    return end < 0
      ? -1
      : this.sweep.findEnd(field, table, typos, findEarliestStart(field, end, table.term.shapes.length));
  }

  /** In a long text, under a strict `matching`: the first unbroken match, or else the first of those with fewest typos. */
  private alignFirst(
    field: Field,
    table: CellTable,
    due: number,
    typos: number,
    share: number,
    budget: number,
    slack: number,
  ): void {
    const { sweep } = this;
    const size = table.term.shapes.length;
    const unbroken = due > 0 ? -1 : findContiguous(field, table.term, field.opensAtWords);
    if (unbroken >= 0) {
      sweep.limit(budget, slack, 0, 0);
      sweep.run(field, table, 0, share, unbroken, unbroken + size);
      return;
    }
    for (let spent = due; spent <= typos; spent++) {
      const end = this.findEnd(field, table, spent);
      if (end < 0) continue;
      sweep.limit(budget, slack, 0, 0);
      sweep.run(field, table, spent, share, findEarliestStart(field, end, size), Math.min(end + 3, field.length));
      return;
    }
  }

  private alignRoughly(field: Field, term: Term, typos: number, share: number, budget: number): void {
    const { chain } = this;
    const positions: number[] = [];
    const cost = alignLong(field, term, typos, positions) + share + chain.enter(field, 0);
    if (cost > budget) return;
    chain.end(
      -1,
      cost,
      positions.reduceRight((step, at) => chain.mark(field, at, step), chain.enteringStep),
    );
  }
}
