// From a query to the kernel's jobs.
import { isBlank } from '../../kernel/contract/cells.js';
import { AT_TEXT_END, AT_TEXT_START, isRequired, type Job, MAX_COST } from '../../kernel/contract/job.js';
import {
  ALL_ITEMS,
  BUCKETS,
  LENGTHS,
  lengthClass,
  NAME_FIRST,
  NAME_LAST,
  NO_ITEMS,
} from '../../kernel/contract/planes.js';
import type { Query, Reading } from '../query/query.js';
import { drawBoundGraph } from './bound-graph.js';

/** A rank is a band and a cost in one number. Lower is better. */
export const RANKS_PER_BAND = MAX_COST + 1;

/** One search of the list. Where typos are counted, each number of them is a band of scores, and has its own pass. */
export interface Pass {
  reading: Reading;
  band: number;
}

/** In the order of the least rank that each can give. */
export function listPasses({ readings }: Query): Pass[] {
  const passes: Pass[] = [];
  for (let band = 0; band === 0 || passes[passes.length - 1].band === band - 1; band++) {
    for (const reading of readings) if (band <= (reading.priced ? 0 : reading.typos)) passes.push({ reading, band });
  }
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

function listWholePlanes({ reading, band }: Pass, paths: boolean): number[] {
  const { groups, wholeDetails } = reading;
  if (wholeDetails.length === 0) return [NO_ITEMS];
  const planes = [LENGTHS + lengthClass(wholeDetails.length - band)];
  if (band > 0) return planes;
  const { shapes } = groups[groups.length - 1][0];
  planes.push(NAME_LAST + BUCKETS[shapes[shapes.length - 1]]);
  const hasFolder = paths && groups.some(([term]) => term.shapes.includes(47));
  planes.push(hasFolder ? ALL_ITEMS : NAME_FIRST + BUCKETS[groups[0][0].shapes[0]]);
  return planes;
}

/** A graph is worth drawing only for an index, and only if a limit or a ceiling lets the kernel pass items over. */
export function toJob(
  query: Query,
  pass: Pass,
  roles: number[],
  limit: number,
  maxCost: number,
  indexed: boolean,
): Job {
  const { groups, priced, wholeDetails, wholeMasks } = pass.reading;
  const typos = priced ? pass.reading.typos : pass.band;
  const padded = groups.some((group) =>
    group.some(({ shapes }) => isBlank(shapes[0]) || isBlank(shapes[shapes.length - 1])),
  );
  const informed = indexed && !padded;
  const wholePlanes = informed ? listWholePlanes(pass, query.paths) : [];
  const anchors = AT_TEXT_START | AT_TEXT_END;
  const isWholeOnly = groups.length === 1 && isRequired(groups[0]) && (groups[0][0].flags & anchors) === anchors;
  const edges =
    informed && (limit < Infinity || maxCost < MAX_COST) ? drawBoundGraph(groups, typos, priced, query.paths) : [];
  const requiredPlanes = isWholeOnly ? wholePlanes : [];
  return {
    groups,
    typos,
    priced,
    padded,
    roles,
    wholeDetails,
    wholeMasks,
    wholePlanes,
    requiredPlanes,
    edges,
    traced: false,
    limit,
    maxCost,
  };
}
