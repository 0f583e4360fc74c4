// A query is searched in passes, each of which is one job for the kernel. A query with two readings and `typos: 1` has four:
//
//   band 0, no typo:   first reading, second reading
//   band 1, one typo:  first reading, second reading
//
// A kernel gives costs. A hit's rank adds to its cost the reading's surcharge and the band, so that passes can be compared.
import { MAX_COST } from '../../../kernel/contract/job.js';
import { RANKS_PER_BAND, toWorstRank } from '../hits/scale.js';
import type { Query, Reading } from '../query/query.js';

export interface Pass {
  reading: Reading;
  /** The number of typos, where they are counted. Where they are priced, as under natural syntax, it is 0. */
  band: number;
  /** The worst rank that still scores `minScore`. */
  worstRank: number;
}

function lastBandOf({ priced, typos }: Reading): number {
  return priced ? 0 : typos;
}

/** In order of band, so that a limit is often reached before the dearer passes are made. */
export function listPasses(query: Query, minScore: number | 'auto'): Pass[] {
  const passes: Pass[] = [];
  const lastBand = Math.max(...query.readings.map(lastBandOf));
  for (let band = 0; band <= lastBand; band++) {
    const worstRank = toWorstRank(query, band, minScore);
    for (const reading of query.readings) if (band <= lastBandOf(reading)) passes.push({ reading, band, worstRank });
  }
  return passes;
}

export function toRank({ reading, band }: Pass, cost: number): number {
  return band * RANKS_PER_BAND + Math.min(cost + reading.surcharge, MAX_COST);
}

/** The highest cost in this pass that scores `minScore` and ranks no worse than `rank`. It is negative if there is none. */
export function toCeiling({ reading, band, worstRank }: Pass, rank = Infinity): number {
  const cost = Math.min(rank, worstRank) - band * RANKS_PER_BAND;
  return cost >= MAX_COST ? MAX_COST : cost - reading.surcharge;
}
