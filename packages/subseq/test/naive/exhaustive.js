// Ranking by letters with no list, no index and no limit: every item is scored alone, for every reading and number of typos.
import { MAX_COST } from '../../../core/src/kernel/contract/job.ts';
import { scorer } from '../../../core/src/kernel/rank/align/score.ts';
import { Catalog } from '../../../core/src/ranked/api/catalog.ts';
import { EMPTY_QUERY_SCORE } from '../../../core/src/ranked/hits/hits.ts';
import { respellEntry } from '../../../core/src/ranked/items/entries.ts';
import { scoreOfRank } from '../../../core/src/ranked/letters/hits/scale.ts';
import { toJob } from '../../../core/src/ranked/letters/jobs/job.ts';
import { listPasses, toRank } from '../../../core/src/ranked/letters/jobs/passes.ts';
import { listRoles } from '../../../core/src/ranked/letters/jobs/roles.ts';
import { packOne } from '../../../core/src/ranked/letters/once/pack-one.ts';
import { parseQuery } from '../../../core/src/ranked/letters/query/query.ts';

/** Gives a function from a query and its options to the index and score of each hit, best first. */
export function prepareExhaustive(items, finderOptions) {
  const catalog = new Catalog({ defaults: {}, byLetters: {} }, finderOptions);
  const { rules } = catalog;
  const entries = items.map((item, index) => respellEntry(catalog.readEntry(item, index), rules.spellings));
  return (text, options) => {
    const { keys, settings } = catalog.toRequest(text, options);
    const query = parseQuery(text, rules, settings);
    if (query.groups.length === 0) return items.map((_, index) => ({ index, score: EMPTY_QUERY_SCORE }));
    const ranks = items.map(() => Infinity);
    for (const pass of listPasses(query, 0)) {
      scorer.start(toJob(query, pass, listRoles(keys), Infinity, MAX_COST, false));
      for (const [index, entry] of entries.entries()) {
        scorer.load(packOne(entry, rules), 0);
        if (scorer.matches()) ranks[index] = Math.min(ranks[index], toRank(pass, scorer.cost(MAX_COST)));
      }
    }
    return ranks
      .flatMap((rank, index) => (rank < Infinity ? [{ index, score: scoreOfRank(query, rank) }] : []))
      .sort((a, b) => b.score - a.score || a.index - b.index);
  };
}
