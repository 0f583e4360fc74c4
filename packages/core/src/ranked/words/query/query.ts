// From a query's text to all that a search needs to know of it, whatever the list.
import type { Request } from '../../api/way.js';
import type { Range } from '../../hits/ranges.js';
import { unwrapPath } from '../../query/pasted-path.js';
import { truncate } from '../../query/truncate.js';
import { type Change, toPlain, toWritten } from '../text/plain.js';
import { readOperators, readPlainWords, type TypedWord } from './operators.js';
import { buildTerms, type Span, type Terms } from './terms.js';

export interface Query extends Terms {
  /** In its plain form, and what is left of that if it is a pasted path. An item that is either is the query itself. */
  text: string;
  unwrapped: string;
  /** Their lengths, which a hot loop reads faster here than from strings of many kinds. */
  length: number;
  unwrappedLength: number;
  words: TypedWord[];
  /** In the characters that were typed, and where each typed word is in that. */
  typed: string;
  places: Range[];
  /** How many of the terms are telling, and the first of them. */
  telling: number;
  opening: number;
  /** Whether it is punctuation alone, which is looked for as it stands. */
  isLiteral: boolean;
}

/** A set of typed words is a 32-bit number. */
const MAX_WORDS = 32;

function unwrap(text: string, isPath: boolean): string {
  const bare = isPath && !text.includes(' -') ? unwrapPath(text) : text;
  return bare !== text && /[\\/]|\.\w/.test(bare) ? bare : text;
}

export function parseQuery(request: Request<never>): Query {
  const { rules, settings, keys } = request;
  const typed = truncate(request.text).trim();
  const changes: Change[] = [];
  const plain = toPlain(typed, changes);
  const text = plain.trim();
  const unwrapped = unwrap(text, rules.paths);
  const all = settings.syntax === 'web' ? readOperators(unwrapped, keys) : readPlainWords(unwrapped);
  const words = all.slice(0, MAX_WORDS);
  const given = buildTerms(words, request);
  const telling = given.terms.filter(({ role }) => role === 'telling').length;
  // Beside nothing but punctuation, even a word to leave out is text.
  const { terms, spans, exclusions, codes } = telling > 0 ? given : buildTerms([], request);
  // A file's address that has been decoded is no part of what was typed.
  const shift = plain.indexOf(unwrapped);
  const toPlace = ({ text, start }: TypedWord): Range =>
    shift < 0 ? [start, start + text.length] : toWritten(changes, shift + start, shift + start + text.length);
  return {
    terms,
    spans,
    exclusions,
    codes,
    length: text.length,
    unwrappedLength: unwrapped.length,
    text,
    unwrapped,
    words,
    typed: shift < 0 ? unwrapped : typed,
    places: words.map(toPlace),
    telling,
    opening: terms.findIndex(({ role }) => role === 'telling'),
    isLiteral: telling === 0,
  };
}

export function countTelling({ terms }: Query, { first, last }: Span): number {
  let count = 0;
  for (let term = first; term <= last; term++) if (terms[term].role === 'telling') count++;
  return count;
}
