// A skeleton is a text in Latin letters with only one way left to write each sound. It is written in codes.
import { toCode } from '../../ranked/spelling/codes.js';
import { MAX_READINGS } from '../../ranked/spelling/spelling.js';

type Rule = [pattern: RegExp, replacement: string];

export interface Skeletons {
  /** The number of the code for a. */
  alphabet: number;
  /** Finds the words of a query that may be meant in the other script. It must be global. */
  words: RegExp;
  /** Each replaces what is typed in several ways with one of them. The patterns must be global. */
  unifying: Rule[];
  /** What a query may mean, or may not, wherever it has one of these. They must be global too. */
  doubts: Rule[];
}

/** Each doubtful place doubles the readings of a word. */
const MOST_DOUBTS = 3;

/** There is one result for each of `pieces`, and a replacement goes to the first that it touches. */
function toSkeleton(pieces: readonly string[], { unifying, alphabet }: Skeletons): string[] {
  const written = pieces.join('');
  const owners = pieces.flatMap((piece, owner) => Array.from({ length: piece.length }, () => owner));
  let text = written.replace(/[A-Z]/g, (capital) => capital.toLowerCase());
  /** For each unit of `text`, the one of `written` that it came from. */
  let origins = owners.map((_, at) => at);
  for (const [pattern, replacement] of unifying) {
    const next: number[] = [];
    let read = 0;
    text = text.replace(pattern, (found: string, ...rest: unknown[]) => {
      const at = rest[rest.length - 2] as number;
      const unified = replacement.replaceAll('$1', rest[0] as string);
      while (read < at) next.push(origins[read++]);
      for (let left = unified.length; left > 0; left--) next.push(origins[at]);
      read += found.length;
      return unified;
    });
    origins = next.concat(origins.slice(read));
  }
  const coded = pieces.map(() => '');
  origins.forEach((origin, at) => {
    const letter = text.charCodeAt(at) - 97;
    const isCapital = /[A-Z]/.test(written[origin]);
    coded[owners[origin]] += letter >= 0 && letter < 26 ? toCode(alphabet + letter, isCapital) : text[at];
  });
  return coded;
}

/** Of a text's `points` in Latin letters. What was Latin already is left as it is: the other script's rules are not for it. */
export function writeSkeleton(points: readonly string[], latin: readonly string[], skeletons: Skeletons): string[] {
  const changed = latin.map((piece, at) => (piece === points[at] ? ' ' : piece));
  return toSkeleton(changed, skeletons).map((piece, at) => (latin[at] === points[at] ? points[at] : piece));
}

/** The skeleton of the word as typed comes first. */
function readWord(word: string, skeletons: Skeletons): string[] {
  const places = skeletons.doubts.flatMap(([pattern, meant]) =>
    Array.from(word.matchAll(pattern), ({ 0: found, index }) => ({ found, index, meant })),
  );
  let ways = [word];
  for (const { found, index, meant } of places.sort((a, b) => b.index - a.index).slice(-MOST_DOUBTS)) {
    const cased = /[A-Z]/.test(found[0]) ? meant[0].toUpperCase() + meant.slice(1) : meant;
    ways = ways.concat(ways.map((way) => way.slice(0, index) + cased + way.slice(index + found.length)));
  }
  return ways.map((way) => toSkeleton([way], skeletons)[0] || word);
}

/** Some of a query's words may be meant as they stand. So it is read with all, with all but one, and with only one as skeletons. */
export function readSkeletons(query: string, skeletons: Skeletons): string[] {
  const bare = query.replace(/[\xc0-\u024f]/g, (letter) => letter.normalize('NFD')[0]);
  const words = (bare.match(skeletons.words) ?? []).map((word) => readWord(word, skeletons));
  const spell = (choose: (ways: string[], at: number) => string | undefined): string => {
    let at = -1;
    return bare.replace(skeletons.words, (word) => choose(words[++at], at) ?? word);
  };
  const readings = new Set<string>();
  for (let way = 0; words.some((ways) => way < ways.length); way++) readings.add(spell((ways) => ways[way] ?? ways[0]));
  for (let odd = 0; words.length > 1 && odd < words.length && readings.size < MAX_READINGS; odd++) {
    readings.add(spell((ways, at) => (at === odd ? undefined : ways[0])));
    readings.add(spell((ways, at) => (at === odd ? ways[0] : undefined)));
  }
  return [...readings];
}
