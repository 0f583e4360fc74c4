// From a pass to the kernel's job.
import { isBlank, KEY_SHIFT } from '../../../kernel/contract/cells.js';
import {
  AT_TEXT_END,
  AT_TEXT_START,
  EDIT_STRIDE,
  EDIT_TYPOS,
  isRequired,
  type Job,
  MAX_COST,
  SUBSTRING,
  type Term,
} from '../../../kernel/contract/job.js';
import {
  ALL_ITEMS,
  BUCKETS,
  LENGTHS,
  lengthClass,
  NAME_FIRST,
  NAME_LAST,
  NAME_PAIRS,
  NO_ITEMS,
  pairOf,
} from '../../../kernel/contract/planes.js';
import { shapeOf } from '../list/fold.js';
import type { Query } from '../query/query.js';
import { drawBoundGraph } from './bound-graph.js';
import type { Pass } from './passes.js';

/** Planes that hold every item whose text is the query itself: by its length, and its first and last characters. */
function listWholePlanes({ reading: { wholeDetails }, band }: Pass, paths: boolean): number[] {
  if (wholeDetails.length === 0) return [NO_ITEMS];
  const length = LENGTHS + lengthClass(wholeDetails.length - band);
  if (band > 0) return [length];
  const bucketAt = (cell: number): number => BUCKETS[shapeOf(wholeDetails[cell])];
  const hasFolder = paths && wholeDetails.some((detail) => detail >> KEY_SHIFT === 47);
  return [length, NAME_LAST + bucketAt(wholeDetails.length - 1), hasFolder ? ALL_ITEMS : NAME_FIRST + bucketAt(0)];
}

/** Where no key allows a gap and no typo is allowed: planes that hold every item with the terms' cells side by side. */
function listPairPlanes(groups: Term[][]): number[] {
  const planes: number[] = [];
  for (const [{ shapes, edits, flags }] of groups.filter(isRequired)) {
    const isNeeded = (cell: number): boolean => edits[cell * EDIT_STRIDE + EDIT_TYPOS] !== 0;
    for (let cell = 1; cell < shapes.length && flags === 0; cell++)
      if (isNeeded(cell - 1) && isNeeded(cell))
        planes.push(NAME_PAIRS + pairOf(BUCKETS[shapes[cell - 1]], BUCKETS[shapes[cell]]));
  }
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
  // A path may have a pair in its name or in a folder, which no one plane says.
  const isUnbroken = informed && typos === 0 && !query.paths && roles.every((rule) => rule & SUBSTRING);
  const mayPassOver = informed && (limit < Infinity || maxCost < MAX_COST);
  return {
    groups,
    typos,
    priced,
    padded,
    roles,
    wholeDetails,
    wholeMasks,
    wholePlanes,
    requiredPlanes: isWholeOnly ? wholePlanes : isUnbroken ? listPairPlanes(groups) : [],
    edges: mayPassOver ? drawBoundGraph(groups, typos, priced, query.paths) : [],
    traced: false,
    limit,
    maxCost,
  };
}
