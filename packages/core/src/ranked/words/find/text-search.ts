// One query, ready for one text after another. Each text is a list of its own, but they share a dictionary.
import { runToEnd } from '../../../calls/slices.js';
import type { Request } from '../../api/way.js';
import { EMPTY_QUERY_SCORE, type Match } from '../../hits/hits.js';
import { type Entry, fieldsOf, lengthOf } from '../../items/entries.js';
import { Shelf } from '../list/list.js';
import { NO_POSTINGS } from '../list/postings.js';
import { parseQuery, type Query } from '../query/query.js';
import { JUNK, toScore } from '../score.js';
import { listMissing } from './answers.js';
import { Bounds } from './bounds.js';
import { markHit } from './marks.js';
import { Scorer } from './scorer.js';
import { Search } from './search.js';

/** The dictionary is started again once so much text has gone through it, which its words may keep in memory. */
const MOST_LENGTH = 1 << 20;

export const NO_RANK = -1;

export class TextSearch {
  readonly query: Query;
  scorer!: Scorer;
  private search!: Search;
  private length = 0;
  private knownWords = 0;

  /** With `weighsAlike`, no term counts for more than another, even under web syntax. */
  constructor(
    private readonly request: Request<never>,
    private readonly weighsAlike: boolean,
  ) {
    this.query = parseQuery(request);
    this.restart();
  }

  /** `NO_RANK` if the entry does not match, or is junk under the cutoff. The scorer is left on it. */
  rank(entry: Entry): number {
    if (this.query.text === '') return 0;
    if (this.length > MOST_LENGTH) this.restart();
    const { search, scorer } = this;
    const { store } = search;
    store.truncate(0);
    store.add(undefined, entry, 0);
    if (store.dictionary.size > this.knownWords) {
      this.length += lengthOf(entry);
      this.knownWords = store.dictionary.size;
      runToEnd(search.lookUp());
    }
    search.doubts.fill(1);
    if (!scorer.read(0)) return NO_RANK;
    if (search.weighsRarity && !this.weighsAlike) {
      const bounds = new Bounds(search, {
        slots: 1,
        tokens: store.tokenCount,
        departed: 0,
        items: 1,
      });
      runToEnd(bounds.tally(NO_POSTINGS));
      bounds.release();
      // Now that the terms have their weights.
      if (!scorer.read(0)) return NO_RANK;
    }
    const rank = scorer.rank();
    return scorer.standing === JUNK && this.request.settings.minScore === 'auto' ? NO_RANK : rank;
  }

  scoreOf(rank: number): number {
    return this.query.text === '' ? EMPTY_QUERY_SCORE : toScore(rank);
  }

  score(entry: Entry, withRanges: boolean): Match | null {
    const isEmpty = this.query.text === '';
    const rank = this.rank(entry);
    if (rank === NO_RANK) return null;
    const found: Match = { score: this.scoreOf(rank), text: fieldsOf(entry)[0].text, ranges: [] };
    if (withRanges && !isEmpty) markHit(this.scorer, 0, found, true);
    if (this.request.settings.terms === 'some')
      found.missing = isEmpty ? [] : listMissing(this.query, this.scorer.lacking);
    return found;
  }

  private restart(): void {
    this.search = new Search(new Shelf(this.request.rules), this.query, this.request);
    this.scorer = new Scorer(this.search);
    this.length = this.knownWords = 0;
  }
}
