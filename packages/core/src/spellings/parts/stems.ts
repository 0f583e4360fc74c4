// Spellings under which whole words of one stem find each other.
import { CLOSE_STEM, STEM_LETTERS, toCode } from '../../ranked/spelling/codes.js';
import { MAX_READINGS, type Spelling } from '../../ranked/spelling/spelling.js';

export interface Stemming {
  name: string;
  /** The number of the code that opens its stems. */
  opening: number;
  /** Finds the words of a text. It must be global. */
  words: RegExp;
  /** It may turn a word down. */
  stemOf(word: string, at: number, text: string): string | undefined;
  /** The stems of texts that a query's stem finds. By default, only itself. */
  listSought?(stem: string): string[];
  /** Whether a query is also read with its last word as typed. */
  mayBeUnfinished?: boolean;
}

interface Stem {
  at: number;
  word: string;
  stem: string;
}

function encode(opening: number, stem: string): string {
  let codes = toCode(opening);
  for (const char of stem) {
    const small = char.toLowerCase();
    codes += toCode(STEM_LETTERS + small.charCodeAt(0), small !== char);
  }
  return codes + toCode(CLOSE_STEM);
}

export function listStems({ words, stemOf }: Stemming, text: string): Stem[] {
  return Array.from(text.matchAll(words)).flatMap(({ 0: word, index: at }) => {
    const stem = stemOf(word, at, text);
    return stem === undefined ? [] : [{ at, word, stem }];
  });
}

export function byStem(stemming: Stemming): Spelling {
  const { name, opening, listSought = (stem) => [stem], mayBeUnfinished } = stemming;
  const replaceAll = (query: string, stems: Stem[]): string[] =>
    stems.reduceRight(
      (texts, { at, word, stem }) =>
        listSought(stem)
          .flatMap((sought) =>
            texts.map((text) => text.slice(0, at) + encode(opening, sought) + text.slice(at + word.length)),
          )
          .slice(0, MAX_READINGS),
      [query],
    );
  return {
    name,
    paired: true,
    read(query) {
      const stems = listStems(stemming, query);
      const unfinished = mayBeUnfinished && stems.length > 1 ? replaceAll(query, stems.slice(0, -1)) : [];
      return [...replaceAll(query, stems), ...unfinished];
    },
    write(points) {
      // One unit for each point, so that an offset is the number of a piece.
      const stems = listStems(stemming, points.map((point) => (point.length > 1 ? '\ufffd' : point)).join(''));
      const pieces = points.slice();
      for (const { at, word, stem } of stems) {
        pieces.fill('', at, at + word.length);
        pieces[at] = encode(opening, stem);
      }
      return stems.length > 0 ? [pieces] : [];
    },
  };
}
