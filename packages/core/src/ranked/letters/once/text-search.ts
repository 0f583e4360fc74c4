// Scoring one text. A segment, or a call into the addon, would cost many times what the scoring does.

import { ABSENT, WHOLE_WORD } from '../../../kernel/contract/grades.js';
import { type Job, MAX_COST } from '../../../kernel/contract/job.js';
import { findName } from '../../../kernel/rank/align/field.js';
import { scorer } from '../../../kernel/rank/align/score.js';
import type { Segment } from '../../../kernel/rank/index/segment.js';
import { createEntryReader, type Entry, type ReadEntry } from '../../entries.js';
import { type Found, TraceReader } from '../../hits/hits.js';
import { listRoles } from '../../keys.js';
import { type MatchingOptions, type Rules, toRules } from '../../options.js';
import { EMPTY_QUERY_SCORE, toScore } from '../hits/scale.js';
import { toJob } from '../jobs/job.js';
import { type GradeSpan, listPasses, type Pass, RANKS_PER_BAND, toCeiling, toRank } from '../jobs/passes.js';
import { scratchPacker } from '../list/packer.js';
import { compilePrefilter, type Prefilter } from '../query/prefilter.js';
import { parseQuery, type Query, type QuerySettings } from '../query/query.js';

export interface Match extends Found {
  score: number;
  /** With `terms: 'some'`: the words of the query that it lacks, as typed and in order. */
  missing?: string[];
}

type Options = MatchingOptions & QuerySettings;

/** One text has no better hit to be hidden by, so one pass takes every grade. */
const ANY_GRADE: GradeSpan[] = [[WHOLE_WORD, ABSENT]];

/** One query, ready for one text after another. */
export class TextSearch {
  readonly rules: Rules;
  readonly query: Query;
  readonly roles: number[];
  /** The first so many decide whether a text matches. The rest can only give it a better score. */
  readonly passes: Pass[];
  readonly deciding: number;
  private readonly options: Options;
  private readonly jobs: Job[];
  private readonly readEntry: ReadEntry<string>;
  private readonly prefilter: Prefilter;
  private readonly names: Int32Array = new Int32Array(16);

  constructor(
    private readonly text: string | null | undefined,
    options: Options,
  ) {
    const { diacritics, scheme, matching, typos, syntax, terms } = options;
    this.options = {
      case: options.case,
      spellings: options.spellings?.slice(),
      diacritics,
      scheme,
      matching,
      typos,
      syntax,
      terms,
    };
    this.rules = toRules(options);
    this.query = parseQuery(text, this.rules, options);
    this.roles = listRoles([], matching);
    this.passes = listPasses(this.query, this.query.hidesJunk, ANY_GRADE);
    this.deciding = this.passes.length;
    if (this.query.hidesJunk && this.query.readings.length > 1)
      this.passes.push(...listPasses(this.query, false, ANY_GRADE));
    this.jobs = this.passes.map((pass) => toJob(this.query, pass, this.roles, Infinity, MAX_COST, false));
    this.readEntry = createEntryReader([], undefined, this.rules.spellings);
    this.prefilter = compilePrefilter(this.query);
  }

  isFor(text: string | null | undefined, options: Options): boolean {
    const own = this.options;
    const spellings = own.spellings ?? [];
    return (
      text === this.text &&
      options.case === own.case &&
      options.diacritics === own.diacritics &&
      options.scheme === own.scheme &&
      options.matching === own.matching &&
      options.typos === own.typos &&
      options.syntax === own.syntax &&
      options.terms === own.terms &&
      (options.minScore === 'auto') === this.query.hidesJunk &&
      (options.spellings?.length ?? 0) === spellings.length &&
      (spellings.length === 0 || spellings.every((spelling, at) => spelling === options.spellings?.[at]))
    );
  }

  score(text: string, boost: ((text: string) => number) | undefined, withRanges: boolean): Match | null {
    const entry = (boost ? createEntryReader([], boost, this.rules.spellings) : this.readEntry)(text, 0);
    let { words } = this.query.readings[0];
    if (this.query.groups.length === 0)
      return { score: EMPTY_QUERY_SCORE, text, ranges: [], ...(words && { missing: [] }) };
    if ((typeof entry === 'string' || entry.length === 1) && !this.prefilter(text)) return null;
    const segment = this.pack(entry);
    let best = Infinity;
    let traces: number[] = [];
    for (let at = 0; at < (best < Infinity ? this.jobs.length : this.deciding); at++) {
      const ceiling = toCeiling(this.passes[at], best - 1);
      if (ceiling < 0) continue;
      scorer.start(this.jobs[at]);
      scorer.load(segment, 0);
      if (!scorer.matches(ceiling)) continue;
      const numbers: number[] = [];
      const cost = withRanges ? scorer.trace(ceiling, numbers) : scorer.cost(ceiling);
      if (cost > ceiling) continue;
      best = toRank(this.passes[at], cost);
      traces = withRanges ? numbers : [scorer.lacking, 0];
      words = this.passes[at].reading.words;
    }
    if (best === Infinity) return null;
    const found = { score: toScore(this.query, (best / RANKS_PER_BAND) | 0, best % RANKS_PER_BAND), text, ranges: [] };
    if (withRanges || words) new TraceReader(traces, this.rules, this.roles, true, words).fill(found, entry);
    return found;
  }

  private pack(entry: Entry): Segment {
    const pack = scratchPacker(this.rules);
    if (typeof entry === 'string') pack.addText(entry, 0);
    else for (const field of entry) pack.addField(field);
    if (pack.textCount > 1) pack.firstTexts = Int32Array.of(0, pack.textCount);
    for (let text = 0; text < pack.textCount; text++) this.names[text] = findName(pack, text);
    return { count: 1, pack, names: this.names, index: undefined };
  }
}
