// Ranking by letters, on a kernel.
import type { RankKernel } from '../../kernel/contract/job.js';
import type { ItemIndex, Request, Way } from '../api/way.js';
import { count, rank } from './find/rank.js';
import type { Search } from './find/search.js';
import { listPasses } from './jobs/passes.js';
import { listRoles } from './jobs/roles.js';
import { List } from './list/list.js';
import { TextSearch } from './once/text-search.js';
import { parseQuery, withoutCodes } from './query/query.js';

export function byLetters(kernel: RankKernel): Way {
  return {
    needsWritten: () => true,
    createIndex: (rules, isLasting) => new List(kernel, rules, isLasting),
    prepare<T>({ text, rules, keys, settings, later, signal }: Request<T>) {
      const parsed = parseQuery(text, rules, settings);
      return (index: ItemIndex<T>) => {
        const list = index as List<T>;
        const query = list.hasRespellings ? parsed : withoutCodes(parsed);
        const search: Search<T> = {
          kernel,
          snapshot: list.snapshot(),
          indexed: list.indexed,
          rules,
          keys,
          roles: listRoles(keys),
          query,
          passes: listPasses(query, settings.minScore),
          settings,
          later,
          signal,
        };
        return { rank: () => rank(search), count: () => count(search) };
      };
    },
    prepareMatcher(request) {
      const search = new TextSearch(request);
      return (entry, withRanges) => search.score(entry, withRanges);
    },
  };
}
