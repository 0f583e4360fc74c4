import { checkText } from '../calls/arguments.js';
import { announcedWidth, MALFORMED, sliceText } from '../unicode/code-points.js';
import type { Folding } from '../unicode/folding.js';
import { END, foldInto, type Unit } from '../unicode/stages.js';
import type { Text } from '../unicode/text.js';
import { readPoints } from '../unicode/units.js';

/** Looks for a needle in one haystack that arrives in chunks, which may be cut anywhere. */
export interface Scanner {
  /** Reads the next chunk. True once the needle has been found. */
  push(chunk: Text): boolean;
  /** Ends the haystack, and gives the final answer. */
  end(): boolean;
}

/** Goes on from the needle's unit `found` through bytes, and returns how many units have then been found. */
export type Advance = (bytes: Uint8Array, found: number) => number;

/** Where a code point starts that the next chunk may complete, or else the length. */
function completeLength(text: Text): number {
  if (typeof text === 'string') return text.length - (text.charCodeAt(text.length - 1) >> 10 === 0x36 ? 1 : 0);
  for (let at = text.length - 1; at >= 0 && at >= text.length - 3 && text[at] >= 0x80; at--) {
    if (text[at] >= 0xc0) return at + announcedWidth(text[at]) > text.length ? at : text.length;
  }
  return text.length;
}

function concatenate(head: Text, tail: Text): Text {
  if (typeof head === 'string' || typeof tail === 'string') return `${head}${tail}`;
  const joined = new Uint8Array(head.length + tail.length);
  joined.set(head);
  joined.set(tail, head.length);
  return joined;
}

export function createScanner(units: Unit[], folding: Folding, advance: Advance | undefined): Scanner {
  let found = 0;
  let ended = false;
  let unfinished: Text = '';
  const sink = foldInto(folding, (unit) => unit === units[found] && ++found === units.length);

  function read(chunk: Text): void {
    let text = chunk;
    if (unfinished.length > 0) {
      if (typeof unfinished === typeof chunk) text = concatenate(unfinished, chunk);
      else if (sink(MALFORMED, 0, 0)) return;
    }
    const cut = completeLength(text);
    // A copy, since the caller may refill its buffer.
    unfinished = typeof text === 'string' ? text.slice(cut) : new Uint8Array(text.subarray(cut));
    if (advance && typeof text !== 'string') found = advance(text, found);
    else readPoints(sliceText(text, 0, cut), sink);
  }

  return {
    push(chunk) {
      checkText('chunk', chunk);
      if (ended) throw new RangeError('chunk must be pushed before end(), but this scanner has ended');
      if (found < units.length && chunk.length > 0) read(chunk);
      return found === units.length;
    },
    end() {
      if (!ended && found < units.length) sink(END, 0, 0);
      ended = true;
      return found === units.length;
    },
  };
}
