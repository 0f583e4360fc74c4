// A query is searched in passes, each of which is one job for the kernel.
import { MAX_COST } from '../../../kernel/contract/job.js';
import type { Query, Reading } from '../query/query.js';

/** A rank is a band and a cost in one number. Lower is better. */
export const RANKS_PER_BAND = MAX_COST + 1;

/** One search of the list, for one reading. Where typos are counted, each number of them is a band, and has its own pass. */
export interface Pass {
  reading: Reading;
  band: number;
}

/** In order of band, so that a limit is often reached before the dearer passes are made. */
export function listPasses({ readings }: Query): Pass[] {
  const passes: Pass[] = [];
  for (let band = 0; band === 0 || passes[passes.length - 1].band === band - 1; band++)
    for (const reading of readings) if (band <= (reading.priced ? 0 : reading.typos)) passes.push({ reading, band });
  return passes;
}

export function toRank({ reading, band }: Pass, cost: number): number {
  return band * RANKS_PER_BAND + Math.min(cost + reading.surcharge, MAX_COST);
}

/** The highest cost in this pass that ranks no worse than `rank`. It is negative if there is none. */
export function toCeiling({ reading, band }: Pass, rank: number): number {
  const cost = rank - band * RANKS_PER_BAND;
  return cost >= MAX_COST ? MAX_COST : cost - reading.surcharge;
}
