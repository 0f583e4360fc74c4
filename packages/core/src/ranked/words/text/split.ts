// From a text to its words.
//
//   getHTMLPage  C++  $1,250.50  v1.2.3  東京
//   get HTML Page, C++, 1,250.50, v 1 2 3, 東 京
import { withRoom } from '../../../arrays/growth.js';
import { continuesCluster } from '../../../unicode/clusters.js';
import { tabulate } from '../../../unicode/code-points.js';
import { isCapitalCode, isCode } from '../../codes.js';

/** What stands between a word and the one before: nothing, as at a hump; only punctuation; or white space. */
export const GLUED = 0;
export const TIGHT = 1;
export const SPACED = 2;

// The kinds of character. Those up to `MARK` go on with a word of small letters.
const SMALL = 0;
const MARK = 1;
const CAPITAL = 2;
const DIGIT = 3;
/** A word by itself: a character of a script without spaces, a Korean syllable, a picture, a fraction or an ampersand. */
const LONE = 4;
const PUNCTUATION = 5;
const SPACE = 6;

/** Thai, Lao, Myanmar, Khmer, Hangul syllables and their first letters, kana and Han. */
export const UNSPACED =
  /^[\u0e00-\u0eff\u1000-\u115f\u1780-\u17ff\u3005-\u30ff\u31f0-\u9fff\uac00-\ud7a3\uf900-\ufaff\uff66-\uff9f\ud840-\ud8bf]/;

function classify(point: number): number {
  const char = String.fromCodePoint(point);
  if (point < 0x80) {
    if (/[a-z]/i.test(char)) return point < 97 ? CAPITAL : SMALL;
    return /\d/.test(char) ? DIGIT : /\s/.test(char) ? SPACE : char === '&' ? LONE : PUNCTUATION;
  }
  if (isCode(point)) return isCapitalCode(point) ? CAPITAL : SMALL;
  if (continuesCluster(point)) return MARK;
  if (/\p{L}/u.test(char)) return UNSPACED.test(char) ? LONE : char === char.toLowerCase() ? SMALL : CAPITAL;
  if (/\p{N}/u.test(char)) return /\p{Nd}/u.test(char) ? DIGIT : LONE;
  // The symbols up to the trade mark sign are mere decoration.
  if (point > 0x2122 && /\p{S}/u.test(char) && !/[\uff00-\uffef]/.test(char)) return LONE;
  return /\s/.test(char) ? SPACE : PUNCTUATION;
}

const kindOf = /* @__PURE__ */ tabulate(classify);
const ASCII_KINDS = /* @__PURE__ */ Uint8Array.from({ length: 0x80 }, (_, point) => classify(point));

function kindAt(text: string, at: number): number {
  if (at >= text.length) return SPACE;
  const unit = text.charCodeAt(at);
  return unit < 0x80 ? ASCII_KINDS[unit] : kindOf(text.codePointAt(at) as number);
}

function after(text: string, at: number): number {
  return at + ((text.codePointAt(at) as number) > 0xffff ? 2 : 1);
}

/** Passes over the characters whose kinds are from `least` to `most`. */
function skip(text: string, from: number, least: number, most: number): number {
  let at = from;
  while (at < text.length) {
    const unit = text.charCodeAt(at);
    const kind = unit < 0x80 ? ASCII_KINDS[unit] : kindOf(text.codePointAt(at) as number);
    if (kind < least || kind > most) break;
    at = unit < 0xd800 ? at + 1 : after(text, at);
  }
  return at;
}

/** Thousands and a decimal part. Neither may be a link in a chain such as 1.2.3. */
const NUMBER = /(?:\d{1,3}(?:,\d{3})+(?:\.\d+)?|\d*\.\d+)(?![.,]?\d)/y;

function endOfNumber(text: string, start: number): number {
  const end = skip(text, start, DIGIT, DIGIT);
  if (kindAt(text, end + 1) !== DIGIT || (text[end] !== '.' && text[end] !== ',')) return end;
  if (start > 1 && /\d[.,]/.test(text.slice(start - 2, start))) return end;
  NUMBER.lastIndex = start;
  return NUMBER.test(text) ? NUMBER.lastIndex : end;
}

/** As in C#, A+ and C++17, but not in a+b. */
const SIGNS = /\+\+(?![a-z+])|[+#](?![\w+#])/iy;

function endOfLetters(text: string, start: number, kind: number): number {
  let end = kind === CAPITAL ? skip(text, start, MARK, CAPITAL) : start;
  if (end > start + 1 && kindAt(text, end) === SMALL) {
    // The last capital starts the next word, as in HTMLPage, unless a plural follows, as in URLs.
    let last = start;
    for (let at = start; at < end; at = after(text, at)) if (kindAt(text, at) === CAPITAL) last = at;
    if (last > start && !(text[end] === 's' && kindAt(text, end + 1) > MARK)) return last;
  }
  end = skip(text, end, SMALL, MARK);
  if (end === text.length || (text[end] !== '+' && text[end] !== '#')) return end;
  SIGNS.lastIndex = end;
  return SIGNS.test(text) ? SIGNS.lastIndex : end;
}

/** The words of one text at a time. Its arrays are reused, and are longer than what they hold. */
export class Splitter {
  count = 0;
  starts = new Int32Array(16);
  ends = new Int32Array(16);
  gaps = new Uint8Array(16);

  split(text: string): void {
    this.count = 0;
    for (let at = 0, gap = SPACED; at < text.length; ) {
      const kind = kindAt(text, at);
      let end = at;
      if (kind === SMALL || kind === CAPITAL) end = endOfLetters(text, at, kind);
      else if (kind === LONE) end = skip(text, after(text, at), MARK, MARK);
      else if (kind === DIGIT || (gap === SPACED && text[at] === '.')) end = endOfNumber(text, at);
      if (end === at) {
        gap = Math.max(gap, kind === SPACE ? SPACED : TIGHT);
        at++;
        continue;
      }
      const gapAfter = kind === LONE ? TIGHT : GLUED;
      this.push(at, end, Math.max(gap, gapAfter));
      gap = gapAfter;
      at = end;
    }
  }

  private push(start: number, end: number, gap: number): void {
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
