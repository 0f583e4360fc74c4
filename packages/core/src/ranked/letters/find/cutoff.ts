// What `minScore: 'auto'` hides beside a far better hit. Scatter never gets this far.
import { LOOSE, MISSPELT } from '../../../kernel/contract/grades.js';
import { FAR_WORSE } from '../../../kernel/contract/weights.js';

/** The rank of the best hit, and of the best in which every term stands as typed. */
export interface Cutoff {
  best: number;
  bestTyped: number;
}

export function openCutoff(): Cutoff {
  return { best: Infinity, bestTyped: Infinity };
}

export function noteHit(cutoff: Cutoff, grade: number, rank: number): void {
  cutoff.best = Math.min(cutoff.best, rank);
  if (grade < LOOSE) cutoff.bestTyped = Math.min(cutoff.bestTyped, rank);
}

/** The worst rank that is kept for a hit of this grade. */
export function worstKept({ best, bestTyped }: Cutoff, grade: number): number {
  return grade < LOOSE ? Infinity : Math.min(best + FAR_WORSE, grade < MISSPELT ? Infinity : bestTyped);
}
