// Searches that are made once, and so build no index.
import { checkOptions, checkString } from '../calls/arguments.js';
import type { RankKernel } from '../kernel/contract/job.js';
import type { Hit } from './hits/hits.js';
import { createEntryReader } from './list/entries.js';
import { List } from './list/list.js';
import { type Match, scoreText } from './one-text.js';
import { FINDER_OPTIONS, type FinderOptions, SEARCH_OPTIONS, type SearchOptions, toRules } from './options.js';
import { parseQuery } from './query/query.js';
import { rankNow } from './rank.js';

const ALL_OPTIONS = /* @__PURE__ */ Object.assign({}, FINDER_OPTIONS, SEARCH_OPTIONS);

export function searchOnce<T>(
  kernel: RankKernel,
  text: string,
  items: Iterable<T>,
  options: FinderOptions<T> & SearchOptions<T> = {},
): Hit<T>[] {
  checkOptions(options, ALL_OPTIONS);
  const rules = toRules(options);
  const query = parseQuery(text, rules, options);
  const list = new List(kernel, rules, createEntryReader(options), false);
  list.add(items);
  return rankNow({ kernel, pages: list.snapshot(), rules, query, options });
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
  checkOptions(options, ALL_OPTIONS);
  const { limit, minScore = 0, where, ranges = true } = options;
  const rules = toRules(options);
  const parsed = parseQuery(query, rules, options);
  const entry = createEntryReader(options)(text, 0);
  const found = scoreText(parsed, rules, text, typeof entry === 'string' ? 0 : entry[0].surcharge, ranges);
  return found && found.score >= minScore && limit !== 0 && (!where || where(text)) ? found : null;
}
