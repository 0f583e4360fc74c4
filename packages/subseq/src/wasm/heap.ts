// Which segments are in the module's memory.
//
// That memory never shrinks, and nothing says in time that a Finder has been dropped. So it is only a cache. A segment
// that has not been used for long is parked in an array of its own, which the runtime collects like any other, and
// comes back if it is searched after all.
import { PACK_STRIDE, type Pack } from '@subseq/core/internal';
import { Instance } from './instance.js';

interface Block {
  /** Where it is, or was before it was parked. Its pointers are relative to that. */
  address: number;
  size: number;
  parked: Uint8Array | undefined;
  lastUse: number;
}

/** The heap holds the block alone, so it can be told when this is collected. */
export interface Segment {
  readonly block: Block;
  readonly items: number;
}

const LEAST_BUDGET = 16 << 20;
/** Of the 4 GiB that can be addressed, the rest is left for the work. */
const MOST_BUDGET = 2 ** 31;
const MOST_GROWTH = 1 << 28;

export class Heap {
  private instance: Instance | undefined;
  private readonly resident = new Set<Block>();
  private used = 0;
  /** Twice what one call has needed, so that two large lists can be searched in turn. */
  private budget = LEAST_BUDGET;
  private clock = 0;
  private readonly watcher =
    typeof FinalizationRegistry === 'undefined'
      ? undefined
      : new FinalizationRegistry<Block>((block) => this.forget(block));

  constructor(private readonly module: object) {
    this.instance = new Instance(module);
  }

  /** The kernel traps when memory runs out, and cannot go on after that. The work is tried again in an empty instance. */
  use<T>(work: (instance: Instance) => T): T {
    for (let tries = 1; ; tries++) {
      try {
        this.instance ??= new Instance(this.module);
        return work(this.instance);
      } catch (cause) {
        this.close();
        if (tries === 2) throw new RangeError('there is not enough memory for WebAssembly', { cause });
      }
    }
  }

  /** `batch` is the size of the segments that have been made for the same call. */
  create(pack: Pack, indexed: boolean, batch: number): Segment {
    const { shapes, details, texts, firstTexts, paths } = pack;
    const items = firstTexts.length > 0 ? firstTexts.length - 1 : texts.length / PACK_STRIDE;
    const block = this.use((instance) => {
      const room = instance.view().length;
      const arrays = instance.post([shapes, details, texts, firstTexts]);
      const made = instance.readSpan(instance.exports.createSegment(arrays, paths, pack.compact, indexed));
      if (!made.address) throw new RangeError('a segment has no room');
      // V8 collects the heap each time that a large memory grows, so it grows by much at once.
      if (batch > 0 && instance.view().length > room)
        instance.exports.release(instance.exports.allocate(Math.min(batch, MOST_GROWTH)));
      return { address: made.address, size: made.size, parked: undefined, lastUse: ++this.clock };
    });
    const segment = { block, items };
    this.adopt(segment);
    this.trim(batch + block.size);
    return segment;
  }

  /** Brings in the first of the segments and as many more as there is room for, within `use`. Gives their addresses. */
  admit(instance: Instance, segments: Segment[]): number[] {
    const addresses: number[] = [];
    let size = 0;
    this.clock++;
    for (const segment of segments) {
      const { block } = segment;
      if (addresses.length > 0 && size + block.size > MOST_BUDGET / 2) break;
      if (block.parked && !this.unpark(instance, segment, block.parked)) break;
      block.lastUse = this.clock;
      addresses.push(block.address);
      size += block.size;
    }
    if (addresses.length === 0 && segments.length > 0) throw new RangeError('a segment has no room');
    this.trim(size);
    return addresses;
  }

  /** Says that so many bytes of segments are about to be used, one after another. */
  expect(size: number): void {
    this.budget = Math.max(this.budget, Math.min(2 * size, MOST_BUDGET));
  }

  private adopt(segment: Segment): void {
    this.resident.add(segment.block);
    this.used += segment.block.size;
    this.watcher?.register(segment, segment.block, segment.block);
  }

  private unpark(instance: Instance, segment: Segment, bytes: Uint8Array): boolean {
    const { block } = segment;
    const address = instance.exports.allocate(block.size) >>> 0;
    if (!address) return false;
    instance.view().set(bytes, address);
    instance.exports.relocate(address, block.address);
    block.address = address;
    block.parked = undefined;
    this.adopt(segment);
    return true;
  }

  private park(instance: Instance, block: Block): void {
    block.parked = instance.view().slice(block.address, block.address + block.size);
    // The watcher would keep the parked bytes alive.
    this.watcher?.unregister(block);
    this.resident.delete(block);
    this.used -= block.size;
  }

  /** It parks a quarter of the budget at a time, which spreads the cost of sorting. */
  private trim(needed: number): void {
    this.expect(needed);
    const { instance } = this;
    if (this.used <= this.budget || !instance) return;
    for (const block of [...this.resident].sort((a, b) => a.lastUse - b.lastUse)) {
      if (this.used <= 0.75 * this.budget || block.lastUse === this.clock) break;
      this.park(instance, block);
      instance.exports.release(block.address);
    }
  }

  /** Leaves the instance to be collected, which is the only way to give its memory back. */
  private close(): void {
    for (const block of this.resident) this.park(this.instance as Instance, block);
    this.instance = undefined;
    this.budget = LEAST_BUDGET;
  }

  private forget(block: Block): void {
    if (!this.instance || !this.resident.delete(block)) return;
    this.used -= block.size;
    this.instance.exports.release(block.address);
    if (this.instance.view().length > 2 * LEAST_BUDGET + 8 * this.used) this.close();
  }
}
