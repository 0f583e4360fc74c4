import type { Spelling } from '../ranked/spelling/spelling.js';
import { byCharacter } from './parts/by-character.js';

/** The letters that `unify` changes, and the presentation forms that may hold them. */
const VARIANTS =
  /[\u0629\u0640\u0649\u0660-\u0669\u06a9\u06aa\u06c0\u06c3\u06cc\u06f0-\u06f9\u200c\ufb50-\ufdff\ufe70-\ufefc]/;

function unify(point: string): string {
  return point
    .normalize('NFKC')
    .replace(/[\u06a9\u06aa]/g, '\u0643') // kaf
    .replace(/[\u0649\u06cc]/g, '\u064a') // yeh
    .replace(/[\u0629\u06c0\u06c3]/g, '\u0647') // teh marbuta, which Persian writes as heh
    .replace(/[\u0660-\u0669\u06f0-\u06f9]/g, (digit) => String(digit.charCodeAt(0) & 15))
    .replace(/[\u0640\u200c]/g, ''); // tatweel and the zero-width non-joiner
}

/** Finds the Arabic and Persian forms of kaf, yeh, teh marbuta and the digits by each other. */
export const arabic: Spelling = /* @__PURE__ */ byCharacter('arabic', VARIANTS, unify);
