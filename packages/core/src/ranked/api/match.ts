import { checkOptions, refuse } from '../../calls/arguments.js';
import type { Match } from '../hits/hits.js';
import { createEntryReader, respellEntry } from '../items/entries.js';
import { toText, type Value } from '../items/values.js';
import type { Spelling } from '../spelling/spelling.js';
import { matcherByWords } from '../words/one-text.js';
import { Catalog, type Engine } from './catalog.js';
import { ALL_OPTIONS, ranksByWords } from './options.js';
import type { Extra, MatchFunction, MatchOptions } from './typing.js';
import type { Request, TextMatcher } from './way.js';

/** How one text is matched is no part of a `Way`, so that a bundle without `match` leaves it out. */
interface MatchEngine extends Engine {
  matcherByLetters?: (request: Request<never>) => TextMatcher;
}

interface Prepared {
  engine: MatchEngine;
  query: string | null | undefined;
  options: MatchOptions<never>;
  writers: Spelling[];
  matcher: TextMatcher;
}

/** A filter calls `match` with one query for text after text. Only that query is kept. */
let latest: Prepared | undefined;

function isAlike(one: MatchOptions<never>, other: MatchOptions<never>): boolean {
  const spellings = one.spellings ?? [];
  return (
    one.case === other.case &&
    one.diacritics === other.diacritics &&
    one.scheme === other.scheme &&
    one.matching === other.matching &&
    one.typos === other.typos &&
    one.syntax === other.syntax &&
    one.terms === other.terms &&
    one.minScore === other.minScore &&
    spellings.length === (other.spellings?.length ?? 0) &&
    (spellings.length === 0 || spellings.every((spelling, at) => spelling === other.spellings?.[at]))
  );
}

function prepare(engine: MatchEngine, query: string | null | undefined, given: MatchOptions<never>): Prepared {
  const { diacritics, scheme, matching, typos, syntax, terms, minScore, only } = given;
  const spellings = given.spellings?.slice();
  const options = { case: given.case, diacritics, scheme, matching, typos, syntax, terms, minScore, spellings };
  const catalog = new Catalog<never>(engine, { ...options, only });
  const request = catalog.toRequest(query, {});
  const way = catalog.chooseWay(request.settings);
  const writers = catalog.listWriters(way);
  const open = (!ranksByWords(request.settings) && engine.matcherByLetters) || matcherByWords;
  return { engine, query, options, writers, matcher: open(request) };
}

function matchOnce<T extends Value>(
  engine: MatchEngine,
  query: string | null | undefined,
  text: T,
  options: MatchOptions<T> = {},
): Match | null {
  const shown = toText(text) ?? refuse('text', 'a string, a number, a Date, a URL, null or undefined', text);
  checkOptions(options, ALL_OPTIONS);
  const { limit, offset, minScore = 0, where, only, boost, ranges = true } = options;
  if (only || latest?.engine !== engine || latest.query !== query || !isAlike(latest.options, options))
    latest = prepare(engine, query, options);
  const { writers, matcher } = latest;
  const entry = boost ? createEntryReader([], boost)(text, 0) : shown;
  const found = matcher(writers.length > 0 ? respellEntry(entry, writers) : entry, ranges);
  const isWanted = found && (minScore === 'auto' || found.score >= minScore) && limit !== 0 && !offset;
  return isWanted && (!where || where(text)) ? found : null;
}

export function matchWith<Has extends Extra = never>(engine: MatchEngine): MatchFunction<Has> {
  const match = (query: string | null | undefined, text: Value, options?: MatchOptions<Value>): Match | null =>
    matchOnce(engine, query, text, options);
  return match as MatchFunction<Has>;
}
