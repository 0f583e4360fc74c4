// A query is searched in passes, each of which is one job for the kernel.
import { ABSENT, GRADING_FEES, LOOSE, MISSPELT, WHOLE_WORD, WORD_START } from '../../../kernel/contract/grades.js';
import { BARRED, MAX_COST } from '../../../kernel/contract/job.js';
import { LEAST_MISSPELT } from '../../../kernel/contract/weights.js';
import type { Query, Reading } from '../query/query.js';

/** A rank is a band and a cost in one number. Lower is better. */
export const RANKS_PER_BAND = MAX_COST + 1;

/**
 * One search of the list. Where typos are counted, each number of them is a band of scores, and has its own pass. Where
 * terms are graded, so has each of `GRADE_SPANS`, since the better ones are quick and leave little room for the rest.
 */
export interface Pass {
  reading: Reading;
  band: number;
  bestGrade: number;
  worstGrade: number;
  /** Whether an item that lacks too much of the query is hidden. */
  hidesJunk: boolean;
  /** No hit of it costs less. */
  leastCost: number;
}

export type GradeSpan = readonly [best: number, worst: number];

const GRADE_SPANS: GradeSpan[] = [
  [WHOLE_WORD, WORD_START],
  [LOOSE, LOOSE],
  [MISSPELT, MISSPELT],
  [ABSENT, ABSENT],
];

/** What it costs to lack every term that may be lacking. */
export function priceLackingAll({ groups }: Reading): number {
  return groups.reduce((sum, [{ grading }]) => sum + (grading[GRADING_FEES + ABSENT] % BARRED), 0);
}

/** With `hidesJunk`, only the passes whose hits a cutoff may keep. */
export function listPasses({ readings }: Query, hidesJunk: boolean, spans = GRADE_SPANS): Pass[] {
  const passes: Pass[] = [];
  const isGraded = readings[0].groups[0]?.[0].grading.length > 0;
  const lastBand = readings[0].priced ? 0 : Math.max(...readings.map((reading) => reading.typos));
  for (const [bestGrade, worst] of isGraded ? spans : [[WHOLE_WORD, ABSENT]]) {
    for (let band = 0; band <= lastBand; band++) {
      for (const reading of readings) {
        const { typos, words, groups } = reading;
        // Scattered codes mean nothing.
        const worstWanted = hidesJunk || (words && reading.paired) ? MISSPELT : ABSENT;
        const worstGrade = Math.min(worst, isGraded && reading.verbatim ? WORD_START : worstWanted);
        const isEmpty = bestGrade === MISSPELT && typos === 0 && !(words && groups.length > 1);
        if (band > (worstGrade < MISSPELT ? 0 : typos) || bestGrade > worstGrade || isEmpty) continue;
        const leastCost =
          !words || bestGrade < MISSPELT ? 0 : bestGrade === ABSENT ? priceLackingAll(reading) : LEAST_MISSPELT;
        passes.push({ reading, band, bestGrade, worstGrade, hidesJunk, leastCost });
      }
    }
  }
  return passes;
}

export function toRank({ reading, band }: Pass, cost: number): number {
  return band * RANKS_PER_BAND + Math.min(cost + reading.surcharge, MAX_COST);
}

/** The highest cost in this pass that ranks no worse than `rank`. It is negative if there is none. */
export function toCeiling({ reading, band, leastCost }: Pass, rank: number): number {
  const cost = rank - band * RANKS_PER_BAND;
  return cost >= MAX_COST ? MAX_COST : cost - reading.surcharge < leastCost ? -1 : cost - reading.surcharge;
}
