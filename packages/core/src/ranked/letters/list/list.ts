import { bisect } from '../../../arrays/bisect.js';
import type { Work } from '../../../calls/slices.js';
import { type RankKernel, SEGMENT_ITEMS } from '../../../kernel/contract/job.js';
import { utf8Length } from '../../../unicode/code-points.js';
import type { Scheme } from '../../api/options.js';
import type { ItemIndex } from '../../api/way.js';
import { type Batch, type Entry, indexAt, lengthOf, textsOf } from '../../items/entries.js';
import {
  absorbs,
  buildSegments,
  buildSegmentsLater,
  findSlot,
  isRemoved,
  isWorn,
  joinBatches,
  joinEach,
  type ListSegment,
  type Patch,
  withoutSlots,
} from './segments.js';
import type { Snapshot } from './snapshot.js';

const MAX_BYTES = 2 ** 31;
/** Long texts count as many items towards a segment, so that if memory runs out it is `add` that fails. */
const LENGTH_PER_ITEM = 256;
/** With more waiting, the next few items could fill a segment, which `add` would then build in one go. */
const NEARLY_FULL = 0.85 * SEGMENT_ITEMS;
/** A search reads updated items without an index, so it first returns them to their segments if there are more. */
const MAX_SEARCHED_PATCHES = 1024;
/** Between searches they may pile up to this share of the list, which makes rebuilding rare. */
const ITEMS_PER_PATCH = 16;

function countBytes(entries: Entry[]): number {
  let total = 0;
  for (const entry of entries) for (const text of textsOf(entry)) total += utf8Length(text);
  return total;
}

function lastIndexOf(segment: ListSegment<unknown>): number {
  return indexAt(segment, segment.items.length - 1);
}

/** The index by letters: adding, updating, removing, and keeping segments few and full. */
export class List<T> implements ItemIndex<T> {
  size = 0;
  /** Whether a spelling has ever written one of its texts in another way. */
  hasRespellings = false;
  private segments: ListSegment<T>[] = [];
  /** Small additions wait here until a search needs them or they fill a segment. */
  private waiting: Batch<T>[] = [];
  private waitingBulk = 0;
  private readonly patches = new Map<number, Patch<T>>();
  /** The patches as segments, if a search has needed them since they last changed. */
  private patched: ListSegment<T>[] | undefined;
  /** The text in the list, in UTF-16 units; and in bytes, which are counted only once they could be near the limit. */
  private length = 0;
  private bytes: number | undefined;

  constructor(
    private readonly kernel: RankKernel,
    private readonly scheme: Scheme,
    readonly indexed: boolean,
  ) {}

  has(index: number): boolean {
    return this.entryOf(index) !== undefined;
  }

  add(batch: Batch<T>): void {
    const { items, entries } = batch;
    let length = 0;
    for (let at = 0; at < entries.length; at++) {
      const entry = entries[at];
      // A call for each string would be slow, since most lists are added before the engine has compiled this.
      length += typeof entry === 'string' ? entry.length : this.measure(entry);
    }
    const bytes = this.checkRoom(entries, length, []);
    const bulk = items.length + length / LENGTH_PER_ITEM;
    if (this.waitingBulk + bulk >= SEGMENT_ITEMS || this.size === 0) this.seal([...this.waiting, batch]);
    else {
      this.waiting.push(batch);
      this.waitingBulk += bulk;
    }
    this.size += items.length;
    this.length += length;
    this.bytes = bytes;
  }

  update(index: number, item: T, entry: Entry): void {
    const old = this.entryOf(index) as Entry;
    const growth = this.measure(entry) - lengthOf(old);
    const bytes = this.checkRoom([entry], growth, [old]);
    if (this.patches.size > MAX_SEARCHED_PATCHES + this.size / ITEMS_PER_PATCH) this.settlePatches(0);
    // A long text goes to its segment at once, so that no search has to read it again or fail for it.
    this.change([index], { item, entry }, lengthOf(entry) > LENGTH_PER_ITEM * MAX_SEARCHED_PATCHES);
    this.length += growth;
    this.bytes = bytes;
  }

  remove(indexes: number[]): void {
    const freed = indexes.reduce((sum, index) => sum + lengthOf(this.entryOf(index) as Entry), 0);
    this.change(indexes, undefined, false);
    this.size -= indexes.length;
    this.length -= freed;
    this.bytes = undefined;
  }

  contents(): Iterable<Batch<T>> {
    return joinEach([...this.segments, ...this.waiting], new Map(this.patches));
  }

  *settle(isFinal: boolean): Work<void> {
    if (this.waiting.length === 0 || (!isFinal && this.waitingBulk < NEARLY_FULL)) return;
    const { segments, waiting, waitingBulk } = this;
    const [kept, count] = [this.countKept(waiting), waiting.length];
    const batch = joinBatches([...segments.slice(kept), ...waiting], this.patches);
    const built = yield* buildSegmentsLater(this.kernel, this.scheme, batch, this.indexed);
    // A search or an edit during a pause has sealed these batches itself.
    if (this.segments !== segments) return;
    this.adopt([...segments.slice(0, kept), ...built]);
    this.waiting = waiting.slice(count);
    this.waitingBulk -= waitingBulk;
  }

