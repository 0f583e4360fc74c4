// All that the bounds and the scorer share of one search.
import type { Work } from '../../../calls/slices.js';
import type { Request } from '../../api/way.js';
import type { Holders } from '../index/holders.js';
import type { Snapshot } from '../index/snapshot.js';
import { FOLDER, KEY_SHIFT, RESPELT, type Store } from '../index/store.js';
import type { WordIndex } from '../index/word-index.js';
import { Lookup } from '../match/lookup.js';
import type { Query } from '../query/query.js';
import { strengthOfKey } from './formula.js';
import { weighByRarity } from './rarity.js';
import { IN_FOLDER, IN_RESPELLING } from './weights.js';

export class Search {
  readonly store: Store<unknown>;
  readonly lookup: Lookup;
  /** By a field's role: how much its key counts, and how much it does. Both are 0 for a key that is not searched. */
  readonly keyStrengths: number[] = [];
  readonly strengths: number[] = [];
  /** By term. */
  weights!: number[];
  /** The sum of the weights, and that without the bonuses, though with the pairs. */
  totalWeight!: number;
  plainWeight!: number;

  constructor(
    readonly index: WordIndex<unknown>,
    readonly query: Query,
    readonly request: Request<never>,
  ) {
    const { keys } = request;
    this.store = index.store;
    this.lookup = new Lookup(index.store, query, keys);
    for (let role = 0; role < keys.length << KEY_SHIFT; role++) {
      const key = keys[role >> KEY_SHIFT];
      const strength = key ? strengthOfKey(key.timesLighter) : 0;
      this.keyStrengths.push(strength);
      this.strengths.push(strength * (role & FOLDER ? IN_FOLDER : 1) * (role & RESPELT ? IN_RESPELLING : 1));
    }
    this.#setWeights(query.terms.map(({ weight }) => weight));
  }

  /**
   * Under web syntax a rare term counts for more than the others. It gives the counts that it went by, if any. The
   * needles must have been looked up.
   */
  *weigh(snapshot: Snapshot): Work<Holders | undefined> {
    const { keys, settings } = this.request;
    if (settings.syntax !== 'web' || this.query.terms.length < 2) return;
    const searched = keys.includes(undefined) ? keys.flatMap((key, at) => (key ? [at] : [])) : undefined;
    const holders = this.index.holdersIn(searched);
    yield* holders.moveTo(snapshot);
    this.#setWeights(weighByRarity(this.query, this.lookup, holders));
    return holders;
  }

  #setWeights(weights: number[]): void {
    this.weights = weights;
    this.totalWeight = this.plainWeight = 0;
    this.query.terms.forEach(({ role, isPair }, term) => {
      this.totalWeight += weights[term];
      if (role !== 'bonus' || isPair) this.plainWeight += weights[term];
    });
  }
}
