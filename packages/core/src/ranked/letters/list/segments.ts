// A list is kept as segments, each with a kernel segment. Neither a segment nor an array of segments is ever changed, so a search
// that holds one sees the list as it was, whatever is added or removed meanwhile.
import { bisect } from '../../../arrays/bisect.js';
import { runToEnd, type Work } from '../../../calls/slices.js';
import { type LiveSegment, type Pack, type RankKernel, SEGMENT_ITEMS } from '../../../kernel/contract/job.js';
import type { Scheme } from '../../api/options.js';
import { LENGTH_PER_PAUSE } from '../../api/way.js';
import { type Batch, type Entry, indexAt, lengthOf } from '../../items/entries.js';
import { Packer } from './packer.js';

export interface ListSegment<T> extends Batch<T>, LiveSegment<unknown> {
  /** How many items are not removed. */
  size: number;
  /** The length of their text, in UTF-16 units, now and when the segment was built. */
  length: number;
  builtLength: number;
}

/** An updated item. It is marked as removed in its segment, and waits until that is rebuilt. */
export interface Patch<T> {
  item: T;
  entry: Entry;
}

/** A segment ends early once it has this much text, which keeps offsets small and rebuilding it quick. */
const SEGMENT_LENGTH = 1 << 23;
/** The same where the thread must not be kept waiting, since the C++ indexes a segment in one go. */
const BRIEF_SEGMENT_LENGTH = 1 << 20;
/** Up to this many items at once, memory matters less than the speed that a fuller index buys. */
const ROOMY_ITEMS = 2_000_000;
/** Strings are encoded this many at a time: enough to repay the call, and few enough that most runs are all ASCII. */
const RUN = 32;

/** The slot of the item with this index, removed or not, or -1. */
export function findSlot(batch: Batch<unknown>, index: number): number {
  const slot = bisect(batch.items.length - 1, (at) => indexAt(batch, at) < index);
  return indexAt(batch, slot) === index ? slot : -1;
}

export function isRemoved(segment: ListSegment<unknown>, slot: number): boolean {
  return segment.removed !== undefined && ((segment.removed[slot >> 5] >> slot) & 1) === 1;
}

function addRuns(packer: Packer, texts: string[], from: number, to: number): void {
  for (let at = from; at < to; at += RUN) packer.addStrings(texts, at, Math.min(at + RUN, to));
}

function addEntries(packer: Packer, entries: Entry[], from: number, to: number): void {
  for (let item = from; item < to; item++) {
    packer.addEntry(entries[item]);
    packer.firstTexts[item + 1] = packer.textCount;
  }
}

function* packEntries(
  packer: Packer,
  scheme: Scheme,
  { items, entries, length, size }: ListSegment<unknown>,
): Work<Pack> {
  packer.reset(scheme).reserve(Math.min(length, SEGMENT_LENGTH), size);
  const step = RUN * Math.ceil((LENGTH_PER_PAUSE * size) / (length + 1) / RUN);
  if (entries === items || entries.every((entry) => typeof entry === 'string')) {
    // Only its last text can take a segment far past its length, and that one is not worth joining to others.
    const joined = length < SEGMENT_LENGTH ? size : size - 1;
    for (let from = 0; from < joined; from += step, yield)
      addRuns(packer, entries as string[], from, Math.min(from + step, joined));
    if (joined < size) packer.addText(entries[joined] as string, 0);
  } else {
    packer.firstTexts = new Int32Array(size + 1);
    for (let from = 0; from < size; from += step, yield) addEntries(packer, entries, from, Math.min(from + step, size));
    // The kernel has a quicker way for items of one text each.
    if (packer.textCount === size) packer.firstTexts = new Int32Array(0);
  }
  return packer.finish();
}

function cutSegment<T>(batch: Batch<T>, from: number, most = SEGMENT_LENGTH): ListSegment<T> {
  let to = from;
  let length = 0;
  for (const end = Math.min(batch.items.length, from + SEGMENT_ITEMS); to < end && length < most; to++) {
    const entry = batch.entries[to];
    length += typeof entry === 'string' ? entry.length : lengthOf(entry);
  }
  const items = batch.items.slice(from, to);
  const areOwnEntries = batch.entries === batch.items || items.every((item, at) => item === batch.entries[from + at]);
  const entries = areOwnEntries ? (items as Entry[]) : batch.entries.slice(from, to);
  const gapless = indexAt(batch, to - 1) - indexAt(batch, from) === to - 1 - from;
  const indexes = gapless ? indexAt(batch, from) : (batch.indexes as number[]).slice(from, to);
  return {
    items,
    entries,
    indexes,
    size: items.length,
    length,
    builtLength: length,
    data: undefined,
    removed: undefined,
  };
}