  snapshot(): Snapshot<T> {
    if (this.waiting.length > 0) this.seal(this.waiting);
    if (this.patches.size > MAX_SEARCHED_PATCHES) this.settlePatches(0.75 * MAX_SEARCHED_PATCHES);
    if (this.patches.size === 0) return [this.segments];
    if (!this.patched) {
      const indexes = [...this.patches.keys()].sort((a, b) => a - b);
      const patches = indexes.map((index) => this.patches.get(index) as Patch<T>);
      const batch = { items: patches.map(({ item }) => item), entries: patches.map(({ entry }) => entry), indexes };
      this.patched = buildSegments(this.kernel, this.scheme, batch, false);
    }
    return [this.segments, this.patched];
  }

  /** Takes note of an entry that is about to come in, and returns its length. */
  private measure(entry: Entry): number {
    if (typeof entry === 'string') return entry.length;
    this.hasRespellings ||= entry.some((field) => field.respelling);
    return lengthOf(entry);
  }

  /** The number of the one segment that could hold the index. */
  private findSegment(index: number): number {
    return bisect(this.segments.length - 1, (at) => lastIndexOf(this.segments[at]) < index);
  }

  private entryOf(index: number): Entry | undefined {
    if (this.waiting.length > 0) this.seal(this.waiting);
    const segment: ListSegment<T> | undefined = this.segments[this.findSegment(index)];
    const slot = segment ? findSlot(segment, index) : -1;
    if (slot < 0) return undefined;
    return isRemoved(segment, slot) ? this.patches.get(index)?.entry : segment.entries[slot];
  }

  private checkRoom(added: Entry[], growth: number, replaced: Entry[]): number | undefined {
    if (3 * (this.length + growth) <= MAX_BYTES) return undefined;
    let bytes = this.length + growth;
    if (bytes <= MAX_BYTES) {
      const before = this.bytes ?? countBytes([...this.contents()].flatMap(({ entries }) => entries));
      bytes = before + countBytes(added) - countBytes(replaced);
    }
    if (bytes > MAX_BYTES)
      throw new RangeError(`items must keep a Finder within 2 GiB of text, but would make it at least ${bytes} bytes`);
    return bytes;
  }

  private build(parts: Batch<T>[]): ListSegment<T>[] {
    return parts.length === 0
      ? []
      : buildSegments(this.kernel, this.scheme, joinBatches(parts, this.patches), this.indexed);
  }

  /** Takes these as the segments, and forgets the patches that have been built into them. */
  private adopt(segments: ListSegment<T>[]): void {
    this.segments = segments;
    for (const index of this.patches.keys()) {
      const segment = segments[this.findSegment(index)];
      if (segment.removed && isRemoved(segment, findSlot(segment, index))) continue;
      this.patches.delete(index);
      this.patched = undefined;
    }
  }

  /** How many segments stay as they are when these batches are sealed. The rest are rebuilt with them. */
  private countKept(batches: Batch<T>[]): number {
    let size = batches.reduce((sum, batch) => sum + batch.items.length, 0);
    let kept = this.segments.length;
    while (kept > 0 && absorbs(this.segments[kept - 1], size)) size += this.segments[--kept].size;
    return kept;
  }

  private seal(batches: Batch<T>[]): void {
    const kept = this.countKept(batches);
    this.adopt([...this.segments.slice(0, kept), ...this.build([...this.segments.slice(kept), ...batches])]);
    this.waiting = [];
    this.waitingBulk = 0;
  }

  /** Rebuilds each run of the segments that `isDue` accepts. */
  private rebuild(segments: ListSegment<T>[], isDue: (segment: ListSegment<T>) => boolean): void {
    const result: ListSegment<T>[][] = [];
    let due: ListSegment<T>[] = [];
    for (const segment of segments) {
      if (isDue(segment)) due.push(segment);
      else {
        result.push(this.build(due), [segment]);
        due = [];
      }
    }
    this.adopt([...result.flat(), ...this.build(due)]);
  }

  /** Rebuilds the segments of the oldest patches, until no more than `kept` are left. */
  private settlePatches(kept: number): void {
    for (const index of this.patches.keys()) {
      if (this.patches.size <= kept) break;
      const segment = this.segments[this.findSegment(index)];
      // One at a time, so that the list is never in memory twice.
      this.rebuild(this.segments, (other) => other === segment);
    }
  }

  /** Patches or removes items that are there. If a segment cannot be rebuilt, nothing changes. */
  private change(indexes: number[], patch: Patch<T> | undefined, atOnce: boolean): void {
    const { patches } = this;
    const segments = this.segments.slice();
    const due = new Set<ListSegment<T>>();
    const earlier = patches.size > 0 ? indexes.map((index) => patches.get(index)) : [];
    const setPatch = (index: number, to: Patch<T> | undefined): unknown =>
      to ? patches.set(index, to) : patches.delete(index);
    for (let at = 0; at < indexes.length; ) {
      const number = this.findSegment(indexes[at]);
      const slots: number[] = [];
      for (const last = lastIndexOf(segments[number]); indexes[at] <= last; at++) {
        const slot = findSlot(segments[number], indexes[at]);
        if (!isRemoved(segments[number], slot)) slots.push(slot);
        setPatch(indexes[at], patch);
      }
      if (slots.length > 0) segments[number] = withoutSlots(segments[number], slots);
      if (atOnce || isWorn(segments[number])) due.add(segments[number]);
    }
    if (patch || earlier.some(Boolean)) this.patched = undefined;
    try {
      if (due.size > 0) this.rebuild(segments, (segment) => due.has(segment));
      else this.segments = segments;
    } catch (error) {
      for (const [at, index] of indexes.entries()) setPatch(index, earlier[at]);
      throw error;
    }
  }
}
