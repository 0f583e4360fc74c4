// Ranked search over the lines of a buffer, for the command. It builds no index, and makes no string of ASCII.

import { countAllBits } from '../../../arrays/bits.js';
import { toKernelNeedle } from '../../../exact/kernel-needle.js';
import { ABSENT } from '../../../kernel/contract/grades.js';
import {
  costOf,
  type LiveSegment,
  type RankKernel,
  SEGMENT_ITEMS,
  SEGMENT_WORDS,
  slotOf,
} from '../../../kernel/contract/job.js';
import type { ByteKernel } from '../../../kernel/scan/byte-kernel.js';
import { LINE_END, LINE_IS_ASCII, LINE_NUMBER, LINE_START, LINE_STRIDE } from '../../../kernel/scan/lines.js';
import type { KernelNeedle } from '../../../kernel/scan/needle.js';
import { createEntryReader, type ReadEntry } from '../../entries.js';
import type { MatchingOptions } from '../../options.js';
import { toMaxCost } from '../hits/scale.js';
import { toJob } from '../jobs/job.js';
import { listPasses, type Pass, RANKS_PER_BAND, toCeiling, toRank } from '../jobs/passes.js';
import { Packer } from '../list/packer.js';
import { listSurePoints } from '../query/prefilter.js';
import type { QuerySettings } from '../query/query.js';
import { type Match, TextSearch } from './text-search.js';

export interface Chunk {
  /** Whole lines, and less than 2 GiB of them. */
  bytes: Uint8Array;
  separator: number;
  /** Gives the UTF-8 that a line which is not ASCII is to be matched as. */
  toUtf8(line: Uint8Array): Uint8Array;
}

/** Gets a matching line's place in the chunk, its number there from 0, its rank, and the grade of its worst term. */
export type LineVisitor = (start: number, end: number, number: number, rank: number, grade: number) => void;

const NO_RANK = 0x7fffffff;

export class LineSearch {
  private readonly search: TextSearch;
  /** What every matching ASCII line must hold, so that the kernel can pass over the others. */
  private readonly prefilter: KernelNeedle;
  private readonly readEntry: ReadEntry<string> | undefined;
  /** Of its spellings, only a paired one may write ASCII text in another way. */
  private readonly respellsAscii: boolean;
  private readonly packer = new Packer();
  private readonly ranks = new Int32Array(SEGMENT_ITEMS);
  private readonly grades = new Uint8Array(SEGMENT_ITEMS);
  private readonly minScore: number;
  /** These tell the grades apart, where the `TextSearch` does not. */
  private readonly passes: Pass[];

  constructor(
    private readonly kernel: ByteKernel & RankKernel,
    query: string,
    options: MatchingOptions & QuerySettings,
  ) {
    this.search = new TextSearch(query, options);
    const { query: parsed, passes, deciding } = this.search;
    this.minScore = options.minScore === 'auto' ? 0 : (options.minScore ?? 0);
    this.passes = parsed.hidesJunk ? listPasses(parsed, true) : passes.slice(0, deciding);
    const { spellings } = this.search.rules;
    this.respellsAscii = spellings.some((spelling) => spelling.paired);
    this.prefilter = toKernelNeedle(this.respellsAscii ? [] : listSurePoints(this.search.query), true);
    if (spellings.some((spelling) => spelling.write)) this.readEntry = createEntryReader([], undefined, spellings);
  }

  /** An empty line never matches. */
  count(chunk: Chunk): number {
    let total = 0;
    this.forEachBatch(chunk, (segments) => {
      total += countAllBits(this.select(segments));
    });
    return total;
  }

  /** Visits the matching lines in order, without ranking them. Returns the number of lines in the chunk. */
  filter(chunk: Chunk, visitor: LineVisitor): number {
    return this.forEachBatch(chunk, (segments, lines) => {
      const bits = this.select(segments);
      for (let slot = 0, at = 0; at < lines.length; slot++, at += LINE_STRIDE) {
        if ((bits[slot >> 5] >> slot) & 1)
          visitor(lines[at + LINE_START] | 0, lines[at + LINE_END] | 0, lines[at + LINE_NUMBER] | 0, 0, 0);
      }
    });
  }

