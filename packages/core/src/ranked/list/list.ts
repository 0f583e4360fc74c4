import { checkList } from '../../calls/arguments.js';
import { type RankKernel, SEGMENT_ITEMS } from '../../kernel/contract/job.js';
import { utf8Length } from '../../unicode/code-points.js';
import { type Entry, lengthOf, type ReadEntry, textsOf } from './entries.js';
import type { Scheme } from './packer.js';
import { absorbs, type Batch, buildPages, indexAt, isRemoved, joinBatches, type Page } from './pages.js';

const MAX_BYTES = 2 ** 31;
/** Long texts count as many items towards a page, so that if memory runs out it is `add` that fails. */
const LENGTH_PER_ITEM = 256;

function countBytes(batch: Batch<unknown>): number {
  let total = 0;
  for (const entry of batch.entries) for (const text of textsOf(entry)) total += utf8Length(text);
  return total;
}

/** The items of a Finder: adding, removing, and keeping pages few and full. */
export class List<T> {
  size = 0;
  private pages: Page<T>[] = [];
  /** Small additions wait here until a search needs them or they fill a page. */
  private waiting: Batch<T>[] = [];
  private waitingBulk = 0;
  private nextIndex = 0;
  /** The text in the list, in UTF-16 units; and in bytes, which are counted only once they could be near the limit. */
  private length = 0;
  private bytes: number | undefined;

  constructor(
    private readonly kernel: RankKernel,
    private readonly scheme: Scheme,
    private readonly readEntry: ReadEntry<T>,
    private readonly indexed: boolean,
  ) {}

  add(source: Iterable<T>): void {
    checkList('items', source);
    const items = Array.from(source);
    let entries = items as Entry[];
    let length = 0;
    for (let at = 0; at < items.length; at++) {
      const entry = this.readEntry(items[at], this.nextIndex + at);
      if (entry !== items[at] && entries === items) entries = entries.slice();
      if (entries !== items) entries[at] = entry;
      length += lengthOf(entry);
    }
    if (items.length === 0) return;
    // Users' code has run by now, and may itself have added items. Nothing changes until nothing more can fail.
    const batch = { items, entries, indexes: this.nextIndex };
    const bytes = this.checkRoom(batch, length);
    const bulk = items.length + length / LENGTH_PER_ITEM;
    if (this.waitingBulk + bulk >= SEGMENT_ITEMS || this.size === 0) this.seal([...this.waiting, batch]);
    else {
      this.waiting.push(batch);
      this.waitingBulk += bulk;
    }
    this.size += items.length;
    this.nextIndex += items.length;
    this.length += length;
    this.bytes = bytes;
  }

  remove(predicate: (item: T, index: number) => boolean): number {
    const doomed: number[] = [];
    for (const page of this.snapshot()) {
      for (let slot = 0; slot < page.items.length; slot++) {
        if (!isRemoved(page, slot) && predicate(page.items[slot], indexAt(page, slot)))
          doomed.push(indexAt(page, slot));
      }
    }
    // The predicate may have changed the list, so its verdicts are applied by index to the pages as they are now.
    return doomed.length > 0 ? this.removeIndexes(doomed) : 0;
  }

  snapshot(): Page<T>[] {
    if (this.waiting.length > 0) this.seal(this.waiting);
    return this.pages;
  }

  private checkRoom(batch: Batch<T>, length: number): number | undefined {
    if (3 * (this.length + length) <= MAX_BYTES) return undefined;
    let bytes = this.length + length;
    if (bytes <= MAX_BYTES) {
      bytes = (this.bytes ?? countBytes(joinBatches([...this.pages, ...this.waiting]))) + countBytes(batch);
    }
    if (bytes > MAX_BYTES)
      throw new RangeError(`items must keep a Finder within 2 GiB of text, but would make it at least ${bytes} bytes`);
    return bytes;
  }

  private build(parts: Batch<T>[]): Page<T>[] {
    return parts.length === 0 ? [] : buildPages(this.kernel, this.scheme, joinBatches(parts), this.indexed);
  }

  private seal(batches: Batch<T>[]): void {
    let size = batches.reduce((sum, batch) => sum + batch.items.length, 0);
    let kept = this.pages.length;
    while (kept > 0 && absorbs(this.pages[kept - 1], size)) size += this.pages[--kept].size;
    this.pages = [...this.pages.slice(0, kept), ...this.build([...this.pages.slice(kept), ...batches])];
    this.waiting = [];
    this.waitingBulk = 0;
  }

  private removeIndexes(doomed: number[]): number {
    let next = 0;
    let count = 0;
    let freed = 0;
    const marked = this.snapshot().map((page) => {
      if (!(doomed[next] <= indexAt(page, page.items.length - 1))) return page;
      const removed = page.removed?.slice() ?? new Int32Array(SEGMENT_ITEMS / 32);
      let { size, length } = page;
      for (let slot = 0; slot < page.items.length; slot++) {
        while (doomed[next] < indexAt(page, slot)) next++;
        if (doomed[next] !== indexAt(page, slot) || isRemoved(page, slot)) continue;
        removed[slot >> 5] |= 1 << slot;
        size--;
        length -= lengthOf(page.entries[slot]);
      }
      count += page.size - size;
      freed += page.length - length;
      return { ...page, removed, size, length };
    });
    this.pages = this.compact(marked);
    this.size -= count;
    this.length -= freed;
    this.bytes = undefined;
    return count;
  }

  /** Rebuilds each run of pages that have lost a quarter of their items or of their text. */
  private compact(pages: Page<T>[]): Page<T>[] {
    const result: Page<T>[][] = [];
    let worn: Page<T>[] = [];
    for (const page of pages) {
      if (4 * page.size <= 3 * page.items.length || 4 * page.length < 3 * page.builtLength) worn.push(page);
      else {
        result.push(this.build(worn), [page]);
        worn = [];
      }
    }
    return [...result.flat(), ...this.build(worn)];
  }
}
