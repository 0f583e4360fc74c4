// From a text in its plain form to its words.
//
//   getHTMLPage  C++  $1,250.50  v1.2  東京
//   get HTML Page, C++, 1 250 50, v 1 2, 東 京
import { withRoom } from '../../../arrays/growth.js';
import { continuesCluster } from '../../../unicode/clusters.js';
import { tabulate } from '../../../unicode/code-points.js';
import { isCapitalCode, isCode } from '../../spelling/codes.js';

/**
 * A gap is what stands before a word: nothing, as at a hump; a point or a comma that is part of a number; other
 * punctuation; or white space.
 */
export const GLUED = 0;
export const POINT = 1;
export const COMMA = 2;
export const TIGHT = 3;
export const SPACED = 4;

export function isInNumber(gap: number): boolean {
  return gap === POINT || gap === COMMA;
}

// The kinds of character. Those up to `MARK` go on with a word of small letters.
const SMALL = 0;
const MARK = 1;
const CAPITAL = 2;
const DIGIT = 3;
/** A word by itself: a character of a script without spaces, a Korean syllable, a picture, a flag or an ampersand. */
const LONE = 4;
const PUNCTUATION = 5;
const SPACE = 6;

/** The scripts of South-East Asia, of China and of Japan, and Korean syllables with their first letters. */
const UNSPACED =
  /^[\u0e00-\u0eff\u1000-\u109f\u1100-\u115f\u1780-\u17ff\u1950-\u19df\u1a20-\u1aaf\u1b00-\u1b7f\u3005-\u312f\u31a0-\u31ff\u3400-\u4dbf\u4e00-\ua48f\ua980-\ua9ff\uaa60-\uaadf\uac00-\ud7a3\uf900-\ufaff\ud82c\ud840-\ud8bf]/;

export function isUnspaced(word: string): boolean {
  return word.charCodeAt(0) >= 0xe00 && UNSPACED.test(word);
}

function classify(point: number): number {
  const char = String.fromCodePoint(point);
  if (point < 0x80) {
    if (/[a-z]/i.test(char)) return point < 97 ? CAPITAL : SMALL;
    return /\d/.test(char) ? DIGIT : /\s/.test(char) ? SPACE : char === '&' ? LONE : PUNCTUATION;
  }
  if (isCode(point)) return isCapitalCode(point) ? CAPITAL : SMALL;
  // The tags that follow a black flag say whose it is.
  if (continuesCluster(point) || point >> 7 === 0x1c00) return MARK;
  if (/\p{L}/u.test(char)) return isUnspaced(char) ? LONE : char === char.toLowerCase() ? SMALL : CAPITAL;
  if (/\p{N}/u.test(char)) return LONE;
  // The symbols up to the trade mark sign are mere decoration.
  if (point > 0x2122 && /\p{S}/u.test(char)) return LONE;
  return /\s/.test(char) ? SPACE : PUNCTUATION;
}

const kindOf = /* @__PURE__ */ tabulate(classify);
const ASCII_KINDS = /* @__PURE__ */ Uint8Array.from({ length: 0x80 }, (_, point) => classify(point));

const HASH = 35;
const PLUS = 43;
/** Two regional indicators. */
const FLAG = /(?:\ud83c[\udde6-\uddff]){2}/y;

/** As in C#, A+ and C++17, but not in a+b. */
const SIGNS = /\+\+(?![a-z+])|[+#](?![\w+#])/iy;

/** The words of one text at a time. Its arrays are reused, and are longer than what they hold. */
export class Splitter {
  count = 0;
  starts = new Int32Array(16);
  ends = new Int32Array(16);
  gaps = new Uint8Array(16);
  /** The text's code units, which are quicker to read again from here than from a string. */
  units = new Uint16Array(64);
  /** By unit, and then two of `SPACE`. The second half of a surrogate pair is a `MARK`. */
  #kinds = new Uint8Array(64);

  split(text: string): void {
    this.#read(text);
    const kinds = this.#kinds;
    for (let at = 0, gap = SPACED; at < text.length; ) {
      const kind = kinds[at];
      let end = at;
      if (kind === SMALL || kind === CAPITAL) end = this.#endOfLetters(text, at);
      else if (kind === LONE) end = this.#endOfLone(text, at);
      else if (kind === DIGIT) end = this.#skip(at, DIGIT, DIGIT);
      if (end === at) {
        gap = Math.max(gap, kind === SPACE ? SPACED : TIGHT);
        at++;
        continue;
      }
      const gapAfter = kind === LONE ? TIGHT : GLUED;
      this.#push(at, end, kind === DIGIT ? this.#gapBeforeDigits(text, at, gap) : Math.max(gap, gapAfter));
      gap = gapAfter;
      at = end;
    }
  }

  #read(text: string): void {
    const { length } = text;
    if (length + 2 > this.units.length) {
      this.units = new Uint16Array(2 * length + 2);
      this.#kinds = new Uint8Array(2 * length + 2);
    }
    const { units } = this;
    const kinds = this.#kinds;
    for (let at = 0; at < length; at++) {
      const unit = text.charCodeAt(at);
      units[at] = unit;
      if (unit < 0x80) kinds[at] = ASCII_KINDS[unit];
      else
        kinds[at] = unit >> 10 === 0x37 && units[at - 1] >> 10 === 0x36 ? MARK : kindOf(text.codePointAt(at) as number);
    }
    units[length] = this.count = 0;
    kinds[length] = kinds[length + 1] = SPACE;
  }

  /** Passes over the units whose kinds are from `least` to `most`. */
  #skip(from: number, least: number, most: number): number {
    const kinds = this.#kinds;
    let at = from;
    while (kinds[at] <= most && kinds[at] >= least) at++;
    return at;
  }

  #gapBeforeDigits(text: string, start: number, gap: number): number {
    if (start === 0 || gap === GLUED) return gap;
    const before = start > 1 ? this.#kinds[start - 2] : SPACE;
    if (text[start - 1] === ',' && before === DIGIT) return COMMA;
    return text[start - 1] === '.' && (before === DIGIT || before === SPACE) ? POINT : gap;
  }

  #endOfLone(text: string, start: number): number {
    FLAG.lastIndex = start;
    return this.units[start] === 0xd83c && FLAG.test(text) ? FLAG.lastIndex : this.#skip(start + 1, MARK, MARK);
  }

  #endOfLetters(text: string, start: number): number {
    const { units } = this;
    const kinds = this.#kinds;
    let end = kinds[start] === CAPITAL ? this.#skip(start, MARK, CAPITAL) : start;
    if (end > start + 1 && kinds[end] === SMALL) {
      // The last capital starts the next word, as in HTMLPage, unless a plural follows, as in URLs.
      const last = kinds.lastIndexOf(CAPITAL, end);
      if (last > start && !(text[end] === 's' && kinds[end + 1] > MARK)) return last;
    }
    end = this.#skip(end, SMALL, MARK);
    if (units[end] !== PLUS && units[end] !== HASH) return end;
    SIGNS.lastIndex = end;
    return SIGNS.test(text) ? SIGNS.lastIndex : end;
  }

  #push(start: number, end: number, gap: number): void {
    const at = this.count++;
    if (at === this.gaps.length) {
      this.starts = withRoom(this.starts, at + 1);
      this.ends = withRoom(this.ends, at + 1);
      this.gaps = withRoom(this.gaps, at + 1);
    }
    this.starts[at] = start;
    this.ends[at] = end;
    this.gaps[at] = gap;
  }
}
