// The terms of a query are aligned one after another. This keeps what each hands on to the next: the places where it can
// end, so that the next pays less for following it closely, and the steps taken, to be traced back.
import { withRoom } from '../../../arrays/growth.js';
import { NO_MATCH } from '../../contract/job.js';
import { APART, FAR_APART, NO_SPACE, SKIP_CHAR } from '../../contract/weights.js';
import type { Field } from './field.js';

export const NO_STEP = -1;
/** A mark is one number, `field * MARKS_PER_FIELD + position`, so that marks sort by both. */
export const MARKS_PER_FIELD = 2 ** 30;

const POSITION = 0;
const COST = 1;
const LAST_STEP = 2;
const END = 3;
const USUAL_ROOM = 3 << 10;

export class Chain {
  /** The least cost of the terms so far, and its last step. */
  cost = 0;
  step = NO_STEP;
  /** What comes before the cost that `enter` last gave. */
  enteringStep = NO_STEP;
  /** Whether another term may follow the present one closely. */
  followed = false;
  /** The least that the terms before this one cost. */
  earlierCost = 0;
  tracing = false;
  private marks: number[] = [];
  private parents: number[] = [];
  private stepCount = 0;
  private ends = new Int32Array(USUAL_ROOM);
  private size = 0;
  /** The ways into the present term: from anywhere, from an earlier end, and from an end in the word before. */
  private apart = 0;
  private apartStep = NO_STEP;
  private far = 0;
  private farStep = NO_STEP;
  private near = 0;
  private nearStep = NO_STEP;
  private nextWord = 0;
  private unread = 0;
  private firstNewEnd = 0;

  begin(tracing: boolean): void {
    if (this.ends.length > USUAL_ROOM) this.ends = new Int32Array(USUAL_ROOM);
    if (this.stepCount > USUAL_ROOM) [this.marks, this.parents] = [[], []];
    this.tracing = tracing;
    this.cost = this.size = this.stepCount = 0;
    this.step = NO_STEP;
  }

  /** Goes on to the next term, and returns the cost of starting it anywhere. */
  advance(isFirst: boolean, followed: boolean): number {
    this.apart = this.cost + (isFirst ? 0 : APART);
    this.apartStep = this.step;
    this.earlierCost = this.cost;
    this.followed = followed;
    this.cost = NO_MATCH;
    return this.apart;
  }

  enterField(field: Field): void {
    this.unread = field.endsFrom;
    this.firstNewEnd = this.size;
    this.far = this.near = NO_MATCH;
    this.nextWord = -1;
  }

  /** Forgets the ends since `enterField`, and takes an earlier way as the best again. */
  reenterField(field: Field, cost: number, step: number): void {
    this.size = this.firstNewEnd;
    this.cost = cost;
    this.step = step;
    this.enterField(field);
  }

  leaveField(field: Field): void {
    field.endsFrom = this.firstNewEnd;
    field.endsTo = this.size;
  }

  /** The cost of starting the term at a position, which must not lie before the last one asked about. */
  enter(field: Field, at: number): number {
    this.enteringStep = this.apartStep;
    return field.endsFrom === field.endsTo ? this.apart : this.follow(field, at);
  }

  /** Notes a way to end the term. */
  end(at: number, cost: number, step: number): void {
    if (cost < this.cost) {
      this.cost = cost;
      this.step = step;
    }
    if (!this.followed || at < 0) return;
    if (this.size === this.ends.length) this.ends = withRoom(this.ends, this.size + END);
    this.ends[this.size + POSITION] = at;
    this.ends[this.size + COST] = cost;
    this.ends[this.size + LAST_STEP] = step;
    this.size += END;
  }

  mark(field: Field, at: number, parent: number): number {
    if (!this.tracing) return NO_STEP;
    this.marks[this.stepCount] = field.number * MARKS_PER_FIELD + field.lead + at;
    this.parents[this.stepCount] = parent;
    return this.stepCount++;
  }

  /** Adds the marks of the cheapest way, last first. */
  trace(marks: number[]): void {
    for (let step = this.step; step !== NO_STEP; step = this.parents[step]) marks.push(this.marks[step]);
  }

  private follow(field: Field, at: number): number {
    const { ends } = this;
    for (; this.unread < field.endsTo && ends[this.unread + POSITION] < at; this.unread += END) {
      const after = ends[this.unread + POSITION] + 1;
      const cost = ends[this.unread + COST];
      if (after > this.nextWord) {
        this.nextWord = field.findWord(after);
        this.near = NO_MATCH;
      }
      if (cost - SKIP_CHAR * after < this.near) {
        this.near = cost - SKIP_CHAR * after;
        this.nearStep = ends[this.unread + LAST_STEP];
      }
      if (cost + FAR_APART < this.far) {
        this.far = cost + FAR_APART;
        this.farStep = ends[this.unread + LAST_STEP];
      }
    }
    const isNear = at <= this.nextWord && this.near + SKIP_CHAR * at < this.far;
    const spacing = at > 0 && field.shapes[field.start + at - 1] === 32 ? 0 : NO_SPACE;
    const cost = (isNear ? this.near + SKIP_CHAR * at : this.far) + spacing;
    if (cost >= this.apart) return this.apart;
    this.enteringStep = isNear ? this.nearStep : this.farStep;
    return cost;
  }
}
