import { checkFunction, refuse } from '../calls/arguments.js';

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
   * the text as typed, and a Finder does not call `read` until `write` has changed some item.
   */
  readonly paired?: boolean | undefined;
}

/** No text has code points from here on, up to the tags. They count as small letters, so spellings use them as codes. */
export const FIRST_CODE = 0xd0000;
export const CODE_COUNT = 0xfffe;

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
