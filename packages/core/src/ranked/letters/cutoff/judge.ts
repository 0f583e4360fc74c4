// Finds how a query stands in some items, by having any kernel trace each term in them under ever looser rules:
//
//   as typed   it starts a word, with no gap and no typo
//   loose      it matches with no typo, and its gaps are an abbreviation's
//   misspelt   it starts a word but for typos, none of which is in a number
import { CLASSES, PUNCTUATION } from '../../../kernel/contract/cells.js';
import {
  isPositive,
  type Job,
  LEFT_OUT,
  type LiveSegment,
  MATCHING_BITS,
  MAX_COST,
  type Pack,
  PLACES,
  type RankKernel,
  type Term,
  TRACE_FIELD,
  TRACE_HEADER,
  TRACE_RUNS,
  WORD_PREFIX,
} from '../../../kernel/contract/job.js';
import { RANKS_PER_BAND } from '../hits/scale.js';
import { toJob } from '../jobs/job.js';
import type { Query, Reading } from '../query/query.js';
import { Alignment } from './abbreviation.js';
import { AS_TYPED, findDearest, LOOSE, MISSPELT, SCATTERED } from './cutoff.js';

/** For a term that is the whole query. One among others may have half as many. */
const MAX_STRETCHES = 2;

/** The items to be judged, each of which matches the query. They are numbered from 0. */
export interface Docket<Segment> {
  segments: LiveSegment<Segment>[];
  /** Of each item, as in a hit. */
  places: number[];
  /** Of each item: the worst standing that would keep it. Any worse one may be given as `SCATTERED`. */
  worst: number[];
  /** A pack that holds the item, and the number of its first text there. It need be valid only until the next call. */
  packOf(item: number): [Pack, number];
}

/** Every key counts alike in a standing. */
export function withMatching(roles: number[], added: number): number[] {
  return roles.map((rule) => (rule === LEFT_OUT ? rule : (rule & MATCHING_BITS) | added));
}

function listNumbers({ needed }: Term): string[] {
  return String.fromCharCode(...needed.shapes).match(/\d+/g) ?? [];
}

export class Judge<Segment = unknown> {
  /** See `findDearest`. */
  readonly dearest: number;
  /** By term, and then by standing. */
  private readonly jobs = new Map<Term, Job[]>();

  constructor(
    private readonly kernel: Pick<RankKernel<Segment>, 'trace'>,
    private readonly query: Query,
    private readonly roles: number[],
  ) {
    this.dearest = findDearest(query, roles);
  }

  /** The worst standing that keeps a hit of this rank, when there is no better hit to hide it. */
  worstAlone(rank: number): number {
    return rank % RANKS_PER_BAND > this.dearest ? AS_TYPED : MISSPELT;
  }

  /** For each item, that of its worst term, in the reading where that is best. */
  standingsOf(docket: Docket<Segment>): number[] {
    const best = docket.places.map(() => SCATTERED);
    for (const reading of this.query.readings) {
      const most = best.map((found, item) =>
        Math.min(docket.worst[item], found - 1, reading.verbatim ? AS_TYPED : MISSPELT),
      );
      const standings = best.map(() => AS_TYPED);
      for (const group of reading.groups) {
        if (!group.every(isPositive)) continue;
        let open = [...best.keys()].filter((item) => standings[item] <= most[item]);
        for (let standing = AS_TYPED; open.length > 0; standing++) {
          for (const item of open) standings[item] = Math.max(standings[item], standing);
          open = open.filter((item) => standing <= most[item]);
          for (const term of group) open = this.listFailing(docket, open, reading, term, standing);
        }
      }
      for (const [item, standing] of standings.entries()) if (standing <= most[item]) best[item] = standing;
    }
    return best;
  }

  /** Those of the items in which the term lacks this standing. */
  private listFailing(
    docket: Docket<Segment>,
    items: number[],
    reading: Reading,
    term: Term,
    standing: number,
  ): number[] {
    if (items.length === 0) return items;
    const job = this.jobOf(reading, term, standing);
    if (standing === MISSPELT && job.typos === 0) return items;
    const hits = new Float64Array(items.length);
    for (let at = 0; at < items.length; at++) hits[at] = MAX_COST * PLACES + docket.places[items[at]];
    const traces = this.kernel.trace(docket.segments, job, hits);
    const test = toTest(reading, term, standing);
    let at = 0;
    return items.filter((item) => {
      let passes = false;
      let packed: [Pack, number] | undefined;
      for (let left = traces[at++]; left > 0; left--) {
        const field = traces[at + TRACE_FIELD];
        const from = at + TRACE_HEADER;
        at = from + 2 * traces[at + TRACE_RUNS];
        if (test && !passes) {
          packed ??= docket.packOf(item);
          passes = test(new Alignment(packed[0], packed[1] + field, traces, from, at));
        } else passes = true;
      }
      return !passes;
    });
  }

  private jobOf(reading: Reading, term: Term, standing: number): Job {
    const jobs = this.jobs.get(term) ?? [];
    this.jobs.set(term, jobs);
    if (!jobs[standing]) {
      const typos = standing === MISSPELT ? Math.min(term.allowance, reading.typos) : 0;
      const alone = { ...reading, groups: [[term]], typos, priced: true, wholeDetails: [], wholeMasks: [] };
      const roles = withMatching(this.roles, standing === LOOSE ? 0 : WORD_PREFIX);
      jobs[standing] = toJob(
        this.query,
        { reading: alone, band: 0, worstRank: Infinity },
        roles,
        Infinity,
        MAX_COST,
        false,
      );
    }
    return jobs[standing];
  }
}

/** What the standing asks of an alignment, beyond what the kernel has checked. */
function toTest(reading: Reading, term: Term, standing: number): ((alignment: Alignment) => boolean) | undefined {
  if (standing === LOOSE) {
    const isParted = term.shapes.slice(1, -1).some((shape) => CLASSES[shape] >= PUNCTUATION);
    const most = reading.groups.length === 1 ? MAX_STRETCHES : MAX_STRETCHES / 2;
    return (alignment) => alignment.countStretches(isParted) <= most;
  }
  const numbers = standing === MISSPELT ? listNumbers(term) : [];
  return numbers.length > 0 ? (alignment) => numbers.every((number) => alignment.holds(number)) : undefined;
}
