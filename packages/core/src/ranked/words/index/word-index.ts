// A store, with what is worked out from it when a search needs it. A list that is cleared out starts a new one, and the
// searches that are under way keep the old.
import type { Work } from '../../../calls/slices.js';
import type { Scheme } from '../../api/options.js';
import { Holders } from './holders.js';
import { NO_POSTINGS, type Postings, post } from './postings.js';
import { Store } from './store.js';

const MOST_KEY_CHOICES = 8;

export class WordIndex<T> {
  readonly store: Store<T>;
  postings: Postings = NO_POSTINGS;
  /** By the keys that are searched. */
  readonly #holders = new Map<string | undefined, Holders>();
  /** How many tokens without postings the searches have read. */
  #read = 0;

  constructor(scheme: Scheme) {
    this.store = new Store(scheme);
  }

  /**
   * To score a token takes about as long as to post it. So it posts anew once searches have read as many as there are,
   * counting the `searches` that are to come.
   */
  *updatePostings(searches: number): Work<void> {
    const { tokenCount, items } = this.store;
    this.#read += searches * (tokenCount - this.postings.tokens.length);
    if (items.length === this.postings.slots || this.#read < tokenCount) return;
    this.#read = 0;
    yield* this.store.trim();
    this.postings = yield* post(this.store);
  }

  /** For the keys with these numbers, or else for all. */
  holdersIn(keys: number[] | undefined): Holders {
    const name = keys?.join();
    const holders = this.#holders.get(name) ?? new Holders(this.store, keys);
    if (this.#holders.size > MOST_KEY_CHOICES) this.#holders.clear();
    this.#holders.set(name, holders);
    return holders;
  }
}
