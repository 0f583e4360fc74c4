import type { Store } from './store.js';

/** How much of a store there was when a search began. */
export interface Snapshot {
  slots: number;
  departed: number;
}

export function takeSnapshot({ items, departed }: Store<unknown>): Snapshot {
  return { slots: items.length, departed: departed.length };
}

export function isThere({ departures }: Store<unknown>, slot: number, { slots, departed }: Snapshot): boolean {
  return slot < slots && (departed === 0 || departures[slot] === 0 || departures[slot] > departed);
}
