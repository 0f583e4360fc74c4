// Searches that are made once, and so build no index.
import { checkOptions, checkString } from '../calls/arguments.js';
import { runToEnd } from '../calls/slices.js';
import type { RankKernel } from '../kernel/contract/job.js';
import { Catalog } from './catalog.js';
import { rank } from './find/rank.js';
import type { Hit } from './hits/hits.js';
import { listRoles } from './keys.js';
import { type Match, TextSearch } from './one-text.js';
import { ALL_OPTIONS, type FinderOptions, type SearchOptions } from './options.js';

export function searchOnce<T>(
  kernel: RankKernel,
  text: string | null | undefined,
  items: Iterable<T>,
  options: FinderOptions<T, string> & SearchOptions<T> = {},
): Hit<T>[] {
  const catalog = new Catalog(kernel, options, false);
  return runToEnd(rank(catalog.prepare(text, {}, () => catalog.list.add(items))));
}

/** A filter calls `match` with one query for text after text. Only that query is kept, and no text. */
let latest: TextSearch | undefined;

/**
 * Scores one text as a Finder would, or gives `null` if it does not match.
 *
 * @example
 * match('fb', 'FooBar')?.ranges; // [[0, 1], [3, 4]]
 */
export function match(
  query: string | null | undefined,
  text: string,
  options: Omit<FinderOptions<string>, 'keys'> & SearchOptions<string> = {},
): Match | null {
  checkString('text', text);
  checkOptions(options, ALL_OPTIONS);
  const { limit, offset, minScore = 0, where, only, boost, ranges = true } = options;
  if (only) listRoles([], undefined, only);
  if (!latest?.isFor(query, options)) latest = new TextSearch(query, options);
  const found = latest.score(text, boost, ranges);
  return found && (minScore === 'auto' || found.score >= minScore) && limit !== 0 && !offset && (!where || where(text))
    ? found
    : null;
}
