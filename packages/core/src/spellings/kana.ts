import type { Spelling } from '../ranked/spelling/spelling.js';
import { byCharacter } from './parts/by-character.js';

import { toHiragana } from './parts/hiragana.js';

/** Finds katakana by hiragana, and the reverse. */
export const kana: Spelling = /* @__PURE__ */ byCharacter('kana', /[ァ-ヶヽヾｦ-ﾟ]/, toHiragana);
