// Ranking by letters, on a kernel.
import type { RankKernel } from '../../kernel/contract/job.js';
import type { ItemIndex, Request, TextMatcher, Way } from '../api/way.js';
import { extrasOf } from '../spelling/spelling.js';
import { count, rank } from './find/rank.js';
import type { Search } from './find/search.js';
import { listPasses } from './jobs/passes.js';
import { listRoles } from './jobs/roles.js';
import { List } from './list/list.js';
import { TextSearch } from './once/text-search.js';
import { parseQuery, withoutCodes } from './query/query.js';

/** A kernel allows the same typos in every key, and a spelling writes every key alike. */
function checkStrictKeys({ keys, rules, settings: { typos, syntax } }: Request<never>): void {
  const strict = keys.find((key) => key?.typos === 0);
  if (!strict) return;
  const hasForms = rules.spellings.some((spelling) => extrasOf(spelling)?.byWords?.findForms);
  if (hasForms || (typos ?? (syntax === 'natural' ? 'auto' : 0)) !== 0) {
    throw new RangeError(
      `the key ${strict.name} has typos: 0, but by letters ${hasForms ? 'word endings are' : 'typos are'} forgiven in all keys or in none: ` +
        'do without them, leave the key out with only, or rank by words',
    );
  }
}

export function byLetters(kernel: RankKernel): Way {
  return {
    needsWritten: () => true,
    createIndex: (rules, isLasting) => new List(kernel, rules, isLasting),
    prepare<T>(request: Request<T>) {
      const { text, rules, keys, settings, later, signal } = request;
      checkStrictKeys(request);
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
  };
}

export function matcherByLetters(request: Request<never>): TextMatcher {
  const search = new TextSearch(request);
  return (entry, withRanges) => search.score(entry, withRanges);
}
