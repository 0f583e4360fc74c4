// The cost of one item. A query has three readings, and the item pays for the cheapest: the whole text, the terms each
// on its own, and the terms in the order typed.

import {
  BETWEEN_TERMS,
  type Job,
  LONGEST_ALIGNED,
  MAX_COST,
  MAX_TERMS,
  NEGATED,
  NO_MATCH,
  type Term,
} from '../contract/job.js';
import { APART, NOT_WHOLE, ONLY_ABSENT } from '../contract/weights.js';
import { Aligner } from './align.js';
import { alignLong } from './align-long.js';
import { Field } from './field.js';
import { typosNeeded } from './locate.js';
import { spellingPrice } from './prices.js';
import type { Segment } from './segment.js';

/** Where terms were matched in one of an item's fields. */
interface Trace {
  field: number;
  positions: number[];
}

export class Scorer {
  private readonly aligner = new Aligner();
  private readonly fields: Field[] = [];
  private fieldCount = 0;
  private readonly groupTypos = new Int32Array(MAX_TERMS);
  private job!: Job;
  /** The groups that can be aligned. Each pays an equal share of its field's handicap. */
  private sharers = 0;
  private ordered = false;

  start(job: Job): void {
    if (job === this.job) return;
    const positive = job.groups.filter((group) => group.some((term) => !(term.flags & NEGATED)));
    this.job = job;
    this.sharers = positive.length;
    this.ordered = positive.length > 1 && positive.every((group) => group.length === 1);
  }

  /** Turns to an item, and returns how many cells it has. */
  load({ pack, names }: Segment, item: number): number {
    const single = pack.firstTexts.length === 0;
    const first = single ? item : pack.firstTexts[item];
    this.fieldCount = single ? 1 : pack.firstTexts[item + 1] - first;
    while (this.fields.length < this.fieldCount) this.fields.push(new Field());
    let cells = 0;
    for (let at = 0; at < this.fieldCount; at++) {
      this.fields[at].view(pack, first + at, names[first + at]);
      cells += this.fields[at].length;
    }
    return cells;
  }

  /** Drops the views, which would keep a segment in memory. */
  release(): void {
    for (const field of this.fields) field.clear();
    if (this.fields.length > 64) this.fields.length = 0;
  }

  matches(): boolean {
    const { groups, typos } = this.job;
    let left = typos;
    for (let at = 0; at < groups.length; at++) {
      const group = groups[at];
      let fewest = NO_MATCH;
      for (let choice = 0; choice < group.length; choice++)
        fewest = Math.min(fewest, this.typosFor(group[choice], left));
      if (fewest > left) return false;
      this.groupTypos[at] = fewest;
      left -= fewest;
    }
    return left === 0;
  }

  /** For an item that `matches`: its cost, or more than `ceiling` if it is. `traces` gets the alignment that was priced. */
  cost(ceiling: number, traces?: Trace[]): number {
    const whole = this.readWhole(traces);
    const budget = Math.min(ceiling >= MAX_COST ? NO_MATCH >> 1 : ceiling, whole - 1) - NOT_WHOLE;
    const termTraces = traces && whole < NO_MATCH ? [] : traces;
    const terms = budget < 0 ? NO_MATCH : this.readTerms(budget, termTraces);
    if (terms > budget) return whole;
    if (termTraces !== traces) traces?.splice(0, 1, ...(termTraces as Trace[]));
    return Math.min(terms + NOT_WHOLE, MAX_COST);
  }

  /** For an item that `matches` and has this cost, adds its traces to `numbers`. */
  trace(cost: number, numbers: number[]): void {
    const traces: Trace[] = [];
    this.cost(cost, traces);
    const scored = traces.length;
    for (let field = 0; field < this.fieldCount && this.fieldCount > 1; field++) {
      if (!traces.some((trace) => trace.field === field)) this.traceUnused(field, traces);
    }
    numbers.push(traces.length);
    for (let at = 0; at < traces.length; at++) {
      const { field, positions } = traces[at];
      numbers.push(field, at < scored ? 1 : 0, this.fields[field].detailStart < 0 ? 1 : 0, positions.length);
      for (const position of positions) numbers.push(position);
    }
  }

  private traceUnused(field: number, traces: Trace[]): void {
    this.job.groups.forEach((group, at) => {
      const typos = this.groupTypos[at];
      for (const term of group) {
        if (term.flags & NEGATED || typosNeeded(this.fields[field], term, Math.min(typos, term.allowance)) !== typos)
          continue;
        this.align(field, term, typos, NO_MATCH >> 1, traces, traces.length);
      }
    });
  }

