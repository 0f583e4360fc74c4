// The lines of a buffer, by letters. It makes no string of a line that is ASCII.
import { countAllBits } from '../../../arrays/bits.js';
import { runToEnd } from '../../../calls/slices.js';
import { toKernelNeedle } from '../../../exact/kernel-needle.js';
import { type LiveSegment, type RankKernel, SEGMENT_ITEMS } from '../../../kernel/contract/job.js';
import type { ByteKernel } from '../../../kernel/scan/byte-kernel.js';
import { LINE_END, LINE_IS_ASCII, LINE_NUMBER, LINE_START, LINE_STRIDE } from '../../../kernel/scan/lines.js';
import type { KernelNeedle } from '../../../kernel/scan/needle.js';
import type { Chunk, LineSearch, LineVisitor } from '../../api/line-search.js';
import type { Request } from '../../api/way.js';
import type { Match } from '../../hits/hits.js';
import type { Entry, Numbered } from '../../items/entries.js';
import { AS_TYPED, openCutoff, SCATTERED } from '../cutoff/cutoff.js';
import { Judge } from '../cutoff/judge.js';
import { findBest } from '../find/best.js';
import { selectMatches } from '../find/matches.js';
import type { Plan } from '../find/search.js';
import { Packer } from '../list/packer.js';
import { listSurePoints } from '../query/prefilter.js';
import { TextSearch } from './text-search.js';

type LineSegment = LiveSegment<unknown> & Numbered;

const NO_RANK = 0x7fffffff;

function visit(lines: Float64Array, slot: number, rank: number, standing: number, visitor: LineVisitor): void {
  const at = slot * LINE_STRIDE;
  visitor(lines[at + LINE_START] | 0, lines[at + LINE_END] | 0, lines[at + LINE_NUMBER] | 0, rank, standing);
}

export class LinesByLetters implements LineSearch {
  readonly openCutoff = openCutoff;
  private readonly search: TextSearch;
  private readonly plan: Plan;
  private readonly judge: Judge | undefined;
  /** What every matching ASCII line must hold, so that the kernel can pass over the others. */
  private readonly prefilter: KernelNeedle;
  /** Whether a line may be several texts, and whether even an ASCII one may. */
  private readonly hasSeveralTexts: boolean;
  private readonly readsAscii: boolean;
  private readonly packer = new Packer();
  private readonly decoder = new TextDecoder('utf-8', { ignoreBOM: true });
  private readonly ranks = new Int32Array(SEGMENT_ITEMS);

  constructor(
    private readonly kernel: ByteKernel & RankKernel,
    private readonly request: Request<never>,
    private readonly toEntry: (line: string) => Entry,
    searchesParts: boolean,
  ) {
    const { spellings } = request.rules;
    this.search = new TextSearch(request);
    const { query, roles, passes } = this.search;
    this.plan = { kernel, query, roles, passes, indexed: false, later: false, signal: undefined };
    this.judge = request.settings.minScore === 'auto' ? new Judge(kernel, query, roles) : undefined;
    // Only a paired spelling may write ASCII text in another way.
    const respellsAscii = spellings.some((spelling) => spelling.paired);
    this.hasSeveralTexts = searchesParts || spellings.some((spelling) => spelling.write);
    this.readsAscii = searchesParts || respellsAscii;
    this.prefilter = toKernelNeedle(respellsAscii ? [] : listSurePoints(query), true);
  }

  count(chunk: Chunk): number {
    let total = 0;
    if (this.judge) this.filter(chunk, () => total++);
    else {
      this.forEachBatch(chunk, (segments) => {
        total += countAllBits(this.select(segments));
      });
    }
    return total;
  }

  filter(chunk: Chunk, visitor: LineVisitor): number {
    // The cutoff goes by a line's rank too.
    if (this.judge) return this.rank(chunk, Infinity, visitor);
    return this.forEachBatch(chunk, (segments, lines) => {
      const bits = this.select(segments);
      for (let slot = 0; slot * LINE_STRIDE < lines.length; slot++)
        if ((bits[slot >> 5] >> slot) & 1) visit(lines, slot, 0, AS_TYPED, visitor);
    });
  }

  rank(chunk: Chunk, rankLimit: number, visitor: LineVisitor): number {
    return this.forEachBatch(chunk, (segments, lines) => {
      const count = lines.length / LINE_STRIDE;
      const ranks = this.ranks.fill(NO_RANK, 0, count);
      for (const { slot, rank } of runToEnd(findBest(this.plan, [segments], Infinity, false, rankLimit - 1)))
        ranks[slot] = rank;
      // The visitor wants the lines in the order of the input.
      const slots: number[] = [];
      for (let slot = 0; slot < count; slot++) if (ranks[slot] < NO_RANK) slots.push(slot);
      const standings = this.judge && this.findStandings(this.judge, segments, slots);
      for (let at = 0; at < slots.length; at++)
        if (standings?.[at] !== SCATTERED)
          visit(lines, slots[at], ranks[slots[at]], standings?.[at] ?? AS_TYPED, visitor);
    });
  }

  describe(text: string): Match {
    return this.search.score(this.toEntry(text), true) as Match;
  }

  private findStandings(judge: Judge, segments: LineSegment[], slots: number[]): number[] {
    const { packer } = this;
    return judge.standingsOf({
      segments,
      places: slots,
      worst: slots.map((slot) => judge.worstAlone(this.ranks[slot])),
      packOf: (line) => [packer, this.hasSeveralTexts ? packer.firstTexts[slots[line]] : slots[line]],
    });
  }

  private readLine({ bytes, toUtf8 }: Chunk, start: number, end: number): Entry {
    return this.toEntry(this.decoder.decode(toUtf8(bytes.subarray(start, end))));
  }

  private select(segments: LiveSegment<unknown>[]): Int32Array {
    return runToEnd(selectMatches(this.plan, segments, 0));
  }

  private forEachBatch(chunk: Chunk, search: (segments: LineSegment[], lines: Float64Array) => void): number {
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
      search([{ data: segment, removed: undefined, indexes: 0 }], lines);
    }
    return found[found.length - 1];
  }

  private pack(chunk: Chunk, lines: Float64Array): void {
    const packer = this.packer.reset(this.request.rules);
    const base = lines[LINE_START];
    packer.borrow(chunk.bytes.subarray(base, lines[lines.length - LINE_STRIDE + LINE_END]));
    if (this.hasSeveralTexts) packer.firstTexts = new Int32Array(lines.length / LINE_STRIDE + 1);
    for (let at = 0; at < lines.length; at += LINE_STRIDE) {
      const start = lines[at + LINE_START];
      const end = lines[at + LINE_END];
      if (lines[at + LINE_IS_ASCII] && !this.readsAscii) packer.addSpan(start - base, end - base, -1, 0);
      else packer.addEntry(this.readLine(chunk, start, end));
      if (this.hasSeveralTexts) packer.firstTexts[at / LINE_STRIDE + 1] = packer.textCount;
    }
  }
}