  /** As `filter`, for the lines that rank below `rankLimit`. */
  rank(chunk: Chunk, rankLimit: number, visitor: LineVisitor): number {
    const { query, passes, deciding, roles } = this.search;
    return this.forEachBatch(chunk, (segments, lines) => {
      const ranks = this.ranks.fill(NO_RANK, 0, lines.length / LINE_STRIDE);
      const grades = this.grades.fill(ABSENT + 1, 0, lines.length / LINE_STRIDE);
      for (const pass of [...this.passes, ...passes.slice(deciding)]) {
        const ceiling = this.ceilingOf(pass, rankLimit - 1);
        const grade = this.passes.includes(pass) ? pass.worstGrade : ABSENT + 1;
        const hits =
          ceiling < 0 ? [] : this.kernel.search(segments, toJob(query, pass, roles, Infinity, ceiling, false)).hits;
        for (let at = 0; at < hits.length; at++) {
          const slot = slotOf(hits[at]);
          ranks[slot] = Math.min(ranks[slot], toRank(pass, costOf(hits[at])));
          grades[slot] = Math.min(grades[slot], grade);
        }
      }
      for (let slot = 0, at = 0; at < lines.length; slot++, at += LINE_STRIDE) {
        if (grades[slot] <= ABSENT)
          visitor(
            lines[at + LINE_START] | 0,
            lines[at + LINE_END] | 0,
            lines[at + LINE_NUMBER] | 0,
            ranks[slot],
            grades[slot],
          );
      }
    });
  }

  /** The score and ranges of a line that was visited. */
  describe(text: string): Match {
    return this.search.score(text, undefined, true) as Match;
  }

  private ceilingOf(pass: Pass, rank: number): number {
    return toCeiling(
      pass,
      Math.min(rank, pass.band * RANKS_PER_BAND + toMaxCost(this.search.query, pass.band, this.minScore)),
    );
  }

  private select(segments: LiveSegment<unknown>[]): Int32Array {
    const { query, passes, deciding, roles } = this.search;
    return passes
      .slice(0, deciding)
      .filter((pass) => this.ceilingOf(pass, Infinity) >= 0)
      .map((pass) =>
        this.kernel.select(segments, toJob(query, pass, roles, Infinity, this.ceilingOf(pass, Infinity), false)),
      )
      .reduce((all, bits) => all.map((word, at) => word | bits[at]), new Int32Array(SEGMENT_WORDS));
  }

  private forEachBatch(chunk: Chunk, search: (segments: LiveSegment<unknown>[], lines: Float64Array) => void): number {
    const found = this.kernel.findLines(this.prefilter, chunk.bytes, chunk.separator);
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
      search([{ data: segment, removed: undefined }], lines);
    }
    return found[found.length - 1];
  }

  private pack({ bytes, toUtf8 }: Chunk, lines: Float64Array): void {
    const packer = this.packer.reset(this.search.rules);
    const base = lines[LINE_START];
    const { readEntry } = this;
    const decoder = new TextDecoder('utf-8', { ignoreBOM: true });
    packer.borrow(bytes.subarray(base, lines[lines.length - LINE_STRIDE + LINE_END]));
    if (readEntry) packer.firstTexts = new Int32Array(lines.length / LINE_STRIDE + 1);
    for (let at = 0; at < lines.length; at += LINE_STRIDE) {
      const start = lines[at + LINE_START];
      const end = lines[at + LINE_END];
      if (lines[at + LINE_IS_ASCII] && !this.respellsAscii) packer.addSpan(start - base, end - base, -1, 0);
      else {
        const line = decoder.decode(toUtf8(bytes.subarray(start, end)));
        const entry = readEntry?.(line, 0);
        if (Array.isArray(entry)) for (const field of entry) packer.addField(field);
        else packer.addText(line, 0);
      }
      if (readEntry) packer.firstTexts[at / LINE_STRIDE + 1] = packer.textCount;
    }
  }
}
