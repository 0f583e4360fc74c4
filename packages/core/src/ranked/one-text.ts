// Scoring one text. A segment, or a call into the addon, would cost many times what the scoring does.

import { MAX_COST } from '../kernel/contract/job.js';
import { findName } from '../kernel/rank/field.js';
import { scorer } from '../kernel/rank/score.js';
import { type Found, TraceReader } from './hits/hits.js';
import { EMPTY_QUERY_SCORE, toScore } from './hits/scale.js';
import { type Scheme, scratchPacker } from './list/packer.js';
import { type Query, toJob } from './query/query.js';

export interface Match extends Found {
  score: number;
}

export function scoreText(
  query: Query,
  scheme: Scheme,
  text: string,
  surcharge: number,
  withRanges: boolean,
): Match | null {
  if (query.groups.length === 0) return { score: EMPTY_QUERY_SCORE, text, ranges: [] };
  const pack = scratchPacker(scheme);
  pack.addText(text, surcharge);
  scorer.load({ count: 1, pack, names: Int32Array.of(findName(pack, 0)), index: undefined }, 0);
  for (let typos = 0; typos <= query.typos; typos++) {
    scorer.start(toJob(query, typos));
    if (!scorer.matches()) continue;
    const cost = scorer.cost(MAX_COST);
    const found = { score: toScore(query, typos, cost), text, ranges: [] };
    if (withRanges) {
      const traces: number[] = [];
      scorer.trace(cost, traces);
      new TraceReader(traces, scheme, true).fill(found, text);
    }
    return found;
  }
  return null;
}
