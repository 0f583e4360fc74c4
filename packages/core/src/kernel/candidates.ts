// Which items may match, by the index alone, 32 items at a time.
import { type Job, MAX_TYPOS, NEGATED, SEGMENT_ITEMS, type Shelf, type Term } from './job.js';
import { BUCKETS, FOLDER_HOLDS, NAME_HOLDS, ZONE_COUNT } from './planes.js';
import type { Segment, SegmentIndex } from './segment.js';

/** Some of a segment's items: the numbers of the words that have any, and those words. */
export interface ItemSet {
  places: number[];
  bits: number[];
}

const WORDS = SEGMENT_ITEMS / 32;
const places = /* @__PURE__ */ new Int32Array(WORDS);
const bits = /* @__PURE__ */ new Int32Array(WORDS);
/** For each word, the items that hold the cells so far, with at most so many dropped, by the end of each zone. */
const reached = /* @__PURE__ */ new Int32Array((MAX_TYPOS + 1) * ZONE_COUNT);

/** Each of these two narrows the first `size` of `places` and `bits`, and returns how many are left. */
function keepHolders({ words, planes }: SegmentIndex, bucket: number, size: number): number {
  const inName = planes[NAME_HOLDS + bucket];
  const inFolder = planes[FOLDER_HOLDS + bucket];
  let kept = 0;
  for (let at = 0; at < size; at++) {
    const place = places[at];
    const left = bits[at] & (words[inName + place] | words[inFolder + place]);
    places[kept] = place;
    bits[kept] = left;
    kept += (left | -left) >>> 31;
  }
  return kept;
}

function keepInOrder({ words, planes, zones }: SegmentIndex, term: Term, typos: number, size: number): number {
  const starts: number[] = [];
  for (const shape of term.shapes) for (const zone of zones) starts.push(planes[zone + BUCKETS[shape]]);
  const width = zones.length;
  const last = (typos + 1) * width - 1;
  let kept = 0;
  for (let at = 0; at < size; at++) {
    const place = places[at];
    for (let state = 0; state <= last; state++) reached[state] = bits[at];
    for (let cell = 0; cell < starts.length && reached[last] !== 0; cell += width) {
      for (let row = typos * width; row >= 0; row -= width) {
        for (let zone = 0, sofar = 0; zone < width; zone++) {
          sofar |= reached[row + zone] & words[starts[cell + zone] + place];
          reached[row + zone] = row > 0 ? sofar | reached[row - width + zone] : sofar;
        }
      }
    }
    places[kept] = place;
    bits[kept] = reached[last];
    if (reached[last] !== 0) kept++;
  }
  return kept;
}

export function findCandidates({ segment: { count, index }, removed }: Shelf<Segment>, job: Job): ItemSet {
  let size = (count + 31) >> 5;
  for (let place = 0; place < size; place++) {
    places[place] = place;
    bits[place] = removed ? ~removed[place] : -1;
  }
  if (count & 31) bits[size - 1] &= (1 << count) - 1;
  for (const group of job.groups) {
    const term = group[0];
    if (!index || group.length > 1 || term.flags & NEGATED) continue;
    const typos = Math.min(job.typos, term.allowance);
    if (typos === 0) for (const shape of term.shapes) size = keepHolders(index, BUCKETS[shape], size);
    if (term.shapes.length > 2) size = keepInOrder(index, term, typos, size);
  }
  const set: ItemSet = { places: [], bits: [] };
  for (let at = 0; at < size; at++) {
    set.places.push(places[at]);
    set.bits.push(bits[at]);
  }
  return set;
}

const listed = /* @__PURE__ */ new Uint16Array(SEGMENT_ITEMS);

/** With `handicaps`, only the items whose handicap is at most `most`. */
export function listItems(set: ItemSet, handicaps?: Uint8Array, most = 0): Uint16Array {
  let size = 0;
  for (let at = 0; at < set.places.length; at++) {
    for (let left = set.bits[at]; left !== 0; left &= left - 1) {
      const item = set.places[at] * 32 + 31 - Math.clz32(left & -left);
      listed[size] = item;
      size += handicaps ? (handicaps[item] - most - 1) >>> 31 : 1;
    }
  }
  return listed.slice(0, size);
}
