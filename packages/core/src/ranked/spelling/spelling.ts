import { checkFunction, refuse } from '../../calls/arguments.js';

/** Another way to type the same text. It has `read`, `write` or both, and they must always answer alike. */
export interface Spelling {
  /** For error messages. */
  readonly name?: string | undefined;
  /** Other queries that this one may stand for. Line breaks in it must be kept. */
  read?: ((query: string) => readonly string[]) | undefined;
  /**
   * Other ways to write an item's text, which comes in NFC, split into code points. Each way has one piece for each
   * code point: the same if it stays, or what is typed for it, which may be empty.
   */
  write?: ((points: readonly string[]) => readonly (readonly string[])[]) | undefined;
  /** Whether each piece that `write` changes starts a word, as a syllable does that people shorten to its initial. */
  readonly syllabic?: boolean | undefined;
  /**
   * Whether the words that `read` changes can match only what `write` has changed. The two then count as one step from
   * the text as typed.
   */
  readonly paired?: boolean | undefined;
}

/** What the library's own spellings tell it beyond the public members. */
export interface Extras {
  /** Takes the spelling's place where case is not ignored. */
  cased?: Spelling;
  /** Takes the place of `read` and `write` in ranking by words, which has a dictionary and so needs no codes. */
  byWords?: {
    /** A test for the other forms of a word, which it is given in their folded form. */
    findForms?(word: string): (other: string) => boolean;
    readNumbers?(query: string): NumberReading[];
  };
}

/** Another notation of a number that the query has from `start` to `end`. */
export interface NumberReading {
  start: number;
  end: number;
  text: string;
  /** Whether that number, and not some word or a part of another number, stands at this place of an item's text. */
  accepts(text: string, start: number, end: number): boolean;
}

/** Registered, since the spellings and the search may come from different copies of the library. */
const EXTRAS = /* @__PURE__ */ Symbol.for('subseq.extras');

export function withExtras(spelling: Spelling, extras: Extras): Spelling {
  return Object.assign(spelling, { [EXTRAS]: extras });
}

export function extrasOf(spelling: Spelling): Extras | undefined {
  return (spelling as { [EXTRAS]?: Extras })[EXTRAS];
}

/** A reading costs a pass over the index, so spellings get only so many. */
export const MAX_READINGS = 24;

export function checkSpellings(name: string, value: unknown): void {
  if (!Array.isArray(value)) refuse(name, 'an array', value);
  for (const [at, spelling] of (value as (Spelling | null)[]).entries()) {
    if (typeof spelling !== 'object' || !(spelling?.read ?? spelling?.write))
      refuse(`${name}[${at}]`, 'a spelling: an object with a read or a write function', spelling);
    if (spelling.read !== undefined) checkFunction(`${name}[${at}].read`, spelling.read);
    if (spelling.write !== undefined) checkFunction(`${name}[${at}].write`, spelling.write);
  }
}

export function isStrings(value: unknown): value is string[] {
  if (!Array.isArray(value)) return false;
  for (const element of value) if (typeof element !== 'string') return false;
  return true;
}

export function refuseAnswer(spelling: Spelling, method: string, allowed: string, answer: unknown): never {
  return refuse(
    `what ${method} of ${spelling.name ? `the spelling ${spelling.name}` : 'a spelling'} returns`,
    allowed,
    answer,
  );
}

/** What `read` gives, once it has been checked. */
export function listReadings(spelling: Spelling, query: string): string[] {
  const readings: unknown = spelling.read ? spelling.read(query) : [];
  return isStrings(readings) ? readings : refuseAnswer(spelling, 'read', 'an array of strings', readings);
}
