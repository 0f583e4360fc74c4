import { oneOf, refuse } from '../calls/arguments.js';
import type { Spelling } from '../ranked/spelling/spelling.js';
import { LAYOUTS, type Layout, type LayoutName } from './parts/layouts.js';

function createReader({ letters, keys, chars, compose, decompose }: Layout): (query: string) => string[] {
  const charOf = new Map(Array.from(keys, (key, at) => [key, chars[at]]));
  const keyOf = new Map(chars.map((char, at) => [char, keys[at]]));
  const pairs = chars.filter((char) => char.length > 1);
  const toKey = (char: string): string => keyOf.get(char) ?? char;
  const toChar = (key: string): string => charOf.get(key) ?? charOf.get(key.toLowerCase()) ?? key;
  return (query) => {
    if (letters.test(query)) {
      const typed = decompose?.(query) ?? query;
      // Two characters may have come from one key, or from two.
      const paired = pairs.reduce((text, pair) => text.replaceAll(pair, toKey), typed);
      return [paired.replace(/./g, toKey), typed.replace(/./g, toKey)];
    }
    // Punctuation that ends a word may be meant as it is, or as the letter on its key.
    return [/[!-~]/g, /(?![,.:;?](?!\S))[!-~]/g].map((pressed) => {
      const shown = query.replace(pressed, toChar);
      return compose?.(shown) ?? shown;
    });
  };
}

/** Finds what was typed with the wrong layout on: each of these for US English, and US English for each. */
export function keyboard(...layouts: LayoutName[]): Spelling {
  if (layouts.length === 0) refuse('layouts', "at least one, such as 'ru'", layouts, true);
  for (const name of layouts) oneOf(...Object.keys(LAYOUTS))('layout', name);
  const readers = [...new Set(layouts)].map((name) => createReader(LAYOUTS[name]()));
  return { name: 'keyboard', read: (query) => readers.flatMap((read) => read(query.normalize())) };
}
