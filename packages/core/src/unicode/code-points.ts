import type { Text } from './text.js';

/** Stands for one lone surrogate or one stray byte. */
export const MALFORMED = -1;

/** The code point that starts at `at`, which must be inside the text. */
export function pointAt(text: Text, at: number): number {
  const point = typeof text === 'string' ? (text.codePointAt(at) as number) : decode(text, at);
  return point >> 11 === 0x1b ? MALFORMED : point;
}

function decode(bytes: Uint8Array, at: number): number {
  const lead = bytes[at];
  if (lead < 0x80) return lead;
  const width = announcedWidth(lead);
  if (lead < 0xc2 || lead > 0xf4) return MALFORMED;
  let point = lead & (0x7f >> width);
  for (let next = at + 1; next < at + width; next++) {
    // Past the end this reads as 0.
    if (bytes[next] >> 6 !== 2) return MALFORMED;
    point = (point << 6) | (bytes[next] & 0x3f);
  }
  return utf8Width(point) !== width || point > 0x10ffff ? MALFORMED : point;
}

export function announcedWidth(leadByte: number): number {
  return leadByte < 0xe0 ? 2 : leadByte < 0xf0 ? 3 : 4;
}

export function utf8Width(point: number): number {
  return point < 0x80 ? 1 : point < 0x800 ? 2 : point < 0x10000 ? 3 : 4;
}

/** How far `point` reaches in the text's own unit. */
export function widthIn(text: Text, point: number): number {
  return typeof text !== 'string' ? utf8Width(point) : point > 0xffff ? 2 : 1;
}

export function pointsOf(text: string): number[] {
  const points: number[] = [];
  for (const char of text) points.push(char.codePointAt(0) as number);
  return points;
}

/** Bytes are viewed, not copied. */
export function sliceText<T extends Text>(text: T, start: number, end?: number): T {
  return (typeof text === 'string' ? text.slice(start, end) : text.subarray(start, end)) as T;
}

/** Remembers a property of code points, 256 to a page, since asking the runtime for one is slow. */
export function tabulate(property: (point: number) => number): (point: number) => number {
  const pages: Int32Array[] = [];
  // No property is below -1.
  const unknown = -2;
  return (point) => {
    pages[point >> 8] ??= new Int32Array(256).fill(unknown);
    const page = pages[point >> 8];
    if (page[point & 255] === unknown) page[point & 255] = property(point);
    return page[point & 255];
  };
}

export function pointsMatching(pattern: RegExp): (point: number) => number {
  return tabulate((point) => +pattern.test(String.fromCodePoint(point)));
}

/** A lone surrogate counts as three bytes, as the replacement character that an encoder writes for it. */
export function utf8Length(text: string): number {
  let bytes = text.length;
  // The runtime finds the end of a run of ASCII far faster than a loop does.
  for (let at = text.search(/[\x80-\uffff]/); at >= 0 && at < text.length; at++) {
    const point = text.codePointAt(at) as number;
    if (point > 0xffff) at++;
    bytes += point < 0x80 ? 0 : point < 0x800 ? 1 : 2;
  }
  return bytes;
}
