// The form in which words are compared.
import { bisect } from '../../../arrays/bisect.js';
import { foldCase } from '../../../unicode/case-folding.js';
import { cacheByCluster, continuesCluster, foldCluster, MAX_CLUSTER } from '../../../unicode/clusters.js';
import { isCode, numberOfCode } from '../../spelling/codes.js';

/** A spelling's codes become single units from here on, so that each counts as one letter. */
const FIRST_PRIVATE = 0xe000;
export const PRIVATE = /[\ue000-\uefff]/;

const foldAccents = [false, true].map((ignoreDiacritics) =>
  /* @__PURE__ */ cacheByCluster((cluster) => foldCluster(cluster, ignoreDiacritics)),
);

function foldBeyondAscii(word: string, ignoreDiacritics: boolean, keepsCase: boolean): string {
  const chars = [...word];
  let folded = '';
  for (let at = 0; at < chars.length; ) {
    let cluster = chars[at++];
    for (let size = 1; size < MAX_CLUSTER && continuesCluster(chars[at]?.codePointAt(0) ?? 0); size++)
      cluster += chars[at++];
    for (const point of cluster < '\x80' && cluster.length === 1
      ? [cluster.charCodeAt(0)]
      : foldAccents[+ignoreDiacritics](cluster)) {
      if (isCode(point))
        folded += String.fromCharCode(FIRST_PRIVATE + numberOfCode(point) + (keepsCase && point % 2 ? 0x800 : 0));
      else folded += String.fromCodePoint(keepsCase ? point : foldCase(point));
    }
  }
  return folded;
}

const ASCII = /^[\0-\x7f]*$/;

/** The word is from a text in its plain form. */
export function foldWord(word: string, ignoreDiacritics: boolean, keepsCase = false): string {
  if (word === '&') return 'and';
  if (ASCII.test(word)) return keepsCase ? word : word.toLowerCase();
  return foldBeyondAscii(word, ignoreDiacritics, keepsCase);
}

/** How much of the word as written gives the first `length` units of its folded form. */
export function unfoldLength(word: string, length: number, ignoreDiacritics: boolean): number {
  if (ASCII.test(word)) return Math.min(length, word.length);
  const wholePoints = (end: number): number => end + Number((word.codePointAt(end - 1) ?? 0) > 0xffff);
  const isShort = (end: number): boolean => foldWord(word.slice(0, wholePoints(end)), ignoreDiacritics).length < length;
  return wholePoints(bisect(word.length, isShort));
}

/** Letters share bits, so a set of them can only show that one is missing. */
export function bitOf(unit: number): number {
  return 1 << (unit & 31);
}

export function lettersOf(folded: string): number {
  let letters = 0;
  for (let at = 0; at < folded.length; at++) letters |= bitOf(folded.charCodeAt(at));
  return letters;
}

export function isDigit(unit: number): boolean {
  return unit >= 48 && unit <= 57;
}

/** A word is all digits or has none. */
export function isNumber(word: string): boolean {
  return isDigit(word.charCodeAt(0));
}

/** Words that say next to nothing. A short list cannot show by itself that they are common. */
const FILLER = /* @__PURE__ */ new Set(
  /* @__PURE__ */ `a an the of and or to in on at for from by with as is are was were be been do does did it its this that
  i me my you your how what which who when where why s de la le el du des der die das und del di da use using www http https`.split(
    /\s+/,
  ),
);

/** It goes by the word as written, since thé and Lê are not filler. */
export function isFiller(written: string): boolean {
  return written === '&' || (written.length <= 5 && FILLER.has(written.toLowerCase()));
}
