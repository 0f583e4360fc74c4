// Ranked search over the lines of a buffer, for the command. It makes no strings and builds no index.
import { toKernelNeedle } from '../exact/kernel-needle.js';
import { KEY_SHIFT } from '../kernel/contract/cells.js';
import {
  costOf,
  isRequired,
  MAX_COST,
  type RankKernel,
  SEGMENT_ITEMS,
  type Shelf,
  slotOf,
} from '../kernel/contract/job.js';
import type { ByteKernel } from '../kernel/scan/byte-kernel.js';
import { LINE_END, LINE_IS_ASCII, LINE_NUMBER, LINE_START, LINE_STRIDE } from '../kernel/scan/lines.js';
import type { KernelNeedle } from '../kernel/scan/needle.js';
import { Packer } from './list/packer.js';
import { type Match, scoreText } from './one-text.js';
import { type MatchingOptions, type QueryOptions, type Rules, toRules } from './options.js';
import { countMatches, parseQuery, type Query, toJob } from './query/query.js';

/** A line's rank is its typos and its cost in one number. Lower is better. */
const RANKS_PER_TYPO = MAX_COST + 1;

export interface Chunk {
  /** Whole lines, and less than 2 GiB of them. */
  bytes: Uint8Array;
  separator: number;
  /** Gives the UTF-8 that a line which is not ASCII is to be matched as. */
  toUtf8(line: Uint8Array): Uint8Array;
}

/** Gets a matching line's place in the chunk, its number there from 0, and its rank. */
export type LineVisitor = (start: number, end: number, number: number, rank: number) => void;

/** What every matching ASCII line must hold, so that the kernel can pass over the others. */
function chooseSieve(query: Query, rules: Rules): KernelNeedle {
  let longest: number[] = [];
  for (const [term] of query.groups.filter(isRequired)) {
    if (query.typos > 0 && term.allowance > 0) continue;
    const points = term.details
      .map((detail) => detail >> KEY_SHIFT)
      .filter((point) => point <= 0x10ffff && !(rules.paths && point === 47));
    if (points.length > longest.length) longest = points;
  }
  return toKernelNeedle(longest, true);
}

export class LineSearch {
  private readonly rules: Rules;
  private readonly query: Query;
  private readonly sieve: KernelNeedle;
  private readonly packer = new Packer();
  private readonly ranks = new Int32Array(SEGMENT_ITEMS);

  constructor(
    private readonly kernel: ByteKernel & RankKernel,
    query: string,
    options: MatchingOptions & QueryOptions,
  ) {
    this.rules = toRules(options);
    this.query = parseQuery(query, this.rules, options);
    this.sieve = chooseSieve(this.query, this.rules);
  }

  /** An empty line never matches. */
  count(chunk: Chunk): number {
    let total = 0;
    this.forEachBatch(chunk, (shelves) => {
      total += countMatches(this.kernel, shelves, this.query);
    });
    return total;
  }

  /** Visits the matching lines that rank below `rankLimit`, in order. Returns the number of lines in the chunk. */
  visit(chunk: Chunk, rankLimit: number, visitor: LineVisitor): number {
    return this.forEachBatch(chunk, (shelves, lines) => {
      const ranks = this.ranks.fill(-1, 0, lines.length / LINE_STRIDE);
      for (let typos = 0; typos <= this.query.typos && typos * RANKS_PER_TYPO < rankLimit; typos++) {
        const maxCost = Math.min(MAX_COST, rankLimit - 1 - typos * RANKS_PER_TYPO);
        const hits = this.kernel.search(shelves, toJob(this.query, typos, Infinity, maxCost));
        for (let at = 0; at < hits.length; at++) ranks[slotOf(hits[at])] = typos * RANKS_PER_TYPO + costOf(hits[at]);
      }
      for (let slot = 0, at = 0; at < lines.length; slot++, at += LINE_STRIDE) {
        if (ranks[slot] >= 0)
          visitor(lines[at + LINE_START] | 0, lines[at + LINE_END] | 0, lines[at + LINE_NUMBER] | 0, ranks[slot]);
      }
    });
  }

  /** The score and ranges of a line that was visited. */
  describe(text: string): Match {
    return scoreText(this.query, this.rules, text, 0, true) as Match;
  }

  private forEachBatch(chunk: Chunk, search: (shelves: Shelf<unknown>[], lines: Float64Array) => void): number {
    const found = this.kernel.findLines(this.sieve, chunk.bytes, chunk.separator);
    let size = 0;
    for (let at = 0; at + LINE_STRIDE < found.length; at += LINE_STRIDE) {
      if (found[at + LINE_START] === found[at + LINE_END]) continue;
      if (size < at) found.copyWithin(size, at, at + LINE_STRIDE);
      size += LINE_STRIDE;
    }
    for (let from = 0; from < size; from += SEGMENT_ITEMS * LINE_STRIDE) {
      const lines = found.subarray(from, Math.min(size, from + SEGMENT_ITEMS * LINE_STRIDE));
      this.pack(chunk, lines);
      const [segment] = this.kernel.createSegments([this.packer.finish()], lines.length / LINE_STRIDE, false);
      search([{ segment, removed: undefined }], lines);
    }
    return found[found.length - 1];
  }

  private pack({ bytes, toUtf8 }: Chunk, lines: Float64Array): void {
    const packer = this.packer.reset(this.rules);
    const base = lines[LINE_START];
    packer.borrow(bytes.subarray(base, lines[lines.length - LINE_STRIDE + LINE_END]));
    for (let at = 0; at < lines.length; at += LINE_STRIDE) {
      const start = lines[at + LINE_START];
      const end = lines[at + LINE_END];
      if (lines[at + LINE_IS_ASCII]) packer.addSpan(start - base, end - base, -1, 0);
      else packer.addText(toUtf8(bytes.subarray(start, end)), 0);
    }
  }
}
