// The cost of one item: that of a text which is the query itself, or of the terms, whichever is less. `start` a job and
// `load` an item, ask whether it `matches`, and only then for its `cost` or its `trace`.
import { VARIANT_BITS } from '../../contract/cells.js';
import {
  BETWEEN_TERMS,
  isPositive,
  type Job,
  LEFT_OUT,
  MAX_COST,
  MAX_TERMS,
  NO_MATCH,
  PACK_STRIDE,
  ROLE_SHIFT,
  SUBSEQUENCE,
  TEXT_TRAITS,
  type Term,
} from '../../contract/job.js';
import { NOT_WHOLE, ONLY_ABSENT } from '../../contract/weights.js';
import type { Segment } from '../index/segment.js';
import { Aligner } from './align.js';
import { CellTable } from './cell-table.js';
import { MARKS_PER_FIELD } from './chain.js';
import { Field } from './field.js';
import { typosNeeded } from './locate.js';
import { spellingPrice } from './prices.js';
import { writeTraces } from './trace.js';

const UNLIMITED = NO_MATCH >> 1;

export class Scorer {
  private readonly aligner = new Aligner();
  /** For each term of the job, group after group. */
  private readonly tables: CellTable[] = [];
  /** The texts of the item that was loaded. The array is longer than `fieldCount`. */
  private readonly fields: Field[] = [];
  private fieldCount = 0;
  private readonly groupTypos = new Int32Array(MAX_TERMS);
  /** The typos that the job allows and the item does not need. Each term may spend them, if that is cheaper. */
  private spareTypos = 0;
  private job!: Job;
  /** The groups that can be aligned. Each pays an equal share of its field's base cost. */
  private sharers = 0;
  private wholeField = 0;

  start(job: Job): void {
    if (job.groups !== this.job?.groups) {
      this.sharers = job.groups.filter((group) => group.some(isPositive)).length;
      let count = 0;
      for (const group of job.groups) {
        for (const term of group) {
          this.tables[count] ??= new CellTable();
          this.tables[count++].fill(term);
        }
      }
    }
    this.job = job;
    this.aligner.sweep.priced = job.priced;
  }

  /** Turns to an item, and returns how many cells it has. */
  load({ pack, names }: Segment, item: number): number {
    const { fields, job } = this;
    const single = pack.firstTexts.length === 0;
    const first = single ? item : pack.firstTexts[item];
    let cells = 0;
    let count = 0;
    for (let text = first, end = single ? item + 1 : pack.firstTexts[item + 1]; text < end; text++) {
      const rule = job.roles[pack.texts[text * PACK_STRIDE + TEXT_TRAITS] >> ROLE_SHIFT];
      if (rule === LEFT_OUT) continue;
      if (count === fields.length) fields.push(new Field());
      const field = fields[count++];
      field.view(pack, text, names[text], rule, job.padded);
      field.number = text - first;
      cells += field.length;
    }
    this.fieldCount = count;
    return cells;
  }

  /** Drops the views, which would keep a segment in memory. */
  release(): void {
    for (const field of this.fields) field.clear();
    if (this.fields.length > 64) this.fields.length = 0;
  }

  /** The fewest typos with which the term meets the field's `matching`, or more than `most`. */
  private typosIn(field: Field, table: CellTable, most: number): number {
    const typos = typosNeeded(field, table, most);
    const isStrict = typos <= most && field.matching !== SUBSEQUENCE && table.term.flags === 0;
    return isStrict ? this.aligner.typosNeeded(field, table, typos, most) : typos;
  }

  matches(): boolean {
    const { groups, typos, priced } = this.job;
    let left = typos;
    for (let at = 0, table = 0; at < groups.length; at++) {
      let fewest = NO_MATCH;
      for (let choice = groups[at].length; choice > 0; choice--)
        fewest = Math.min(fewest, this.typosFor(this.tables[table++], left));
      if (fewest > left) return false;
      this.groupTypos[at] = fewest;
      left -= fewest;
    }
    this.spareTypos = left;
    return priced || left === 0;
  }

  /** For an item that `matches`: its cost, or more than `ceiling` if it is. `marks` gets the alignment that was priced. */
  cost(ceiling: number, marks?: number[]): number {
    const whole = this.readWhole();
    const budget = Math.min(ceiling >= MAX_COST ? UNLIMITED : ceiling, whole - 1) - NOT_WHOLE;
    const terms = budget < 0 ? NO_MATCH : this.readTerms(budget, marks !== undefined);
    if (terms > budget) {
      if (marks && whole < NO_MATCH) this.priceWhole(this.fields[this.wholeField], marks);
      return whole;
    }
    if (marks) this.aligner.chain.trace(marks);
    return Math.min(terms + NOT_WHOLE, MAX_COST);
  }

  /** For an item that `matches`: returns its cost, and adds its traces to `numbers` if that is within `ceiling`. */
  trace(ceiling: number, numbers: number[]): number {
    const scored: number[] = [];
    const cost = this.cost(ceiling, scored);
    if (cost > ceiling) return cost;
    writeTraces(this.fields, this.fieldCount, scored, (field, marks) => this.markUnused(field, marks), numbers);
    return cost;
  }

