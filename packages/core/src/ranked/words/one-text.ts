// One query, ready for one text after another. Each text is a list of its own, but they share a dictionary.
import { runToEnd } from '../../calls/slices.js';
import type { Request, TextMatcher } from '../api/way.js';
import { bareMatch, EMPTY_QUERY_SCORE, type Match } from '../hits/hits.js';
import { type Entry, lengthOf } from '../items/entries.js';
import { listMissing } from './answers.js';
import { takeSnapshot } from './index/snapshot.js';
import { WordIndex } from './index/word-index.js';
import { markHit } from './marks.js';
import { parseQuery, type Query } from './query/query.js';
import { JUNK, SURE, standingOf } from './rank/cutoff.js';
import { toScore } from './rank/formula.js';
import { Scorer } from './rank/scorer.js';
import { Search } from './rank/search.js';

/** The dictionary is started again once so much text has gone through it, which its words may keep in memory. */
const MOST_LENGTH = 1 << 20;

export class TextSearch {
  /** Of the entry that was last ranked. */
  standing = SURE;
  readonly #request: Request<never>;
  readonly #weighsAlike: boolean;
  readonly #query: Query;
  #scorer: Scorer;
  #length = 0;
  #known = 0;

  /** With `weighsAlike`, no term counts for more than another, even under web syntax. */
  constructor(request: Request<never>, weighsAlike: boolean) {
    this.#request = request;
    this.#weighsAlike = weighsAlike;
    this.#query = parseQuery(request);
    this.#scorer = this.#start();
  }

  /** Gives nothing if the entry does not match, or is junk under the cutoff. */
  rank(entry: Entry): number | undefined {
    if (this.#query.text === '') return 0;
    if (this.#length > MOST_LENGTH) this.#scorer = this.#start();
    const scorer = this.#scorer;
    const { search } = scorer;
    const { store } = search;
    store.truncate(0);
    store.add(undefined, entry, 0);
    // It rises whenever there is something new for a needle to be looked up in.
    const known = store.dictionary.size + store.dictionary.joined.length;
    if (known > this.#known) {
      this.#length += lengthOf(entry);
      this.#known = known;
      runToEnd(search.lookup.update());
    }
    if (!scorer.read(0)) return undefined;
    const holders = this.#weighsAlike ? undefined : runToEnd(search.weigh(takeSnapshot(store)));
    if (holders) {
      // The next entry takes this one's slot.
      runToEnd(holders.moveTo({ slots: 0, departed: 0 }));
      scorer.sumUp();
    }
    this.standing = standingOf(scorer.summary);
    return this.standing === JUNK && this.#request.settings.minScore === 'auto' ? undefined : scorer.rank(0);
  }

  scoreOf(rank: number): number {
    return this.#query.text === '' ? EMPTY_QUERY_SCORE : toScore(rank);
  }

  score(entry: Entry, withRanges: boolean): Match | null {
    const rank = this.rank(entry);
    if (rank === undefined) return null;
    const found = bareMatch(this.scoreOf(rank), entry);
    if (withRanges && this.#query.text !== '') markHit(this.#scorer, 0, found, true);
    if (this.#request.settings.terms === 'some') found.missing = listMissing(this.#query, this.#scorer.lacking);
    return found;
  }

  #start(): Scorer {
    this.#length = this.#known = 0;
    return new Scorer(new Search(new WordIndex(this.#request.rules), this.#query, this.#request));
  }
}

export function matcherByWords(request: Request<never>): TextMatcher {
  const search = new TextSearch(request, false);
  return (entry, withRanges) => search.score(entry, withRanges);
}
