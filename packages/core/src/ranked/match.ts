import { checkOptions, refuse } from '../calls/arguments.js';
import { listRoles } from './keys.js';
import { type Match, TextSearch } from './letters/once/text-search.js';
import { ALL_OPTIONS, type FinderOptions, type SearchOptions } from './options.js';
import { toText, type Value } from './values.js';

/** A filter calls `match` with one query for text after text. Only that query is kept, and no text. */
let latest: TextSearch | undefined;

/**
 * Scores one text as a Finder would, or gives `null` if it does not match.
 *
 * @example
 * match('fb', 'FooBar')?.ranges; // [[0, 1], [3, 4]]
 */
export function match<T extends Value = string>(
  query: string | null | undefined,
  text: T,
  options: Omit<FinderOptions<NoInfer<T>>, 'keys'> & SearchOptions<NoInfer<T>> = {},
): Match | null {
  const shown = toText(text) ?? refuse('text', 'a string, a number, a Date, a URL, null or undefined', text);
  checkOptions(options, ALL_OPTIONS);
  const { limit, offset, minScore = 0, where, only, boost, ranges = true } = options;
  if (only) listRoles([], undefined, only);
  if (!latest?.isFor(query, options)) latest = new TextSearch(query, options);
  const found = latest.score(shown, boost && (() => boost(text)), ranges);
  const isWanted = found && (minScore === 'auto' || found.score >= minScore) && limit !== 0 && !offset;
  return isWanted && (!where || where(text)) ? found : null;
}
