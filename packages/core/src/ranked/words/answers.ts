// The hits of one search by words, or their number.
import type { Work } from '../../calls/slices.js';
import type { Answers, Request } from '../api/way.js';
import { bareHit, EMPTY_QUERY_SCORE, type Hit } from '../hits/hits.js';
import { boostOf } from '../items/entries.js';
import type { WordList } from './index/list.js';
import { isThere, type Snapshot, takeSnapshot } from './index/snapshot.js';
import { markHit } from './marks.js';
import type { Query } from './query/query.js';
import { RANKS, toScore } from './rank/formula.js';
import { Scorer } from './rank/scorer.js';
import { Search } from './rank/search.js';
import { addToPile, type Ranked, visitBest } from './rank/top.js';
import { suggest } from './suggest.js';

const WORK_PER_PAUSE = 500;

/** The typed words that have a bit in `lacking`. */
export function listMissing({ typed, places }: Query, lacking: number): string[] {
  return lacking === 0 ? [] : places.flatMap((place, at) => ((lacking >> at) & 1 ? [typed.slice(...place)] : []));
}

export class WordAnswers<T> implements Answers<T> {
  readonly #scorer: Scorer;
  readonly #snapshot: Snapshot;
  /** For an empty query: the slots in order of index. */
  readonly #everything: number[] | undefined;

  constructor(list: WordList<T>, query: Query, request: Request<T>) {
    this.#scorer = new Scorer(new Search(list.current, query, request));
    this.#snapshot = takeSnapshot(list.current.store);
    this.#everything = query.text === '' ? list.listSlots() : undefined;
  }

  *rank(): Work<Hit<T>[]> {
    const scorer = this.#scorer;
    const everything = this.#everything;
    const { store, query, request } = scorer.search;
    const { limit, offset, ranges, terms } = request.settings;
    if (limit === 0 || offset === Infinity) return [];
    const best: Ranked[] = [];
    yield* this.#visitHits((ranked) => best.push(ranked) < offset + limit);
    const hits: Hit<T>[] = [];
    for (let at = offset, work = 0; at < best.length; at++) {
      const { slot, index, rank, lacking } = best[at];
      const score = everything ? EMPTY_QUERY_SCORE : toScore(rank);
      const hit = bareHit(store.items[slot] as T, index, score, store.entries[slot], request.keys);
      if (!everything && (ranges || hit.fields)) markHit(scorer, slot, hit, ranges);
      if (terms === 'some') hit.missing = listMissing(query, lacking);
      hits.push(hit);
      work += scorer.effort;
      if (work < WORK_PER_PAUSE) continue;
      work = 0;
      yield;
    }
    return hits;
  }

  *count(): Work<number> {
    let count = 0;
    yield* this.#visitHits(() => ++count > 0);
    return count;
  }

  suggest(): Work<string[]> {
    return suggest(this.#scorer, this.#snapshot);
  }

  *#visitHits(visit: (hit: Ranked) => boolean): Work<void> {
    const scorer = this.#scorer;
    const snapshot = this.#snapshot;
    const everything = this.#everything;
    if (!everything) return yield* visitBest(scorer, snapshot, visit);
    const { store, request } = scorer.search;
    const { minScore, where, syntax } = request.settings;
    if (minScore !== 'auto' && minScore > EMPTY_QUERY_SCORE) return;
    const boostAt = (slot: number): number => boostOf(store.entries[slot]);
    const isBoosted = syntax === 'web' && store.hasBoosts;
    // One sort of a long list could not pause.
    const piles = isBoosted ? [] : [everything];
    for (let at = 0; isBoosted && at < everything.length; at++) {
      if (at % WORK_PER_PAUSE === 0) yield;
      addToPile(piles, (1 - boostAt(everything[at])) * RANKS, everything[at]);
    }
    let visited = 0;
    for (const pile of Object.values(piles)) {
      // The sort is stable, so equal boosts stay in order of index.
      for (const slot of isBoosted ? pile.sort((a, b) => boostAt(b) - boostAt(a)) : pile) {
        if (++visited % WORK_PER_PAUSE === 0) yield;
        if (!isThere(store, slot, snapshot) || (where && !where(store.items[slot] as never))) continue;
        if (!visit({ slot, index: store.indexes[slot], rank: 0, standing: 0, lacking: 0 })) return;
      }
    }
  }
}
