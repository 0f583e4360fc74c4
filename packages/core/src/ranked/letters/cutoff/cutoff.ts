// `minScore: 'auto'` by letters: a filter of the kernel's hits, which changes no score and no order.

import type { Job } from '../../../kernel/contract/job.js';
import { isPositive, SUBSEQUENCE, type Term } from '../../../kernel/contract/job.js';
import { CellTable } from '../../../kernel/rank/align/cell-table.js';
import type { Field } from '../../../kernel/rank/align/field.js';
import { typosNeeded } from '../../../kernel/rank/align/locate.js';
import { scorer } from '../../../kernel/rank/align/score.js';
import type { Cutoff } from '../../api/line-search.js';
import type { Scheme } from '../../api/options.js';
import type { Entry } from '../../items/entries.js';
import { toJob } from '../jobs/job.js';
import { packOne } from '../once/pack-one.js';
import type { Query } from '../query/query.js';
import { AS_TYPED, findStanding, isMisspelt, type Leeway, MISSPELT, SCATTERED, toLeeway } from './standing.js';

/** How much dearer than the best hit another may be, unless it stands as typed. */
const FAR_WORSE = 1536;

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

interface JudgedReading {
  job: Job;
  groups: Leeway[][];
  /** The worst standing at which it counts. */
  worst: number;
}

function toTable(term: Term): CellTable {
  const table = new CellTable();
  table.fill(term);
  return table;
}

/** As the field's `matching` allows. */
function standingIn(field: Field, leeway: Leeway, worst: number): number {
  const { table, typos } = leeway;
  // An operator says exactly what is meant.
  if (table.term.flags !== 0) return typosNeeded(field, table, 0) === 0 ? AS_TYPED : SCATTERED;
  const standing = findStanding(field, leeway, worst);
  if (standing === SCATTERED || (field.matching === SUBSEQUENCE && standing < MISSPELT && leeway.isShort))
    return standing;
  const needed = scorer.typosIn(field, table, typos);
  if (needed > typos) return SCATTERED;
  if (needed === 0 || standing === MISSPELT) return standing;
  return worst >= MISSPELT && isMisspelt(field, leeway) ? MISSPELT : SCATTERED;
}

export class Judge {
  private readonly readings: JudgedReading[];

  constructor(
    query: Query,
    roles: number[],
    private readonly scheme: Scheme,
  ) {
    this.readings = query.readings.map((reading) => ({
      job: toJob(query, { reading, band: 0, worstRank: Infinity }, roles, Infinity, 0, false),
      groups: reading.groups.map((group) =>
        group.map((term) =>
          toLeeway(toTable(term), Math.min(term.allowance, reading.typos), reading.groups.length === 1),
        ),
      ),
      worst: reading.verbatim ? AS_TYPED : MISSPELT,
    }));
  }

  /** That of an item's worst term, in the reading where that is best. It may be `SCATTERED` for any that is above `worst`. */
  standingOf(entry: Entry, worst = MISSPELT): number {
    const segment = packOne(entry, this.scheme);
    let best = SCATTERED;
    for (const reading of this.readings) {
      if (best === AS_TYPED) break;
      const most = Math.min(worst, reading.worst, best - 1);
      scorer.start(reading.job);
      scorer.load(segment, 0);
      let standing = AS_TYPED;
      for (const group of reading.groups) if (standing <= most) standing = Math.max(standing, judgeGroup(group, most));
      if (standing <= most) best = standing;
    }
    return best;
  }
}

function judgeGroup(group: Leeway[], worst: number): number {
  let best = SCATTERED;
  for (const leeway of group) {
    if (!isPositive(leeway.table.term)) return AS_TYPED;
    for (let at = 0; at < scorer.fieldCount && best > AS_TYPED; at++)
      best = Math.min(best, standingIn(scorer.fields[at], leeway, Math.min(worst, best - 1)));
  }
  return best;
}
