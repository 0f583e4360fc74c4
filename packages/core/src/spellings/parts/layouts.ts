// What each key of a US English keyboard gives under another layout, as on Windows and Linux.
import { composeJamo, toJamo } from './jamo.js';

export type LayoutName = 'ru' | 'uk' | 'he' | 'el' | 'ar' | 'ko';

export interface Layout {
  /** Matches a text that was typed under this layout. */
  letters: RegExp;
  /** US keys, and what each gives. A capital that is not listed gives what its small letter does. */
  keys: string;
  chars: readonly string[];
  /** From what the keys give to what is shown, and back. */
  compose?: (text: string) => string;
  decompose?: (text: string) => string;
}

const KEYS = "`qwertyuiop[]asdfghjkl;'zxcvbnm,./";
const SHIFTED = '~QWERTYUIOP{}ASDFGHJKL:"ZXCVBNM<>?';
const LETTERS = 'qwertyuiopasdfghjklzxcvbnm';

function cyrillic(letters: string, ownKeys: string, ownChars: string): Layout {
  const chars = `${letters}.${letters.toUpperCase()},"№;:?${ownChars}`;
  return { letters: /\p{sc=Cyrl}/u, keys: `${KEYS.slice(1)}${SHIFTED.slice(1)}@#$^&${ownKeys}`, chars: [...chars] };
}

/** An accent has a key of its own, which is pressed before the letter. */
function greek(): Layout {
  const letters = 'ερτυθιοπασδφγηξκλζχψωβνμ';
  const keys = LETTERS.slice(2);
  return {
    letters: /\p{sc=Grek}/u,
    keys: `${keys}${keys.toUpperCase()}qQw;:W`,
    chars: [...`${letters}${letters.toUpperCase()};:ς`, '\u0301', '\u0308', '\u0308\u0301'],
    compose: (text) => text.replace(/(\p{M}+)(\p{L}?)/gu, (_, marks, letter) => letter && letter + marks).normalize(),
    decompose: (text) => text.normalize('NFD').replace(/(\p{sc=Grek})(\p{M}+)/gu, '$2$1'),
  };
}

export const LAYOUTS: Record<LayoutName, () => Layout> = {
  ru: () => cyrillic('йцукенгшщзхъфывапролджэячсмитьбю', '`~|', 'ёЁ/'),
  uk: () => cyrillic('йцукенгшщзхїфівапролджєячсмитьбю', '`\\|', "'ґҐ"),
  he: () => ({ letters: /\p{sc=Hebr}/u, keys: KEYS, chars: [...";/'קראטוןםפ][שדגכעיחלךף,זסבהנמצתץ."] }),
  el: greek,
  ar: () => ({
    letters: /\p{sc=Arab}/u,
    keys: `${KEYS.replace('b', '')}YHNJKP?~QWERASXbTGB`,
    chars: [
      ...'ذضصثقفغعهخحجدشسيبلاتنمكطئءؤرىةوزظ',
      ...'إأآـ،؛؟',
      ...'\u0651\u064e\u064b\u064f\u064c\u0650\u064d\u0652',
      ...[...'اإأآ'].map((alef) => `ل${alef}`),
    ],
  }),
  ko: () => ({
    letters: /\p{sc=Hang}/u,
    keys: `${LETTERS}QWERTOP`,
    chars: [...'ㅂㅈㄷㄱㅅㅛㅕㅑㅐㅔㅁㄴㅇㄹㅎㅗㅓㅏㅣㅋㅌㅊㅍㅠㅜㅡㅃㅉㄸㄲㅆㅒㅖ'],
    compose: composeJamo,
    decompose: (text) => Array.from(text, toJamo).join(''),
  }),
};
