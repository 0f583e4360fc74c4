// The hits of one search by words, or their number.
import type { Work } from '../../../calls/slices.js';
import type { Answers, Request } from '../../api/way.js';
import { bareHit, EMPTY_QUERY_SCORE, type Hit } from '../../hits/hits.js';
import type { Entry } from '../../items/entries.js';
import type { WordList } from '../list/list.js';
import type { Query } from '../query/query.js';
import { toScore } from '../score.js';
import { type Ranked, visitBest } from './best.js';
import { isThere, type Moment } from './bounds.js';
import { markHit } from './marks.js';
import { Search } from './search.js';

const WORK_PER_PAUSE = 1000;

/** The typed words that have a bit in `lacking`. */
export function listMissing({ words }: Query, lacking: number): string[] {
  return lacking === 0 ? [] : words.filter((_, at) => (lacking >> at) & 1).map(({ text }) => text);
}

const boostOf = (entry: Entry): number => (typeof entry === 'string' ? 1 : entry[0].boost);

export class WordAnswers<T> implements Answers<T> {
  private readonly search: Search;
  private readonly moment: Moment;
  /** For an empty query: the slots in order of index. */
  private readonly everything: number[] | undefined;

  constructor(list: WordList<T>, query: Query, request: Request<T>) {
    const { store } = list.shelf;
    this.search = new Search(list.shelf, query, request);
    this.moment = { slots: store.items.length, tokens: store.tokenCount, departed: store.departed, items: list.size };
    this.everything = query.text === '' ? list.listSlots() : undefined;
  }

  *rank(): Work<Hit<T>[]> {
    const { search, everything } = this;
    const { store, query, request } = search;
    const { limit, offset, ranges, terms } = request.settings;
    if (limit === 0 || offset === Infinity) return [];
    const best: Ranked[] = [];
    yield* this.visitHits((ranked) => best.push(ranked) < offset + limit);
    const hits: Hit<T>[] = [];
    for (let at = offset, work = 0; at < best.length; at++) {
      const { slot, index, rank, lacking, scorer } = best[at];
      const score = everything ? EMPTY_QUERY_SCORE : toScore(rank);
      const hit = bareHit(store.items[slot] as T, index, score, store.entries[slot], request.keys);
      if (scorer && (ranges || hit.fields)) markHit(scorer, slot, hit, ranges);
      if (terms === 'some') hit.missing = listMissing(query, lacking);
      hits.push(hit);
      work += scorer?.effort ?? 1;
      if (work < WORK_PER_PAUSE) continue;
      work = 0;
      yield;
    }
    return hits;
  }

  *count(): Work<number> {
    let count = 0;
    yield* this.visitHits(() => ++count > 0);
    return count;
  }

  private *visitHits(visit: (hit: Ranked) => boolean): Work<void> {
    const { search, moment, everything } = this;
    if (!everything) return yield* visitBest(search, moment, visit);
    const { store } = search;
    const { minScore, where, syntax } = search.request.settings;
    if (minScore !== 'auto' && minScore > EMPTY_QUERY_SCORE) return;
    // The sort is stable, so equal boosts stay in order of index.
    if (syntax === 'web' && store.hasBoosts)
      everything.sort((a, b) => boostOf(store.entries[b]) - boostOf(store.entries[a]));
    for (let at = 0; at < everything.length; at++) {
      const slot = everything[at];
      if (at % WORK_PER_PAUSE === WORK_PER_PAUSE - 1) yield;
      if (!isThere(store, slot, moment) || (where && !where(store.items[slot] as never))) continue;
      if (!visit({ slot, index: store.indexes[slot], rank: 0, standing: 0, lacking: 0, scorer: undefined })) return;
    }
  }
}
