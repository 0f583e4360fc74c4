import type { Store } from './store.js';

/** How much of a store there was when a search began. */
export interface Snapshot {
  slots: number;
  tokens: number;
  departed: number;
}

export function takeSnapshot({ items, tokenCount, departed }: Store<unknown>): Snapshot {
  return { slots: items.length, tokens: tokenCount, departed: departed.length };
}

/** For a slot that had been added by then. */
export function isThere({ departures }: Store<unknown>, slot: number, { departed }: Snapshot): boolean {
  return departed === 0 || departures[slot] === 0 || departures[slot] > departed;
}
