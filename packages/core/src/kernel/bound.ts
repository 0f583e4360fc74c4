// What the index alone can tell: which items may match, and the least that each of them can cost.
import { EDGE_STRIDE, ENTRY_NODE, EXIT_NODE, type Job, MAX_NODES, SEGMENT_ITEMS, type Shelf } from './job.js';
import { FOLDER_HOLDS, LENGTHS, lengthClass, NAME_HOLDS } from './planes.js';
import type { Segment, SegmentIndex } from './segment.js';
import { NOT_WHOLE, STEP } from './weights.js';

/** Bounds stop here, which keeps them true: they can only be too low. */
export const MAX_BOUND = 254;

const found = /* @__PURE__ */ new Uint16Array(SEGMENT_ITEMS);

export function listCandidates({ segment, removed }: Shelf<Segment>, job: Job): Uint16Array {
  const { count, index } = segment;
  const required = index ? job.required : [];
  const { words, planes } = index ?? { words: found, planes: found };
  let size = 0;
  for (let word = 0; word * 32 < count; word++) {
    // The items that lack none of the buckets so far, at most one, and at most two.
    let none = (count - word * 32 < 32 ? (1 << count) - 1 : -1) & ~(removed ? removed[word] : 0);
    let one = job.typos > 0 ? none : 0;
    let two = job.typos > 1 ? none : 0;
    for (let at = 0; at < required.length && (none | one | two) !== 0; at++) {
      const holds = words[planes[NAME_HOLDS + required[at]] + word] | words[planes[FOLDER_HOLDS + required[at]] + word];
      if (job.typos > 1) two = (two & holds) | one;
      if (job.typos > 0) one = (one & holds) | none;
      none &= holds;
    }
    for (let bits = none | one | two; bits !== 0; bits &= bits - 1)
      found[size++] = word * 32 + 31 - Math.clz32(bits & -bits);
  }
  return found.slice(0, size);
}

/** Candidates go through the graph this many at a time, an edge at a time. */
const LANES = 512;
const lanes = /* @__PURE__ */ new Uint8Array(MAX_NODES * LANES);
const reached = /* @__PURE__ */ new Uint8Array(MAX_NODES);
const tolls = /* @__PURE__ */ new Int32Array(8).fill(255);

function crossEdge(
  index: SegmentIndex,
  edges: number[],
  edge: number,
  items: Uint16Array,
  first: number,
  count: number,
): void {
  const { words, planes } = index;
  const from = edges[edge] * LANES;
  const to = edges[edge + 1] * LANES;
  const gate = planes[edges[edge + 2]];
  const good = planes[edges[edge + 4]];
  const best = planes[edges[edge + 6]];
  if (gate === 0 || !reached[edges[edge]]) return;
  if (!reached[edges[edge + 1]]) lanes.fill(255, to, to + count);
  reached[edges[edge + 1]] = 1;
  tolls[1] = edges[edge + 3];
  tolls[3] = edges[edge + 5];
  tolls[5] = tolls[7] = edges[edge + 7];
  for (let lane = 0; lane < count; lane++) {
    const item = items[first + lane];
    const word = item >> 5;
    const membership =
      ((words[gate + word] >> item) & 1) |
      (((words[good + word] >> item) & 1) << 1) |
      (((words[best + word] >> item) & 1) << 2);
    const saving = lanes[from + lane] + tolls[membership] - lanes[to + lane];
    // The smaller of the two, without a branch that would often be guessed wrong.
    lanes[to + lane] += saving & (saving >> 31);
  }
}

/** For each of `items`, a number of steps that its cost is not below. */
export function boundCandidates(index: SegmentIndex, job: Job, items: Uint16Array): Uint8Array {
  const { words, handicaps } = index;
  const whole = index.planes[LENGTHS + lengthClass(Math.max(0, job.wholeDetails.length - job.typos))];
  const bounds = new Uint8Array(items.length);
  for (let first = 0; first < items.length; first += LANES) {
    const count = Math.min(LANES, items.length - first);
    reached.fill(0);
    reached[ENTRY_NODE] = reached[EXIT_NODE] = 1;
    for (let lane = 0; lane < count; lane++) lanes[ENTRY_NODE * LANES + lane] = handicaps[items[first + lane]];
    lanes.fill(255, EXIT_NODE * LANES, EXIT_NODE * LANES + count);
    for (let edge = 0; edge < job.edges.length; edge += EDGE_STRIDE)
      crossEdge(index, job.edges, edge, items, first, count);
    for (let lane = 0; lane < count; lane++) {
      const item = items[first + lane];
      if ((words[whole + (item >> 5)] >> item) & 1) continue;
      bounds[first + lane] = Math.min(MAX_BOUND, lanes[EXIT_NODE * LANES + lane] + ((NOT_WHOLE / STEP) | 0));
    }
  }
  return bounds;
}