/** `search` packs a short list at every call, and new arrays would be a good part of its time. */
let sparePacker: Packer | undefined;
const LARGEST_SPARE = 1 << 18;

/** Each segment is packed as soon as it is cut, while its strings are still in the cache. */
function* packSegments<T>(batch: Batch<T>, scheme: Scheme, segments: ListSegment<T>[]): Generator<Pack> {
  const packer = sparePacker ?? new Packer();
  sparePacker = undefined;
  packer.compact = batch.items.length > ROOMY_ITEMS;
  for (let from = 0; from < batch.items.length; ) {
    const segment = cutSegment(batch, from);
    segments.push(segment);
    from += segment.size;
    yield runToEnd(packEntries(packer, scheme, segment));
  }
  if (packer.shapes.length + packer.texts.length <= LARGEST_SPARE) sparePacker = packer;
}

export function buildSegments<T>(
  kernel: RankKernel,
  scheme: Scheme,
  batch: Batch<T>,
  indexed: boolean,
): ListSegment<T>[] {
  const segments: ListSegment<T>[] = [];
  const made = kernel.createSegments(packSegments(batch, scheme, segments), batch.items.length, indexed);
  for (const [at, segment] of segments.entries()) segment.data = made[at];
  return segments;
}

/** As `buildSegments`, with chances to pause. */
export function* buildSegmentsLater<T>(
  kernel: RankKernel,
  scheme: Scheme,
  batch: Batch<T>,
  indexed: boolean,
): Work<ListSegment<T>[]> {
  const segments: ListSegment<T>[] = [];
  for (let from = 0; from < batch.items.length; from += segments[segments.length - 1].size) {
    const segment = cutSegment(batch, from, BRIEF_SEGMENT_LENGTH);
    const pack = yield* packEntries(new Packer(), scheme, segment);
    segment.data = kernel.createSegmentLater
      ? yield* kernel.createSegmentLater(pack, indexed)
      : kernel.createSegments([pack], segment.size, indexed)[0];
    segments.push(segment);
    yield;
  }
  return segments;
}

/** The items of `parts` that are not removed, with the patched ones in their places. */
export function joinBatches<T>(parts: (Batch<T> | ListSegment<T>)[], patches: Map<number, Patch<T>>): Batch<T> {
  if (parts.length === 1 && !('data' in parts[0])) return parts[0];
  const items: T[] = [];
  const entries = patches.size === 0 && parts.every((part) => part.entries === part.items) ? (items as Entry[]) : [];
  const indexes: number[] = [];
  for (const part of parts) {
    for (let slot = 0; slot < part.items.length; slot++) {
      const removed = 'data' in part && isRemoved(part, slot);
      const patch = removed ? patches.get(indexAt(part, slot)) : undefined;
      if (removed && !patch) continue;
      items.push(patch ? patch.item : part.items[slot]);
      if (entries !== items) entries.push(patch ? patch.entry : part.entries[slot]);
      indexes.push(indexAt(part, slot));
    }
  }
  return { items, entries, indexes };
}

/** As `joinBatches`, for one part at a time. */
export function* joinEach<T>(
  parts: (Batch<T> | ListSegment<T>)[],
  patches: Map<number, Patch<T>>,
): Generator<Batch<T>> {
  for (const part of parts) yield joinBatches([part], patches);
}

/** A copy of the segment without these slots, which it must still have. */
export function withoutSlots<T>(segment: ListSegment<T>, slots: number[]): ListSegment<T> {
  const removed = segment.removed?.slice() ?? new Int32Array(2 * ((segment.items.length + 63) >> 6));
  let { length } = segment;
  for (const slot of slots) {
    removed[slot >> 5] |= 1 << slot;
    length -= lengthOf(segment.entries[slot]);
  }
  return { ...segment, removed, size: segment.size - slots.length, length };
}

/** Whether it has lost a quarter of its items or of their text. */
export function isWorn(segment: ListSegment<unknown>): boolean {
  return 4 * segment.size <= 3 * segment.items.length || 4 * segment.length < 3 * segment.builtLength;
}

/** Whether a segment should be rebuilt together with the `size` items after it. Each rebuild grows it by half or more. */
export function absorbs(segment: ListSegment<unknown>, size: number): boolean {
  return segment.size <= 2 * size && segment.size <= SEGMENT_ITEMS / 2 && segment.length < SEGMENT_LENGTH / 2;
}
