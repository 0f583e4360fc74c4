// From a pass to the kernel's job.
import { isBlank, KEY_SHIFT } from '../../../kernel/contract/cells.js';
import { ABSENT, GRADING_FEES, MISSPELT } from '../../../kernel/contract/grades.js';
import { AT_TEXT_END, AT_TEXT_START, isRequired, type Job, MAX_COST, mayLack } from '../../../kernel/contract/job.js';
import {
  ALL_ITEMS,
  BUCKETS,
  LENGTHS,
  lengthClass,
  NAME_FIRST,
  NAME_LAST,
  NO_ITEMS,
} from '../../../kernel/contract/planes.js';
import { MOST_LACKING, MOST_LACKING_IF_NAMED } from '../../../kernel/contract/weights.js';
import { shapeOf } from '../list/fold.js';
import type { Query } from '../query/query.js';
import { drawBoundGraph, drawPartialGraph } from './bound-graph.js';
import { Formulas } from './formulas.js';
import { type Pass, priceLackingAll } from './passes.js';

function listWholePlanes({ reading: { wholeDetails }, band }: Pass, paths: boolean): number[] {
  if (wholeDetails.length === 0) return [NO_ITEMS];
  const length = LENGTHS + lengthClass(wholeDetails.length - band);
  if (band > 0) return [length];
  const bucketAt = (cell: number): number => BUCKETS[shapeOf(wholeDetails[cell])];
  const hasFolder = paths && wholeDetails.some((detail) => detail >> KEY_SHIFT === 47);
  return [length, NAME_LAST + bucketAt(wholeDetails.length - 1), hasFolder ? ALL_ITEMS : NAME_FIRST + bucketAt(0)];
}

/** Turns down, by the index, the items whose terms cannot have the job's grades. */
function addFormulas(job: Job, pass: Pass, paths: boolean): void {
  const { groups, worstGrade } = job;
  const formulas = new Formulas(paths, groups.length);
  const graded = groups.filter((group) => isRequired(group) && group[0].flags === 0);
  const planes = graded.map(([term]) => formulas.addTerm(term, worstGrade));
  job.formulas = formulas.list;
  if (graded.length === groups.length)
    for (const [typed, loose, misspelt] of planes) job.gradePlanes.push(typed, loose, misspelt);
  if (!mayLack(job)) {
    job.requiredPlanes = job.requiredPlanes.concat(planes.map((plane) => plane[2]));
    return;
  }
  // An item must have some term besides those that could not, all together, keep its fees low enough.
  let lacking = priceLackingAll(pass.reading);
  const feeOf = (at: number): number => groups[at][0].grading[GRADING_FEES + ABSENT];
  const byFee = groups.map((_, at) => at).sort((a, b) => feeOf(a) - feeOf(b));
  const telling = byFee.filter((at) => {
    lacking -= feeOf(at);
    return lacking <= job.mostLackingIfNamed;
  });
  job.requiredPlanes = [formulas.uniteAll(telling.map((at) => planes[at][2]))];
  job.edges = drawPartialGraph(groups, planes);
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
  const { reading, bestGrade, worstGrade } = pass;
  const { groups, priced, wholeDetails, wholeMasks } = reading;
  const fees = reading.words !== undefined && groups.length > 0;
  const typos = !priced ? pass.band : fees && worstGrade < MISSPELT ? 0 : reading.typos;
  const padded = groups.some((group) =>
    group.some(({ shapes }) => isBlank(shapes[0]) || isBlank(shapes[shapes.length - 1])),
  );
  const informed = indexed && !padded;
  const wholePlanes = informed ? listWholePlanes(pass, query.paths) : [];
  const anchors = AT_TEXT_START | AT_TEXT_END;
  const isWholeOnly = groups.length === 1 && isRequired(groups[0]) && (groups[0][0].flags & anchors) === anchors;
  const partial = fees && worstGrade >= MISSPELT;
  const lackingAll = partial && pass.hidesJunk ? priceLackingAll(reading) : 0;
  const job: Job = {
    groups,
    typos,
    priced,
    padded,
    graded: groups.length > 0 && (fees || query.hidesJunk),
    fees,
    partial,
    bestGrade,
    worstGrade,
    mostLacking: lackingAll > 0 ? (lackingAll * MOST_LACKING) >> 4 : MAX_COST,
    mostLackingIfNamed: lackingAll > 0 ? (lackingAll * MOST_LACKING_IF_NAMED) >> 4 : MAX_COST,
    spread: MAX_COST,
    roles,
    wholeDetails,
    wholeMasks,
    wholePlanes,
    formulas: [],
    gradePlanes: [],
    requiredPlanes: isWholeOnly ? wholePlanes : [],
    edges: [],
    traced: false,
    limit,
    maxCost,
  };
  if (!informed) return job;
  if (worstGrade < ABSENT) addFormulas(job, pass, query.paths);
  // Few items hold a reading that must stand as typed.
  if (!mayLack(job) && !(job.graded && reading.verbatim) && (limit < Infinity || maxCost < MAX_COST))
    job.edges = drawBoundGraph(groups, typos, priced, query.paths);
  return job;
}
