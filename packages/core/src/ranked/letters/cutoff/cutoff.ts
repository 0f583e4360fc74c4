// `minScore: 'auto'` by letters: a filter of the kernel's hits, which changes no score and no order. What it keeps depends on
// how the query stands in a hit. In "Settings":
//
//   sett  as typed      stngs, ting  loose      setitngs  misspelt      eig  scattered
import { isPositive, SURCHARGE_SHIFT, type Term } from '../../../kernel/contract/job.js';
import type { Cutoff } from '../../api/line-search.js';
import type { Query } from '../query/query.js';
import { areConsonants } from './abbreviation.js';

/** From the start of a word. Typed punctuation may be absent. */
export const AS_TYPED = 0;
/** Abbreviated, or inside a word. */
export const LOOSE = 1;
export const MISSPELT = 2;
/** Or not there at all. */
export const SCATTERED = 3;

/** How much dearer than the best hit another may be, unless it stands as typed. */
const FAR_WORSE = 1536;

/** What a hit may cost however poor the best is: so much, and more for each term, cell, and gap between consonants. */
const DEAREST = { base: 1400, term: 600, cell: 128, cellOfPath: 48, consonants: 512 };

function allowanceOf({ needed: { shapes } }: Term, paths: boolean): number {
  let cost = DEAREST.term + shapes.length * (DEAREST.cell + (paths ? DEAREST.cellOfPath : 0));
  for (let cell = 1; cell < shapes.length; cell++)
    if (areConsonants(shapes[cell - 1], shapes[cell])) cost += DEAREST.consonants;
  return cost;
}

/** The cost above which only a hit that stands as typed is kept. It spares a query that is junk from ranking the whole list. */
export function findDearest({ readings, paths }: Query, roles: number[]): number {
  let dearest = 0;
  for (const { groups, surcharge } of readings) {
    let cost = surcharge;
    for (const group of groups)
      cost += Math.max(...group.map((term) => (isPositive(term) ? allowanceOf(term, paths) : 0)));
    dearest = Math.max(dearest, cost);
  }
  return DEAREST.base + dearest + (Math.max(0, ...roles) >> SURCHARGE_SHIFT);
}

export function openCutoff(): Cutoff {
  let best = Infinity;
  let bestAsTyped = Infinity;
  return {
    note(standing, rank) {
      best = Math.min(best, rank);
      if (standing === AS_TYPED) bestAsTyped = Math.min(bestAsTyped, rank);
    },
    worstKept(standing) {
      if (standing === AS_TYPED) return Infinity;
      return standing === SCATTERED ? -1 : Math.min(best + FAR_WORSE, standing === MISSPELT ? bestAsTyped : Infinity);
    },
  };
}
