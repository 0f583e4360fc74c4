// Searches that are made once, and so build no index.
import { checkOptions, checkString } from '../arguments.js';
import type { RankKernel } from '../kernel/job.js';
import { rankKernel } from '../kernel/search.js';

import { createEntryReader } from './entries.js';
import type { Found, Hit } from './hits.js';
import { List } from './list.js';
import { FINDER_OPTIONS, type FinderOptions, SEARCH_OPTIONS, type SearchOptions, toRules } from './options.js';
import { parseQuery } from './query.js';
import { rankNow } from './rank.js';

export function searchOnce<T>(
  kernel: RankKernel,
  text: string,
  items: Iterable<T>,
  options: FinderOptions<T> & SearchOptions<T> = {},
): Hit<T>[] {
  checkOptions(options, { ...FINDER_OPTIONS, ...SEARCH_OPTIONS });
  const rules = toRules(options);
  const query = parseQuery(text, rules, options);
  const list = new List(kernel, rules, createEntryReader(options), false);
  list.add(items);
  return rankNow({ kernel, pages: list.snapshot(), rules, query, options });
}

export interface Match extends Found {
  score: number;
}

/**
 * Scores one text as a Finder would, or gives `null` if it does not match.
 *
 * @example
 * match('fb', 'FooBar')?.ranges; // [[0, 1], [3, 4]]
 */
export function match(
  query: string,
  text: string,
  options: Omit<FinderOptions<string>, 'keys'> & SearchOptions<string> = {},
): Match | null {
  checkString('text', text);
  const [hit] = searchOnce(rankKernel, query, [text], options);
  return hit ? { score: hit.score, text: hit.text, ranges: hit.ranges } : null;
}
