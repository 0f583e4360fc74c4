export type { Spelling } from './ranked/spelling.js';
export { arabic } from './spellings/arabic.js';
export { digraphs } from './spellings/digraphs.js';
export { hangul } from './spellings/hangul.js';
export { kana } from './spellings/kana.js';
export { keyboard } from './spellings/keyboard.js';
export type { LayoutName } from './spellings/layouts.js';
export { synonyms } from './spellings/synonyms.js';
