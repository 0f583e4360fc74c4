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

export function foldWord(word: string, ignoreDiacritics: boolean, keepsCase = false): string {
  if (!/[&,\x80-\uffff]/.test(word)) return keepsCase ? word : word.toLowerCase();
  if (word === '&') return 'and';
  // A fraction such as ½ is spelt out, and a number loses the commas between its thousands.
  const spelt = /^[¼-¾⅐-⅞]/.test(word) ? word.normalize('NFKD') : word.replaceAll(',', '');
  return foldBeyondAscii(spelt, ignoreDiacritics, keepsCase);
}

/** How much of the word as written gives the first `length` units of its folded form. */
export function unfoldLength(word: string, length: number, ignoreDiacritics: boolean): number {
  if (!/[&,\x80-\uffff]/.test(word)) return length;
  const wholePoints = (end: number): number => end + Number((word.codePointAt(end - 1) ?? 0) > 0xffff);
  const isShort = (end: number): boolean => foldWord(word.slice(0, wholePoints(end)), ignoreDiacritics).length < length;
  return wholePoints(bisect(word.length, isShort));
}

/** A bit for each letter of the text. Letters share bits, so this can only show that one is missing. */
export function lettersOf(folded: string): number {
  let letters = 0;
  for (let at = 0; at < folded.length; at++) letters |= 1 << folded.charCodeAt(at);
  return letters;
}

export function isNumber(folded: string): boolean {
  return folded.charCodeAt(0) <= 57 && /^[\d.]+$/.test(folded);
}

/** Of a number: the same text for all that have its value. */
export function toValue(number: string): string {
  const bare = number.replace(/^0+/, '');
  if (!bare.includes('.')) return bare;
  let end = bare.length;
  while (bare[end - 1] === '0') end--;
  return bare.slice(0, bare[end - 1] === '.' ? end - 1 : end);
}

/** Words that say next to nothing. A short list cannot show by itself that they are common. */
const FILLER = /* @__PURE__ */ new Set(
  /* @__PURE__ */ `a an the of and or to in on at for from by with as is are was were be been do does did it its this that
  i me my you your how what which who when where why s de la le el du des der die das und del di da use using www http https`.split(
    /\s+/,
  ),
);

export function isFiller(folded: string): boolean {
  return folded.length <= 5 && FILLER.has(folded);
}
