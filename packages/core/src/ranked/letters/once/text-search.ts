// Scoring one text, for `match`. It goes through the passes by itself, on the TypeScript scorer: a segment, or a call into
// the addon, would cost many times what the scoring does.
import { type Job, MAX_COST } from '../../../kernel/contract/job.js';
import { scorer } from '../../../kernel/rank/align/score.js';
import type { Segment } from '../../../kernel/rank/index/segment.js';
import { trace } from '../../../kernel/rank/search/search.js';
import type { Rules } from '../../api/options.js';
import type { Request } from '../../api/way.js';
import { bareMatch, EMPTY_QUERY_SCORE, type Match } from '../../hits/hits.js';
import type { Entry } from '../../items/entries.js';
import { SCATTERED } from '../cutoff/cutoff.js';
import { Judge } from '../cutoff/judge.js';
import { scoreOfRank } from '../hits/scale.js';
import { TraceReader } from '../hits/traces.js';
import { toJob } from '../jobs/job.js';
import { listPasses, type Pass, toCeiling, toRank } from '../jobs/passes.js';
import { listRoles } from '../jobs/roles.js';
import { compilePrefilter, type Prefilter } from '../query/prefilter.js';
import { parseQuery, type Query } from '../query/query.js';
import { packOne } from './pack-one.js';

/** One query, ready for one text after another. */
export class TextSearch {
  readonly query: Query;
  readonly roles: number[];
  readonly passes: Pass[];
  /** Under `minScore: 'auto'`. One text has no better hit to be hidden by, so it is judged alone. */
  private readonly judge: Judge<Segment> | undefined;
  private readonly rules: Rules;
  private readonly jobs: Job[];
  private readonly prefilter: Prefilter;

  constructor({ text, rules, keys, settings }: Request<never>) {
    this.rules = rules;
    this.query = parseQuery(text, rules, settings);
    this.roles = listRoles(keys);
    this.passes = listPasses(this.query, settings.minScore);
    this.judge = settings.minScore === 'auto' ? new Judge({ trace }, this.query, this.roles) : undefined;
    this.jobs = this.passes.map((pass) => toJob(this.query, pass, this.roles, Infinity, MAX_COST, false));
    this.prefilter = compilePrefilter(this.query);
  }

  score(entry: Entry, withRanges: boolean): Match | null {
    const text = typeof entry === 'string' ? entry : entry[0].text;
    if (this.query.groups.length === 0) return { score: EMPTY_QUERY_SCORE, text, ranges: [] };
    if ((typeof entry === 'string' || entry.length === 1) && !this.prefilter(text)) return null;
    const segment = packOne(entry, this.rules);
    let best = Infinity;
    let traces: number[] = [];
    let winner = 0;
    for (let at = 0; at < this.jobs.length; at++) {
      const ceiling = toCeiling(this.passes[at], best - 1);
      if (ceiling < 0) continue;
      scorer.start(this.jobs[at]);
      scorer.load(segment, 0);
      if (!scorer.matches()) continue;
      const numbers: number[] = [];
      const cost = withRanges ? scorer.trace(ceiling, numbers) : scorer.cost(ceiling);
      if (cost > ceiling) continue;
      best = toRank(this.passes[at], cost);
      traces = numbers;
      winner = at;
    }
    if (best === Infinity || this.isHidden(segment, best)) return null;
    const found = bareMatch(scoreOfRank(this.query, best), entry);
    if (withRanges) new TraceReader(traces, this.jobs[winner], this.rules, true).fill(found, entry);
    return found;
  }

  private isHidden(data: Segment, rank: number): boolean {
    if (!this.judge) return false;
    const [standing] = this.judge.standingsOf({
      segments: [{ data, removed: undefined }],
      places: [0],
      worst: [this.judge.worstAlone(rank)],
      packOf: () => [data.pack, 0],
    });
    return standing === SCATTERED;
  }
}