  /** Marks the terms in a field that the score did not use, so that it can show them too. */
  private markUnused(field: Field, marks: number[]): void {
    const { chain } = this.aligner;
    const { groups } = this.job;
    for (let at = 0, count = 0; at < groups.length; at++) {
      for (const term of groups[at]) {
        const table = this.tables[count++];
        const typos = this.typosOf(at, term, 0);
        if (!isPositive(term) || !this.mayHold(field, table, typos)) continue;
        chain.begin(true);
        chain.advance(true, false);
        field.endsFrom = field.endsTo = 0;
        this.aligner.align(field, table, 0, typos, 0, UNLIMITED);
        chain.trace(marks);
      }
    }
  }

  private typosOf(group: number, term: Term, spare: number): number {
    return Math.min(this.groupTypos[group] + spare, term.allowance);
  }

  /** This test is far quicker than an alignment that fails. An item's only field is known to hold the term. */
  private mayHold(field: Field, table: CellTable, typos: number): boolean {
    return this.fieldCount === 1 || typosNeeded(field, table, typos) <= typos;
  }

  /** The fewest typos with which the term is in any field. For a negated term: 0 if it is in none. */
  private typosFor(table: CellTable, left: number): number {
    const { term } = table;
    const most = Math.min(left, term.allowance);
    let fewest = NO_MATCH;
    for (let at = 0; at < this.fieldCount && fewest > 0; at++) {
      const field = this.fields[at];
      // An item still matches all that it did without spellings.
      if (field.hidden && !isPositive(term)) continue;
      fewest = Math.min(fewest, this.typosIn(field, table, most));
    }
    return isPositive(term) ? fewest : fewest === 0 ? NO_MATCH : 0;
  }

  /** The cost of a field as the query itself, or `NO_MATCH` if it is not that. One that lacks a typed capital is not. */
  private priceWhole(field: Field, marks?: number[]): number {
    const { wholeDetails, wholeMasks } = this.job;
    let cost = field.surcharge;
    let at = 0;
    for (let cell = 0; cell < wholeDetails.length && at < field.length; cell++) {
      const typed = wholeDetails[cell];
      const difference = field.detail(at) ^ typed;
      if (difference & wholeMasks[cell]) continue;
      if (difference & VARIANT_BITS && typed & VARIANT_BITS) return NO_MATCH;
      if (wholeMasks[cell] !== BETWEEN_TERMS) marks?.push(field.number * MARKS_PER_FIELD + field.lead + at);
      cost += spellingPrice(typed, field.detail(at++));
    }
    return at < field.length ? NO_MATCH : Math.min(cost, MAX_COST);
  }

  private readWhole(): number {
    const { wholeDetails, typos, priced } = this.job;
    const length = wholeDetails.length - (priced ? 0 : typos);
    let least = NO_MATCH;
    for (let at = 0; at < this.fieldCount && length > 0; at++) {
      const cost = this.fields[at].length === length ? this.priceWhole(this.fields[at]) : NO_MATCH;
      if (cost >= least) continue;
      least = cost;
      this.wholeField = at;
    }
    return least;
  }

  private share(field: Field): number {
    return ((field.baseCost() + this.sharers - 1) / this.sharers) | 0;
  }

  /** Aligns the groups in turn, each in every field. Each may spend what the later ones leave of the budget, at their least. */
  private readTerms(budget: number, tracing: boolean): number {
    const { aligner, fields, fieldCount } = this;
    const { chain } = aligner;
    const { groups } = this.job;
    let leastShare = ONLY_ABSENT;
    for (let at = 0; at < fieldCount; at++) {
      fields[at].endsFrom = fields[at].endsTo = 0;
      if (this.sharers > 0) leastShare = Math.min(leastShare, this.share(fields[at]));
    }
    chain.begin(tracing);
    for (let at = 0, count = 0, done = 0; at < groups.length; count += groups[at++].length) {
      const group = groups[at];
      if (group.length === 1 && !isPositive(group[0])) continue;
      const isFirst = done === 0;
      if (group.length === 1 || group.some(isPositive)) done++;
      const room = budget - (this.sharers - done) * leastShare;
      if (chain.cost + leastShare > room) return NO_MATCH;
      const before = chain.step;
      const apart = chain.advance(isFirst, group.length === 1 && done < this.sharers);
      for (let choice = 0; choice < group.length; choice++) {
        const table = this.tables[count + choice];
        if (!isPositive(group[choice])) {
          if (this.typosFor(table, 0) === 0) chain.end(-1, apart + ONLY_ABSENT, before);
          continue;
        }
        const typos = this.typosOf(at, group[choice], this.spareTypos);
        for (let field = 0; field < fieldCount; field++) {
          if (this.mayHold(fields[field], table, typos))
            aligner.align(fields[field], table, this.groupTypos[at], typos, this.share(fields[field]), room);
          else chain.enterField(fields[field]);
          if (group.length === 1) chain.leaveField(fields[field]);
        }
      }
      if (chain.cost > room) return NO_MATCH;
      if (group.length > 1)
        for (let field = 0; field < fieldCount; field++) fields[field].endsTo = fields[field].endsFrom;
    }
    return chain.cost;
  }
}

/** Scoring never calls a user's code, so one scorer serves every search. */
export const scorer: Scorer = /* @__PURE__ */ new Scorer();
