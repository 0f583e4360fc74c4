import { pointAt, tabulate } from './code-points.js';

let segmenter: Intl.Segmenter | undefined;

export function segmentGraphemes(text: string): Intl.Segments {
  segmenter ??= new Intl.Segmenter();
  return segmenter.segment(text);
}

const JOINS_PREVIOUS = 1;
const MAY_JOIN_NEXT = 2;

// The segmenter is slow, so it is asked once how each code point behaves, and about a text only in doubtful places.
const joiningOf = /* @__PURE__ */ tabulate((point) => {
  const char = String.fromCodePoint(point);
  const isOne = (text: string): boolean => segmentGraphemes(text).containing(0)?.segment === text;
  const joinsPrevious = isOne(`a${char}`);
  const linksNext = isOne(`${char}a`) || isOne(char + char) !== joinsPrevious || isOne(`क${char}क`) || point === 0x200d;
  return (joinsPrevious ? JOINS_PREVIOUS : 0) | (linksNext ? MAY_JOIN_NEXT : 0);
});

function joiningAt(text: string, at: number): number {
  if (text.charCodeAt(at) < 0x300) return text[at] === '\r' ? MAY_JOIN_NEXT : 0;
  const point = pointAt(text, at);
  return point < 0 ? 0 : joiningOf(point);
}

function pointBefore(text: string, at: number): number {
  return at > 1 && (text.codePointAt(at - 2) as number) > 0xffff ? at - 2 : at - 1;
}

function isSureBoundary(text: string, at: number): boolean {
  if (at === 0 || at === text.length) return true;
  const next = joiningAt(text, at);
  if (next & JOINS_PREVIOUS || (next && text[at] !== '\r')) return false;
  // A virama links two consonants even across further marks.
  for (let before = pointBefore(text, at); before >= 0; before = pointBefore(text, before)) {
    const joining = joiningAt(text, before);
    if (joining !== JOINS_PREVIOUS) return joining === 0;
  }
  return true;
}

/** The smallest span of whole graphemes that holds the code points from `start` to `end`. `floor` is a known boundary. */
export function widenToGraphemes(
  text: string,
  start: number,
  end: number,
  floor: number,
): [start: number, end: number] {
  let from = start;
  while (from > floor && !isSureBoundary(text, from)) from = pointBefore(text, from);
  if (from === start && isSureBoundary(text, end)) return [start, end];
  for (let beyond = 16; ; beyond *= 4) {
    const segments = segmentGraphemes(text.slice(from, end + beyond));
    const last = segments.containing(end - 1 - from) as Intl.SegmentData;
    const to = from + last.index + last.segment.length;
    // The slice may have cut the last grapheme short, or cut in two the code point that would have gone on with it.
    if (to + 2 < end + beyond) return [from + (segments.containing(start - from) as Intl.SegmentData).index, to];
  }
}
