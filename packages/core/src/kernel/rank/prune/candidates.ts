// Which items may match, by the index alone, 32 items at a time.
import {
  type Cells,
  isRequired,
  type Job,
  type LiveSegment,
  MAX_TYPOS,
  SEGMENT_ITEMS,
  SEGMENT_WORDS,
} from '../../contract/job.js';
import { BUCKETS, FOLDER_HOLDS, NAME_HOLDS, ZONE_COUNT } from '../../contract/planes.js';
import type { Segment, SegmentIndex } from '../index/segment.js';

/** Some of a segment's items: the numbers of the words that have any, and those words. */
export interface ItemSet {
  places: Int32Array;
  bits: Int32Array;
}

const places = /* @__PURE__ */ new Int32Array(SEGMENT_WORDS);
const bits = /* @__PURE__ */ new Int32Array(SEGMENT_WORDS);
/** For each word, the items that hold the cells so far, with at most so many dropped, by the end of each zone. */
const reached = /* @__PURE__ */ new Int32Array((MAX_TYPOS + 1) * ZONE_COUNT);

/**
 * Narrows the first `size` of `places` and `bits` to the items in plane `one` or `orOne`, and also in `other` or
 * `orOther`. Returns how many are left.
 */
function keepHolders(
  { words, planes }: SegmentIndex,
  one: number,
  orOne: number,
  other: number,
  orOther: number,
  size: number,
): number {
  const inOne = planes[one];
  const orInOne = planes[orOne];
  const inOther = planes[other];
  const orInOther = planes[orOther];
  let kept = 0;
  for (let at = 0; at < size; at++) {
    const place = places[at];
    const left =
      bits[at] & (words[inOne + place] | words[orInOne + place]) & (words[inOther + place] | words[orInOther + place]);
    places[kept] = place;
    bits[kept] = left;
    kept += (left | -left) >>> 31;
  }
  return kept;
}

/** Keeps the items that hold every cell, in any order. Two cells in each pass is quicker than a pass for each. */
function keepHoldersOfAll(index: SegmentIndex, { shapes }: Cells, size: number): number {
  let left = size;
  for (let first = 0, last = shapes.length - 1; first <= last; first++, last--) {
    const one = BUCKETS[shapes[first]];
    const other = BUCKETS[shapes[last]];
    left = keepHolders(index, NAME_HOLDS + one, FOLDER_HOLDS + one, NAME_HOLDS + other, FOLDER_HOLDS + other, left);
  }
  return left;
}

/** Where the plane starts for each cell in each zone. */
function listZonePlanes({ planes, zones }: SegmentIndex, term: Cells): number[] {
  const starts: number[] = [];
  for (const shape of term.shapes) for (const zone of zones) starts.push(planes[zone + BUCKETS[shape]]);
  return starts;
}

/**
 * Clears the items whose zones cannot hold the term in order, with `typos` of its cells dropped. A cell must be in the
 * same zone as the one before, or in a later one. For `fb` and one item, in three zones:
 *
 *                 b a | r _ | f o
 *   holds f        0     0     1
 *   f so far       0     0     1     from the first zone that holds it on
 *   holds b        1     0     0
 *   fb so far      0     0     0     from the first zone that has both of the above: none
 */
function keepInOrder(index: SegmentIndex, term: Cells, typos: number, set: ItemSet): void {
  const starts = listZonePlanes(index, term);
  const { words } = index;
  const width = index.zones.length;
  const last = (typos + 1) * width - 1;
  for (let at = 0; at < set.places.length; at++) {
    const place = set.places[at];
    for (let state = 0; state <= last; state++) reached[state] = set.bits[at];
    for (let cell = 0; cell < starts.length && reached[last] !== 0; cell += width) {
      for (let row = typos * width; row >= 0; row -= width) {
        for (let zone = 0, sofar = 0; zone < width; zone++) {
          sofar |= reached[row + zone] & words[starts[cell + zone] + place];
          reached[row + zone] = row > 0 ? sofar | reached[row - width + zone] : sofar;
        }
      }
    }
    set.bits[at] = reached[last];
  }
}

/** The usual case of `keepInOrder`, six zones and no typos, with the state in registers. */
function keepInSixZones(index: SegmentIndex, term: Cells, set: ItemSet): void {
  const starts = listZonePlanes(index, term);
  const { words } = index;
  for (let at = 0; at < set.places.length; at++) {
    const place = set.places[at];
    let sixth = set.bits[at];
    for (
      let cell = 0, first = sixth, second = sixth, third = sixth, fourth = sixth, fifth = sixth;
      cell < starts.length && sixth !== 0;
      cell += 6
    ) {
      first &= words[starts[cell] + place];
      second = first | (second & words[starts[cell + 1] + place]);
      third = second | (third & words[starts[cell + 2] + place]);
      fourth = third | (fourth & words[starts[cell + 3] + place]);
      fifth = fourth | (fifth & words[starts[cell + 4] + place]);
      sixth = fifth | (sixth & words[starts[cell + 5] + place]);
    }
    set.bits[at] = sixth;
  }
}

/** The terms that every candidate must hold, with so many typos at most. */
function listNeeded(job: Job): { cells: Cells; typos: number }[] {
  const required = job.padded ? [] : job.groups.filter(isRequired);
  return required.map(([term]) => ({ cells: term.needed, typos: Math.min(job.typos, term.allowance) }));
}

/** Narrows the candidates by the order of the terms that may have no typo, which `findCandidates` has not checked. */
export function checkOrder(index: SegmentIndex | undefined, job: Job, set: ItemSet): ItemSet {
  for (const { cells, typos } of listNeeded(job)) {
    if (!index || cells.shapes.length < 2 || typos > 0) continue;
    if (index.zones.length === 6) keepInSixZones(index, cells, set);
    else keepInOrder(index, cells, 0, set);
  }
  return set;
}

/** The items that hold each term's cells. Their order is checked only for a term that may have typos. */
export function findCandidates({ data: { count, index }, removed }: LiveSegment<Segment>, job: Job): ItemSet {
  let size = (count + 31) >> 5;
  for (let place = 0; place < size; place++) {
    places[place] = place;
    bits[place] = removed ? ~removed[place] : -1;
  }
  if (count & 31) bits[size - 1] &= (1 << count) - 1;
  const needed = listNeeded(job);
  if (index) {
    for (const plane of job.requiredPlanes) size = keepHolders(index, plane, plane, plane, plane, size);
    for (const { cells, typos } of needed) if (typos === 0) size = keepHoldersOfAll(index, cells, size);
  }
  const set = { places: places.slice(0, size), bits: bits.slice(0, size) };
  for (const { cells, typos } of needed) if (index && typos > 0) keepInOrder(index, cells, typos, set);
  return set;
}

const listed = /* @__PURE__ */ new Uint16Array(SEGMENT_ITEMS);

/** With `baseCosts`, only the items whose base cost is at most `most`. */
export function listItems(set: ItemSet, baseCosts?: Uint8Array, most = 0): Uint16Array {
  let size = 0;
  for (let at = 0; at < set.places.length; at++) {
    for (let left = set.bits[at]; left !== 0; left &= left - 1) {
      const item = set.places[at] * 32 + 31 - Math.clz32(left & -left);
      listed[size] = item;
      size += baseCosts ? (baseCosts[item] - most - 1) >>> 31 : 1;
    }
  }
  return listed.slice(0, size);
}
