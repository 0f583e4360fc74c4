// Spellings that bring a query and a text to one code, which nothing that a person types or writes can be mistaken for.
import { CODE_COUNT, FIRST_CODE, type Spelling } from '../../ranked/spelling.js';

/** The codes below this stand for letters, and the rest for words. */
const LETTER_CODES = 128;
const HALF = (CODE_COUNT - LETTER_CODES) >> 1;

/** Two code points, one from each half of the range, so that the codes of two words are never run together. */
function encodeStem(stem: string): string {
  let hash = 0x811c9dc5;
  for (let at = 0; at < stem.length; at++) hash = Math.imul(hash ^ stem.charCodeAt(at), 0x01000193) >>> 0;
  const first = FIRST_CODE + LETTER_CODES;
  return String.fromCodePoint(first + (hash % HALF), first + HALF + (Math.floor(hash / HALF) % HALF));
}

/**
 * A spelling under which whole words of one stem find each other. `words` finds them, and `stemOf` may turn one down.
 * With `mayBeUnfinished`, a query is also read with its last word as typed.
 */
export function byStem(
  name: string,
  words: RegExp,
  stemOf: (word: string, at: number, text: string) => string | undefined,
  mayBeUnfinished = false,
): Spelling {
  const listStems = (text: string): { at: number; word: string; code: string }[] =>
    Array.from(text.matchAll(words)).flatMap(({ 0: word, index: at }) => {
      const stem = stemOf(word, at, text);
      return stem === undefined ? [] : [{ at, word, code: encodeStem(name + stem) }];
    });
  return {
    name,
    paired: true,
    read(query) {
      const stems = listStems(query);
      const encode = (some: typeof stems): string =>
        some.reduceRight((text, { at, word, code }) => text.slice(0, at) + code + text.slice(at + word.length), query);
      return mayBeUnfinished && stems.length > 1 ? [encode(stems), encode(stems.slice(0, -1))] : [encode(stems)];
    },
    write(points) {
      // One unit for each point, so that an offset is the number of a piece.
      const stems = listStems(points.map((point) => (point.length > 1 ? '\ufffd' : point)).join(''));
      const pieces = points.slice();
      // The code is padded to the word's length, since a shorter text would outrank the word as typed.
      for (const { at, word, code } of stems)
        pieces.fill('', at, at + word.length)[at] = code + '_'.repeat(Math.max(0, word.length - 2));
      return stems.length > 0 ? [pieces] : [];
    },
  };
}

/** Each replaces what is typed in several ways with one of them. The patterns must be global. */
export type Unifying = [RegExp, string][];

/**
 * Applies the rules to Latin letters, and gives those as codes from `alphabet` on. There is one piece for each of
 * `pieces`, and a replacement goes to the first that it touches.
 */
export function toSkeleton(pieces: readonly string[], rules: Unifying, alphabet: number): string[] {
  let owners = pieces.flatMap((piece, owner) => Array.from({ length: piece.toLowerCase().length }, () => owner));
  let text = pieces.map((piece) => piece.toLowerCase()).join('');
  for (const [pattern, replacement] of rules) {
    const next: number[] = [];
    let read = 0;
    text = text.replace(pattern, (found: string, ...rest: unknown[]) => {
      const at = rest[rest.length - 2] as number;
      const written = replacement.replace('$1', rest[0] as string);
      while (read < at) next.push(owners[read++]);
      for (let left = written.length; left > 0; left--) next.push(owners[at]);
      read += found.length;
      return written;
    });
    owners = next.concat(owners.slice(read));
  }
  const coded = pieces.map(() => '');
  for (let at = 0; at < text.length; at++) {
    const letter = text.charCodeAt(at) - 97;
    coded[owners[at]] += letter >= 0 && letter < 26 ? String.fromCodePoint(FIRST_CODE + alphabet + letter) : text[at];
  }
  return coded;
}

/** The skeleton of a query that has Latin letters. Their accents are dropped first. */
export function readSkeleton(query: string, rules: Unifying, alphabet: number): string[] {
  const bare = query.replace(/[\xc0-\u024f]/g, (letter) => letter.normalize('NFD')[0]);
  return /[a-z]/i.test(bare) ? toSkeleton([bare], rules, alphabet) : [];
}
