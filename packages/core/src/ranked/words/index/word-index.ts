// A store, with what is worked out from it when a search needs it. A list that is cleared out starts a new one, and the
// searches that are under way keep the old.
import type { Work } from '../../../calls/slices.js';
import type { Scheme } from '../../api/options.js';
import { Holders } from './holders.js';
import { NO_POSTINGS, type Postings, post } from './postings.js';
import { Store } from './store.js';

/** Posting a token takes about as long as scanning it so many times. */
const SCANS_PER_POSTING = 8;
const MOST_KEY_CHOICES = 8;

export class WordIndex<T> {
  readonly store: Store<T>;
  postings: Postings = NO_POSTINGS;
  /** By the keys that are searched. */
  private readonly holders = new Map<string | undefined, Holders>();
  private scanned = 0;

  constructor(scheme: Scheme) {
    this.store = new Store(scheme);
  }

  /** Is told that a search will look for so many things. It posts anew once scanning has cost as much as that would. */
  *updatePostings(scans: number): Work<void> {
    const { tokenCount } = this.store;
    if (tokenCount === this.postings.tokens.length) return;
    this.scanned += scans * (tokenCount - this.postings.tokens.length);
    if (this.scanned < SCANS_PER_POSTING * tokenCount) return;
    this.scanned = 0;
    this.postings = yield* post(this.store);
  }

  /** For the keys with these numbers, or else for all. */
  holdersIn(keys: number[] | undefined): Holders {
    const name = keys?.join();
    const holders = this.holders.get(name) ?? new Holders(this.store, keys);
    // The one that was used longest ago comes first.
    this.holders.delete(name);
    this.holders.set(name, holders);
    if (this.holders.size > MOST_KEY_CHOICES) this.holders.delete(this.holders.keys().next().value);
    return holders;
  }
}