  private typosFor(term: Term, most: number): number {
    let fewest = NO_MATCH;
    for (let at = 0; at < this.fieldCount && fewest > 0; at++) {
      fewest = Math.min(fewest, typosNeeded(this.fields[at], term, Math.min(most, term.allowance)));
    }
    return term.flags & NEGATED ? (fewest === 0 ? NO_MATCH : 0) : fewest;
  }

  private readWhole(traces: Trace[] | undefined): number {
    const { wholeDetails, wholeMasks, typos } = this.job;
    let least = NO_MATCH;
    for (let index = 0; index < this.fieldCount; index++) {
      const field = this.fields[index];
      if (field.length === 0 || field.length !== wholeDetails.length - typos) continue;
      const positions: number[] = [];
      let cost = field.surcharge;
      let at = 0;
      for (let cell = 0; cell < wholeDetails.length && at < field.length; cell++) {
        if ((field.detail(at) ^ wholeDetails[cell]) & wholeMasks[cell]) continue;
        if (wholeMasks[cell] !== BETWEEN_TERMS) positions.push(at);
        cost += spellingPrice(wholeDetails[cell], field.detail(at++));
      }
      if (at < field.length || cost >= least) continue;
      least = Math.min(cost, MAX_COST);
      if (traces) traces[0] = { field: index, positions };
    }
    return least;
  }

  private share(field: number): number {
    return ((this.fields[field].handicap() + this.sharers - 1) / this.sharers) | 0;
  }

  private align(
    index: number,
    term: Term,
    typos: number,
    budget: number,
    traces: Trace[] | undefined,
    slot: number,
  ): number {
    const field = this.fields[index];
    const long = field.length > LONGEST_ALIGNED;
    const positions = traces && [];
    this.aligner.begin(budget);
    const cost = long ? alignLong(field, term, typos, positions) : this.aligner.append(field, term, typos);
    if (cost > budget) return NO_MATCH;
    if (traces)
      traces[slot] = { field: index, positions: long ? (positions as number[]).reverse() : this.aligner.trace() };
    return cost;
  }

  private readGroup(group: Term[], typos: number, budget: number, traces: Trace[] | undefined): number {
    const slot = traces ? traces.length : 0;
    let least = budget + 1;
    for (let choice = 0; choice < group.length; choice++) {
      const term = group[choice];
      if (term.flags & NEGATED) {
        if (group.length === 1) return 0;
        if (ONLY_ABSENT >= least || this.typosFor(term, 0) > 0) continue;
        least = ONLY_ABSENT;
        if (traces) traces.length = slot;
      } else if (typos <= term.allowance) {
        for (let field = 0; field < this.fieldCount; field++) {
          const share = this.share(field);
          if (share < least)
            least = Math.min(least, share + this.align(field, term, typos, least - share - 1, traces, slot));
        }
      }
    }
    return least;
  }

  private readTerms(budget: number, traces: Trace[] | undefined): number {
    const groups = this.job.groups;
    let sum = 0;
    for (let at = 0; at < groups.length; at++) {
      sum += this.readGroup(groups[at], this.groupTypos[at], budget - sum, traces);
      // In order, the terms cost at least this sum too.
      if (sum > budget) return NO_MATCH;
    }
    let least = sum + APART * Math.max(0, this.sharers - 1);
    for (let field = 0; this.ordered && field < this.fieldCount; field++) {
      const shares = this.share(field) * this.sharers;
      const cost = shares + this.readInOrder(this.fields[field], Math.min(budget, least - 1) - shares);
      if (cost >= least) continue;
      least = cost;
      traces?.splice(0, traces.length, { field, positions: this.aligner.trace() });
    }
    return least;
  }

  private readInOrder(field: Field, budget: number): number {
    if (field.length > LONGEST_ALIGNED) return NO_MATCH;
    const groups = this.job.groups;
    let cost = 0;
    this.aligner.begin(budget);
    for (let at = 0; at < groups.length && cost < NO_MATCH; at++) {
      if (!(groups[at][0].flags & NEGATED)) cost = this.aligner.append(field, groups[at][0], this.groupTypos[at]);
    }
    return cost;
  }
}

/** Scoring never calls a user's code, so one scorer serves every search. */
export const scorer: Scorer = /* @__PURE__ */ new Scorer();
