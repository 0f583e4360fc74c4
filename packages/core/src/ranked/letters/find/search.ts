import type { Signal } from '../../../calls/signal.js';
import type { RankKernel } from '../../../kernel/contract/job.js';
import type { Scheme, Settings } from '../../options.js';
import { toMaxCost } from '../hits/scale.js';
import { type Pass, RANKS_PER_BAND } from '../jobs/passes.js';
import type { Snapshot } from '../list/snapshot.js';
import type { Query } from '../query/query.js';
import { type Cutoff, worstKept } from './cutoff.js';

/** All that one call needs. Nothing in it changes while the call runs. */
export interface Search<T> {
  kernel: RankKernel;
  snapshot: Snapshot<T>;
  indexed: boolean;
  rules: Scheme;
  roles: number[];
  query: Query;
  passes: Pass[];
  /** Under `minScore: 'auto'`, once the best hits are known. */
  cutoff: Cutoff | undefined;
  /** No hit may rank worse. */
  worstRank: number;
  settings: Settings<T>;
  /** Whether the kernel should let the thread do other things. */
  later: boolean;
  signal: Signal | undefined;
}

/** The worst rank that `minScore` lets a hit of the pass have. */
export function worstRankOf<T>(search: Search<T>, { band, worstGrade }: Pass, cutoff = search.cutoff): number {
  const { minScore } = search.settings;
  if (minScore !== 'auto') return band * RANKS_PER_BAND + toMaxCost(search.query, band, minScore);
  return Math.min(search.worstRank, cutoff ? worstKept(cutoff, worstGrade) : Infinity);
}
