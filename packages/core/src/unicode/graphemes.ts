// Graphemes by the rules of Unicode's annex 29. Intl.Segmenter is slow, missing from some engines and not
// alike in the others, so ranges do without it. Where these rules are coarser than its own, they join.
// The pattern has no lookbehind, which JavaScriptCore gets wrong over surrogate pairs.

let grapheme: RegExp | undefined;

/** Each part is a literal, which Babel can rewrite for an engine that lacks `\p`. It then drops the flag as well. */
function compileGrapheme(): RegExp {
  const part = ({ source }: RegExp): string => `(?:${source})`;
  const extending = /[\p{Gr_Ext}\p{EMod}]/u;
  const extend = part(extending);
  const picture = part(/\p{ExtPict}/u);
  const prepend = part(
    /[\u0600-\u0605\u06dd\u070f\u0890\u0891\u08e2\u0d4e\u{110bd}\u{110cd}\u{111c2}\u{111c3}\u{113d1}\u{1193f}\u{11941}\u{11a3a}\u{11a84}-\u{11a89}\u{11d46}\u{11f02}]/u,
  );
  const leading = '[\u1100-\u115f\ua960-\ua97c]';
  const vowel = part(/[\u1160-\u11a7\ud7b0-\ud7c6\u{16d63}\u{16d67}-\u{16d6a}]/u);
  const trailing = '[\u11a8-\u11ff\ud7cb-\ud7fb]';
  const virama = part(
    /[\u094d\u09cd\u0acd\u0b4d\u0c4d\u0d4d\u1039\u17d2\u1a60\u1b44\u1bab\ua9c0\uaaf6\u{10a3f}\u{11133}\u{113d0}\u{1193e}\u{11a47}\u{11a99}\u{11f42}]/u,
  );
  const consonant = part(/(?=\p{L})[\u0915-\u0d3a\u1000-\u108e\u1780-\u1bbd\ua989-\uabda\u{10a00}-\u{11f33}]/u);
  const joiner = `(?:${extend}|\u200d)`;
  const cores = [
    `${leading}*(?:[\uac00-\ud7a3]|${vowel})${vowel}*${trailing}*|${leading}+|${trailing}+`,
    `${part(/\p{RI}/u)}{2}|${picture}(?:${extend}*\u200d${picture})*`,
    `${consonant}(?:(?=${joiner}*${virama})${joiner}*${consonant})*`,
    part(/[^\p{Cc}\u2028\u2029\xad\u061c\u180e\u200b\u200e\u200f\u202a-\u202e\u2060-\u206f\ufeff\ufff0-\ufffb]/u),
  ];
  const tail = `(?:${joiner}|${part(/[\p{Mc}\u0e33\u0eb3]/u)})*`;
  return new RegExp(`\r\n|${prepend}*(?:${cores.join('|')})${tail}`, `${extending.flags}y`);
}

/** Latin, Greek, Cyrillic, kana and Han letters, and Hangul syllables, do not join each other. */
function standsAlone(code: number): boolean {
  if (code < 0x483) return code < 0x300 ? code !== 13 : code >= 0x370;
  return (code >= 0x309b && code < 0xa000) || (code >= 0xac00 && code <= 0xd7a3);
}

function isSureBoundary(text: string, at: number): boolean {
  return (at === text.length || standsAlone(text.charCodeAt(at))) && standsAlone(text.charCodeAt(at - 1));
}

function findEnd(text: string, start: number): number {
  if (isSureBoundary(text, start + 1)) return start + 1;
  grapheme ??= compileGrapheme();
  grapheme.lastIndex = start;
  return grapheme.test(text) ? grapheme.lastIndex : start + 1;
}

/** The smallest span of whole graphemes that holds the code points from `start` to `end`. `floor` is a known boundary. */
export function widenToGraphemes(
  text: string,
  start: number,
  end: number,
  floor: number,
): [start: number, end: number] {
  let from = start;
  while (from > floor && !isSureBoundary(text, from)) from--;
  let to = from;
  for (; to < end; to = findEnd(text, to)) if (to <= start) from = to;
  return [from, to];
}
