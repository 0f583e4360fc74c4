import type { Cutoff } from '@subseq/core/internal';
import { Copier } from './io/copier.js';
import type { LineSink } from './io/printer.js';

const BLOCK = 0;
const START = 1;
const END = 2;
const FILE = 3;
const RANK = 4;
/** A line's number may not fit one integer. */
const LINE_LOW = 5;
const LINE_HIGH = 6;
const LOW_LINES = 2 ** 30;
const STANDING = 7;
const STRIDE = 8;

/** Keeps copies of the best `limit` lines, without an object for each. */
export class Ranking {
  /** No line of this rank or worse can get in. */
  rankLimit = Infinity;
  private blocks: Buffer[] = [];
  private readonly copier = new Copier();
  private used = 0;
  private records = new Int32Array(STRIDE * 1024);
  private count = 0;
  private worst = 0;

  constructor(
    private readonly limit: number,
    private readonly cutoff: Cutoff | undefined,
  ) {}

  readonly add: LineSink = (bytes, start, end, file, line, rank, standing) => {
    this.cutoff?.note(standing, rank);
    if (rank > this.rankLimit || this.isHidden(rank, standing)) return;
    let block = this.blocks[this.blocks.length - 1];
    if (!block || this.used + end - start > block.length) {
      // Memory that is never written to costs nothing.
      block = Buffer.allocUnsafe(Math.max(this.limit === Infinity ? 1 << 26 : 1 << 18, end - start));
      this.blocks.push(block);
      this.used = 0;
    }
    const at = this.count++ * STRIDE;
    if (at === this.records.length) {
      const grown = new Int32Array(4 * at);
      grown.set(this.records);
      this.records = grown;
    }
    this.copier.copy(bytes, start, end, block, this.used);
    const records = this.records;
    records[at + BLOCK] = this.blocks.length - 1;
    records[at + START] = this.used;
    this.used += end - start;
    records[at + END] = this.used;
    records[at + FILE] = file;
    records[at + LINE_LOW] = line & (LOW_LINES - 1);
    records[at + LINE_HIGH] = line / LOW_LINES;
    records[at + RANK] = rank;
    records[at + STANDING] = standing;
    this.worst = Math.max(this.worst, rank);
    if (this.count > (this.cutoff ? 6 : 2) * this.limit + 1000) this.dropWorst();
  };

  /** Hands on the best lines, best first, and forgets them all. */
  drain(sink: LineSink): void {
    let left = this.limit;
    this.drainWhere(sink, () => left-- > 0);
  }

  private worstKept(standing: number): number {
    return this.cutoff?.worstKept(standing) ?? Infinity;
  }

  private isHidden(rank: number, standing: number): boolean {
    return rank > this.worstKept(standing);
  }

  private drainWhere(sink: LineSink, isWanted: (rank: number, standing: number) => boolean): void {
    const { blocks, records } = this;
    const order = this.sort();
    this.blocks = [];
    this.records = new Int32Array(STRIDE * 1024);
    this.count = this.worst = 0;
    for (let place = 0; place < order.length; place++) {
      const at = order[place] * STRIDE;
      const rank = records[at + RANK];
      const standing = records[at + STANDING];
      if (this.isHidden(rank, standing) || !isWanted(rank, standing)) continue;
      const line = records[at + LINE_HIGH] * LOW_LINES + records[at + LINE_LOW];
      sink(
        blocks[records[at + BLOCK]],
        records[at + START],
        records[at + END],
        records[at + FILE],
        line,
        rank,
        standing,
      );
    }
  }

  /** A later line may hide those of some standings, so each standing keeps its own best. */
  private dropWorst(): void {
    const counts: number[] = [];
    const isSure = (standing: number): boolean => this.worstKept(standing) === Infinity;
    let { rankLimit } = this;
    this.drainWhere(this.add, (rank, standing) => {
      counts[standing] = (counts[standing] ?? 0) + 1;
      if (counts[standing] === this.limit && isSure(standing)) rankLimit = rank;
      return counts[standing] <= this.limit;
    });
    this.rankLimit = rankLimit;
  }

  /** A radix sort by rank. It is stable, so equal lines stay in the order of the input. */
  private sort(): Uint32Array {
    const { records, count } = this;
    let order = new Uint32Array(count);
    for (let at = 0; at < count; at++) order[at] = at;
    for (let shift = 0; this.worst >> shift > 0; shift += 14) {
      const digitOf = (record: number): number => (records[record * STRIDE + RANK] >> shift) & 0x3fff;
      const starts = new Uint32Array(0x4001);
      for (let at = 0; at < count; at++) starts[digitOf(at) + 1]++;
      for (let digit = 1; digit < starts.length; digit++) starts[digit] += starts[digit - 1];
      const sorted = new Uint32Array(count);
      for (let at = 0; at < count; at++) sorted[starts[digitOf(order[at])]++] = order[at];
      order = sorted;
    }
    return order;
  }
}
