// A text's other spellings. Each is searched as a hidden text, whose pieces lead back to the code points they stand for.
import { continuesCluster, MAX_CLUSTER } from '../../unicode/clusters.js';
import { isStrings, refuseAnswer, type Spelling } from './spelling.js';

export interface Respelling {
  /** One for each of `splitPoints`. */
  pieces: readonly string[];
  syllabic: boolean;
}

const MAX_RESPELLINGS = 8;

function isMark(piece: string): boolean {
  return continuesCluster(piece.codePointAt(0) ?? 0);
}

/** The code points of the text in NFC. `spans` gets where the cluster of each starts and ends in the text as it is. */
export function splitPoints(text: string, spans?: number[]): string[] {
  const chars = [...text];
  if (!spans && !/[^\0-\u02ff]/.test(text)) return chars;
  const points: string[] = [];
  for (let at = 0, start = 0; at < chars.length; ) {
    let cluster = chars[at++];
    for (let size = 1; size < MAX_CLUSTER && at < chars.length && isMark(chars[at]); size++) cluster += chars[at++];
    for (const point of cluster.normalize()) {
      points.push(point);
      spans?.push(start, start + cluster.length);
    }
    start += cluster.length;
  }
  return points;
}

function write(spelling: Spelling, points: readonly string[]): readonly (readonly string[])[] {
  const ways: unknown = spelling.write?.(points);
  if (Array.isArray(ways) && ways.every((way) => isStrings(way) && way.length === points.length)) return ways;
  return refuseAnswer(spelling, 'write', 'an array of arrays that each have one string for each code point', ways);
}

/** Writes again what other spellings wrote, and keeps one piece for each code point of the text itself. */
function rewrite(spelling: Spelling, pieces: readonly string[]): string[][] {
  const parts = pieces.map((piece) => [...piece]);
  return write(spelling, parts.flat()).map((way) => {
    let at = 0;
    return parts.map((part) => part.map(() => way[at++]).join(''));
  });
}

/** Each spelling applies to the text, and to what those before it made of it. */
export function respell(text: string, spellings: readonly Spelling[]): Respelling[] {
  if (spellings.length === 0) return [];
  const all: Respelling[] = [{ pieces: splitPoints(text), syllabic: false }];
  for (const spelling of spellings) {
    for (let at = 0, count = spelling.write ? all.length : 0; at < count; at++) {
      const { pieces, syllabic } = all[at];
      for (const way of at === 0 ? write(spelling, pieces) : rewrite(spelling, pieces)) {
        // Each spelling has its say on the text itself, however much those before it wrote.
        if (all.length - (at === 0 ? count - 1 : 0) > MAX_RESPELLINGS) break;
        if (all.some((known) => known.pieces.every((piece, place) => piece === way[place]))) continue;
        all.push({ pieces: way.slice(), syllabic: syllabic || spelling.syllabic === true });
      }
    }
  }
  return all.slice(1);
}

/** Visits each piece, with the marks and the empty pieces that follow it, and says whether it starts a syllable and where it came from. */
export function forEachPiece(
  text: string,
  { pieces, syllabic }: Respelling,
  visit: (piece: string, startsWord: boolean, start: number, end: number) => void,
): void {
  const spans: number[] = [];
  const points = splitPoints(text, spans);
  for (let at = 0, afterChange = false; at < pieces.length; at++) {
    const start = spans[2 * at];
    const changed = pieces[at] !== points[at];
    let piece = pieces[at];
    while (at + 1 < pieces.length && (pieces[at + 1] === '' || isMark(pieces[at + 1]))) piece += pieces[++at];
    visit(piece, syllabic && (changed || afterChange), start, spans[2 * at + 1]);
    afterChange = changed;
  }
}
