import { ROMAJI_LETTERS } from '../ranked/spelling/codes.js';
import type { Spelling } from '../ranked/spelling/spelling.js';
import { toHiragana } from './parts/hiragana.js';
import { readSkeletons, type Skeletons, writeSkeleton } from './parts/skeletons.js';

const KANA = /[ぁ-ゖァ-ヶーｦ-ﾟ]/;
const SMALL_KANA = /[ぁぃぅぇぉゃゅょゎ]/;
const FIRST_KANA = 0x3041;
/** In the order of Unicode, as an input method takes them. */
const SYLLABLES =
  'a a i i u u e e o o ka ga ki gi ku gu ke ge ko go sa za si zi su zu se ze so zo ta da ti di tu tu du te de to do na ni nu ne no ha ba pa hi bi pi hu bu pu he be pe ho bo po ma mi mu me mo ya ya yu yu yo yo ra ri ru re ro wa wa wi we wo n vu ka ke';
const HEPBURN: Record<string, string> = { si: 'shi', zi: 'ji', ti: 'chi', di: 'ji', tu: 'tsu', du: 'zu', hu: 'fu' };
/** What an input method takes before a small vowel, where that is not the syllable less its own. */
const TYPED_GLIDES: Record<string, string> = { te: 'th', de: 'dh', to: 'tw', do: 'dw', tu: 'ts', hu: 'f', u: 'wh' };

const SKELETONS: Skeletons = {
  alphabet: ROMAJI_LETTERS,
  words: /[a-z][a-z'-]*/gi,
  // They leave no long vowels. Those that look for a word's end are for a syllable that is only half typed.
  unifying: [
    [/n'|nn(?![aiueoy])|m(?=[bp])/g, 'n'],
    [/[xl]ts?u([a-z])/g, '$1$1'],
    [/[xl](?:ts?u?|y)?(?![a-z])|[eu][xl](?=y)/g, ''],
    [/c(?=c?(?![a-z]))/g, 't'],
    [/tch|cch/g, 'tty'],
    [/ch|cy/g, 'ty'],
    [/([st])s?h(?=[aiueo]|\b)/g, '$1y'],
    [/jy?|d[hy]/g, 'zy'],
    [/i[xl](?=y)|[aiueo][xl](?=[aiueo])/g, ''],
    [/ts|tw/g, 't'],
    [/d(?=[iu])|dw/g, 'z'],
    [/fu(?=[aieo])|f/g, 'h'],
    [/y(?![auo])|w[h]?(?=[ieo])|-/g, ''],
    [/([aiueo])\1+/g, '$1'],
    [/ou+/g, 'o'],
    [/nn+/g, 'n'],
  ],
  // As a particle, は is said wa. A last m or d may be the start of mb, or of du for づ, and ex of exyu.
  doubts: [
    [/w(?=a|$)/gi, 'h'],
    [/m$/gi, 'n'],
    [/d$/gi, 'z'],
    [/e[xl]y?$/gi, 'y'],
  ],
};

type Style = 'hepburn' | 'short' | 'typed';

/** What is left of a syllable before a small kana. */
function glide(syllable: string, small: string, style: Style): string {
  const consonant = syllable.slice(0, -1);
  if (small.startsWith('y')) return style === 'typed' ? (TYPED_GLIDES[syllable] ?? consonant) : consonant;
  if (style === 'typed' && syllable in TYPED_GLIDES) return TYPED_GLIDES[syllable];
  if (syllable.endsWith('i') && !/^(?:sh|ch|j)i$/.test(syllable)) return `${consonant}y`;
  return /^[kg]?u$/.test(syllable) && small !== 'wa' ? `${consonant}w` : consonant || syllable;
}

/** One piece for each point. `'short'` is Hepburn without its long vowels, and `'typed'` is for an input method. */
function romanize(points: readonly string[], style: Style): string[] {
  const syllables = SYLLABLES.split(' ');
  const kana = points.map((point, at) => (KANA.test(point) ? toHiragana(point, at, points) : point));
  const pieces = kana.map((char) => {
    const syllable = char.length === 1 ? syllables[char.charCodeAt(0) - FIRST_KANA] : undefined;
    return syllable === undefined ? char : style === 'typed' ? syllable : (HEPBURN[syllable] ?? syllable);
  });
  for (let at = 0, before = -1, vowel = ''; at < kana.length; at++) {
    if (kana[at] === '') continue;
    const follows = before >= 0 && KANA.test(kana[before]) && vowel !== '';
    const isLong =
      kana[at] === 'ー' ||
      (/^[あいうえおぁぃぅぇぉ]$/.test(kana[at]) && pieces[at] === vowel) ||
      (kana[at] === 'う' && vowel === 'o');
    if (follows && isLong && style === 'short') pieces[at] = '';
    else if (kana[at] === 'ー') pieces[at] = style === 'typed' || !follows ? '-' : vowel;
    else if (follows && !isLong && SMALL_KANA.test(kana[at]) && pieces[before] !== '') {
      pieces[before] = glide(pieces[before], pieces[at], style);
      if (/^(?:sh|ch|j)$/.test(pieces[before])) pieces[at] = pieces[at].replace('y', '');
    } else if (kana[at] === 'ん' && style === 'typed') pieces[at] = 'nn';
    if (kana[at] !== 'ー' && pieces[at] !== '')
      vowel = kana[at] === 'っ' ? '' : (/[aiueo]$/.exec(pieces[at])?.[0] ?? '');
    before = at;
  }
  // A small tsu doubles the consonant after it.
  return pieces.map((piece, at) => {
    if (kana[at] !== 'っ') return piece;
    return KANA.test(kana[at + 1] ?? '') ? (/^[^aiueo-]/.exec(pieces[at + 1])?.[0].replace('c', 't') ?? '') : '';
  });
}

function write(points: readonly string[]): string[][] {
  if (!KANA.test(points.join(''))) return [];
  const ways = (['hepburn', 'short', 'typed'] as const).map((style) => romanize(points, style));
  return [...ways, writeSkeleton(points, ways[0], SKELETONS)];
}

/** A query that has kana too is one that an input method shows in the middle of a syllable. */
function read(query: string): string[] {
  const composed = query.normalize();
  if (!/[a-zāīūēōâîûêô]/i.test(composed)) return [];
  return readSkeletons(KANA.test(composed) ? romanize([...composed], 'hepburn').join('') : composed, SKELETONS);
}

/** Finds kana by Latin letters, in Hepburn and as input methods take them. Kanji are left as they are. */
export const romaji: Spelling = { name: 'romaji', paired: true, read, write };
