// The hits in order of rank, of which a search takes as many as it needs.
//
// Candidates are dealt into piles by their bounds, best first. Scoring one can only move it to its own pile or a later
// one. So once a pile's candidates have been scored, all that belongs in it is there.
import type { Work } from '../../../calls/slices.js';
import { mostLooseQualityOf } from '../match/meanings.js';
import { JUNK, mostMeritOf, RANKS, toRank, toScore, worstKept } from '../score.js';
import { Bounds, type Moment } from './bounds.js';
import { Scorer } from './scorer.js';
import { Search } from './search.js';

export interface Ranked {
  slot: number;
  index: number;
  rank: number;
  standing: number;
  lacking: number;
  /** The one that found it, and can show where it matches. */
  scorer: Scorer | undefined;
}

const PILES = 256;
const RANKS_PER_PILE = RANKS / PILES;
/** In fields' worth of reading. */
const WORK_PER_PAUSE = 2000;
const DEALT_PER_PAUSE = 20_000;
const NONE = -1;

/** Each pile is a chain through `next`, of places in the list of candidates. */
interface Piles {
  tops: Int32Array;
  next: Int32Array;
}

function deal(
  { tops, next }: Piles,
  bounds: Bounds,
  from: number,
  to: number,
  needsAll: boolean,
  hidesJunk: boolean,
): void {
  for (let at = from; at < to; at++) {
    const slot = bounds.candidates[at];
    if ((needsAll && !bounds.mayHaveAll(slot)) || (hidesJunk && bounds.standingOf(slot) === JUNK)) continue;
    const pile = Math.min(PILES - 1, Math.max(0, (bounds.rankOf(slot) / RANKS_PER_PILE) | 0));
    next[at] = tops[pile];
    tops[pile] = at;
  }
}

/** A list of fewer items is searched in one go. */
const FEWEST_STAGED = 1000;

/** Ranks up to this one can only be had by a word as typed. It is 0 where that cannot be told from the query alone. */
function findSureRanks({ query, store, request }: Search, moment: Moment): number {
  if (!query.isSingle || store.hasSeveralTexts || moment.items < FEWEST_STAGED || request.settings.limit === Infinity)
    return 0;
  const quality = Math.max(...query.spans[0].probes.map(mostLooseQualityOf));
  return toRank(mostMeritOf(quality, request.rules.paths)) - 1;
}

/**
 * Visits the hits that `where` and `minScore` allow, while `visit` returns true. The first keys of a query mostly have
 * enough good hits that start a word, and then nothing looser is ever looked for.
 */
export function* visitBest(search: Search, moment: Moment, visit: (hit: Ranked) => boolean): Work<void> {
  const sureRanks = findSureRanks(search, moment);
  // Until the best hit is known, this hides only junk.
  const progress = { bestRank: RANKS - 1, wantsMore: true };
  if (sureRanks > 0) {
    const strict = new Search(search.shelf, search.query, search.request, true);
    yield* visitRanks(strict, moment, 0, sureRanks, progress, visit);
  }
  if (progress.wantsMore) yield* visitRanks(search, moment, sureRanks, Infinity, progress, visit);
}

/** For the hits whose ranks are from `from` up to `to`. */
function* visitRanks(
  search: Search,
  moment: Moment,
  from: number,
  to: number,
  progress: { bestRank: number; wantsMore: boolean },
  visit: (hit: Ranked) => boolean,
): Work<void> {
  const { store, query } = search;
  const { minScore, where, terms } = search.request.settings;
  const hidesJunk = minScore === 'auto';
  const scorer = new Scorer(search);
  yield* search.lookUp();
  yield* search.shelf.prepare(query.spans.length);
  const bounds = new Bounds(search, moment);
  yield* query.literal ? bounds.takeAll() : bounds.tally(search.shelf.postings);
  const { candidates, count } = bounds;
  const piles = { tops: new Int32Array(PILES).fill(NONE), next: bounds.touched };
  for (let first = 0; first < count; first += DEALT_PER_PAUSE, yield)
    deal(piles, bounds, first, Math.min(count, first + DEALT_PER_PAUSE), terms !== 'some', hidesJunk);
  const scored: (Ranked[] | undefined)[] = new Array(PILES);
  let work = 0;
  const isHidden = (rank: number, standing: number): boolean =>
    hidesJunk ? rank > worstKept(progress.bestRank, standing) : toScore(rank) < minScore;
  for (let pile = 0; pile < PILES && pile * RANKS_PER_PILE < to && progress.wantsMore; pile++) {
    for (let at = piles.tops[pile]; at !== NONE; at = piles.next[at]) {
      const slot = candidates[at];
      if (isHidden(pile * RANKS_PER_PILE, bounds.standingOf(slot))) continue;
      if (scorer.read(slot)) {
        const rank = scorer.rank();
        const own = Math.max(pile, Math.min(PILES - 1, (rank / RANKS_PER_PILE) | 0));
        const { standing, lacking } = scorer;
        scored[own] ??= [];
        if (rank >= from && rank < to)
          scored[own].push({ slot, index: store.indexes[slot], rank, standing, lacking, scorer });
      }
      work += scorer.effort;
      if (work < WORK_PER_PAUSE) continue;
      work = 0;
      yield;
    }
    const hits = scored[pile];
    if (!hits) continue;
    hits.sort((a, b) => a.rank - b.rank || a.index - b.index);
    for (let at = 0; at < hits.length && progress.wantsMore; at++) {
      const hit = hits[at];
      if (isHidden(hit.rank, hit.standing) || (where && !where(store.items[hit.slot] as never))) continue;
      progress.bestRank = Math.min(progress.bestRank, hit.rank);
      progress.wantsMore = visit(hit);
      if (at % WORK_PER_PAUSE === WORK_PER_PAUSE - 1) yield;
    }
  }
  bounds.release();
}
