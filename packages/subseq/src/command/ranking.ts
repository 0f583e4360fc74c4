import { noteHit, openCutoff, worstKept } from '@subseq/core/internal';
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
const GRADE = 7;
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

  private readonly cutoff = openCutoff();

  constructor(
    private readonly limit: number,
    private readonly hidesJunk: boolean,
  ) {}

  readonly add: LineSink = (bytes, start, end, file, line, rank, grade) => {
    if (this.hidesJunk) noteHit(this.cutoff, grade, rank);
    if (rank > this.rankLimit || this.isHidden(rank, grade)) return;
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
    records[at + GRADE] = grade;
    this.worst = Math.max(this.worst, rank);
    if (this.count > (this.hidesJunk ? 6 : 2) * this.limit + 1000) this.dropWorst();
  };

  /** Hands on the best lines, best first, and forgets them all. */
  drain(sink: LineSink): void {
    let left = this.limit;
    this.drainWhere(sink, () => left-- > 0);
  }

  private isHidden(rank: number, grade: number): boolean {
    return this.hidesJunk && rank > worstKept(this.cutoff, grade);
  }

  private drainWhere(sink: LineSink, isWanted: (rank: number, grade: number) => boolean): void {
    const { blocks, records } = this;
    const order = this.sort();
    this.blocks = [];
    this.records = new Int32Array(STRIDE * 1024);
    this.count = this.worst = 0;
    for (let place = 0; place < order.length; place++) {
      const at = order[place] * STRIDE;
      const rank = records[at + RANK];
      const grade = records[at + GRADE];
      if (this.isHidden(rank, grade) || !isWanted(rank, grade)) continue;
      const line = records[at + LINE_HIGH] * LOW_LINES + records[at + LINE_LOW];
      sink(blocks[records[at + BLOCK]], records[at + START], records[at + END], records[at + FILE], line, rank, grade);
    }
  }

  /** A later line may hide those of some grades, so each grade keeps its own best. */
  private dropWorst(): void {
    const counts: number[] = [];
    const isSure = (grade: number): boolean => !this.hidesJunk || worstKept(this.cutoff, grade) === Infinity;
    let { rankLimit } = this;
    this.drainWhere(this.add, (rank, grade) => {
      counts[grade] = (counts[grade] ?? 0) + 1;
      if (counts[grade] === this.limit && isSure(grade)) rankLimit = rank;
      return counts[grade] <= this.limit;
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
