// Ranked search over the lines of a buffer, for the command. It streams, and so builds no index.

import { toKernelNeedle } from '../../exact/kernel-needle.js';
import type { RankKernel } from '../../kernel/contract/job.js';
import type { ByteKernel } from '../../kernel/scan/byte-kernel.js';
import { LINE_END, LINE_NUMBER, LINE_START, LINE_STRIDE } from '../../kernel/scan/lines.js';
import type { Hit, Match } from '../hits/hits.js';
import { type Range, unite } from '../hits/ranges.js';
import { type Entry, respellEntry, toField } from '../items/entries.js';
import { LinesByLetters } from '../letters/once/line-search.js';
import { byLetters } from '../letters/way.js';
import { TextSearch } from '../words/one-text.js';
import { worstKept } from '../words/rank/cutoff.js';
import { RANKS } from '../words/rank/formula.js';
import { Catalog } from './catalog.js';
import type { Chunk, Cutoff, LineSearch, LineVisitor } from './line-search.js';
import { type MatchingOptions, ranksByWords, type SearchOptions } from './options.js';
import type { Request } from './way.js';

/** No word can be known to be rare before the input has ended, so all count alike. */
class LinesByWords implements LineSearch {
  private readonly search: TextSearch;
  private readonly decoder = new TextDecoder('utf-8', { ignoreBOM: true });

  constructor(
    private readonly kernel: ByteKernel,
    private readonly request: Request<never>,
    private readonly toEntry: (line: string) => Entry,
  ) {
    this.search = new TextSearch(request, true);
  }

  count(chunk: Chunk): number {
    let total = 0;
    this.filter(chunk, () => total++);
    return total;
  }

  filter(chunk: Chunk, visitor: LineVisitor): number {
    return this.rank(chunk, Infinity, visitor);
  }

  rank({ bytes, separator, toUtf8 }: Chunk, rankLimit: number, visitor: LineVisitor): number {
    const { search } = this;
    const { minScore } = this.request.settings;
    const lines = this.kernel.findLines(toKernelNeedle([], true), bytes, separator);
    for (let at = 0; at + LINE_STRIDE < lines.length; at += LINE_STRIDE) {
      const start = lines[at + LINE_START];
      const end = lines[at + LINE_END];
      if (start === end) continue;
      const rank = search.rank(this.toEntry(this.decoder.decode(toUtf8(bytes.subarray(start, end)))));
      if (rank === undefined || rank >= rankLimit || (minScore !== 'auto' && search.scoreOf(rank) < minScore)) continue;
      visitor(start, end, lines[at + LINE_NUMBER], rank, search.standing);
    }
    return lines[lines.length - 1];
  }

  describe(text: string): Match {
    return this.search.score(this.toEntry(text), true) as Match;
  }

  openCutoff(): Cutoff {
    let best = RANKS - 1;
    return {
      note(_standing, rank) {
        best = Math.min(best, rank);
      },
      worstKept: (standing) => worstKept(best, standing),
    };
  }
}

/** Gives the stretches of a line that are searched. No term lies across two. */
export type ChooseParts = (line: string) => Range[];

/** Each part is a value of one key, and its `at` is where it starts in the line. */
function toParts(line: string, chooseParts: ChooseParts): Entry {
  const parts = chooseParts(line).map(([start, end]) => toField(line.slice(start, end), 1, 'part', 0, start));
  return parts.length > 0 ? parts : '';
}

function toWholeLine(text: string, { fields = [], ...match }: Match & Pick<Hit<never>, 'fields'>): Match {
  const ranges = fields.flatMap(({ at = 0, ranges }) => ranges.map(([start, end]): Range => [at + start, at + end]));
  return { ...match, text, ranges: unite(text, ranges, []) };
}

export function searchLines(
  kernel: ByteKernel & RankKernel,
  query: string,
  options: MatchingOptions & SearchOptions<never>,
  chooseParts?: ChooseParts,
): LineSearch {
  const catalog = new Catalog<never>({ defaults: {}, byLetters: byLetters(kernel) }, options);
  const request = catalog.toRequest(query, {});
  const way = catalog.chooseWay(request.settings);
  const writers = catalog.listWriters(way);
  const toEntry = (line: string): Entry => {
    const entry = chooseParts ? toParts(line, chooseParts) : line;
    return writers.length > 0 ? respellEntry(entry, writers) : entry;
  };
  const search: LineSearch = ranksByWords(request.settings)
    ? new LinesByWords(kernel, request, toEntry)
    : new LinesByLetters(kernel, request, toEntry, chooseParts !== undefined);
  if (!chooseParts) return search;
  const describeParts = search.describe.bind(search);
  search.describe = (text) => toWholeLine(text, describeParts(text));
  return search;
}
