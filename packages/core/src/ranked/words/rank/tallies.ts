// A row of numbers for each item that a search reaches, in the order in which it does.
import { withRoom } from '../../../arrays/growth.js';
import type { Store } from '../index/store.js';

// For the span at hand: its best quality times a strength, its evidence, its best fit, and its kinds of match.
export const BEST = 0;
export const EVIDENCE = 1;
export const SPAN_FIT = 2;
export const KINDS = 3;
// For the spans so far, as in a `Summary`. The first two are sums that have yet to be divided by the weights'.
export const SHARE = 4;
export const HELD = 5;
export const FIT = 6;
export const PRESENT = 7;
export const AS_TYPED_COUNT = 8;
export const KEY_STRENGTH = 9;
// The same for the spans that it can have only across words.
export const SHARE_ACROSS = 10;
export const FIT_ACROSS = 11;
export const PRESENT_ACROSS = 12;
/** 1 if it has a text as long as the query. */
export const MAY_BE_OWN = 13;
export const STRIDE = 14;

/** By store: the tallies that the last search gave back, so that the next need not make room. */
const spares = /* @__PURE__ */ new WeakMap<Store<unknown>, Tallies>();

export class Tallies {
  count = 0;
  /** By candidate, which is an item's number here. */
  slots = new Int32Array(64);
  numbers = new Float32Array(64 * STRIDE);
  /** Room for a number for each candidate, for whoever needs it. */
  scratch = new Int32Array(64);
  /** By slot: its candidate plus one, or 0. */
  private candidates = new Int32Array(0);

  static take(store: Store<unknown>): Tallies {
    const tallies = spares.get(store) ?? new Tallies();
    spares.delete(store);
    tallies.candidates = withRoom(tallies.candidates, store.items.length);
    return tallies;
  }

  /** It is -1 if the slot has no row. */
  find(slot: number): number {
    return this.candidates[slot] - 1;
  }

  /** Adds a row if the slot has none, which may replace the arrays. */
  candidateOf(slot: number): number {
    return (this.candidates[slot] || this.add(slot)) - 1;
  }

  giveBack(store: Store<unknown>): void {
    const { candidates, slots, count } = this;
    for (let candidate = 0; candidate < count; candidate++) candidates[slots[candidate]] = 0;
    this.numbers.fill(0, 0, count * STRIDE);
    this.count = 0;
    spares.set(store, this);
  }

  private add(slot: number): number {
    if (this.count === this.slots.length) {
      this.slots = withRoom(this.slots, this.count + 1);
      this.scratch = withRoom(this.scratch, this.count + 1);
      this.numbers = withRoom(this.numbers, this.slots.length * STRIDE);
    }
    this.slots[this.count++] = slot;
    this.candidates[slot] = this.count;
    return this.count;
  }
}
