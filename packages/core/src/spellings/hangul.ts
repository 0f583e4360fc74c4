import type { Spelling } from '../ranked/spelling/spelling.js';
import { byCharacter } from './parts/by-character.js';
import { toJamo } from './parts/jamo.js';

/** Finds Korean at every key of its composition, by its initials, and by a mix of the two. */
export const hangul: Spelling = /* @__PURE__ */ byCharacter('hangul', /[가-힣ㄱ-ㅣ]/, toJamo, true);
