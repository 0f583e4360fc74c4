// Where each word stands, in the items that a store had when these were made. A search scores all the later ones.
import type { Work } from '../../../calls/slices.js';
import { GLUED, SPACED } from '../text/split.js';
import { FIELD_END, FIELD_ROLE, FIELD_STRIDE, FOLDER, PROSE, type Store } from './store.js';

export interface Postings {
  /** The tokens of the first list, in order, then the second's. */
  tokens: Int32Array;
  /** Beside each: what follows that token, so that few are read in search of a run. */
  nexts: Uint8Array;
  /** By list: where its tokens start. It has one more, for the end. */
  starts: Int32Array;
  /** How many slots they cover. */
  slots: number;
}

/** What follows a token is the number of the next word's `bitOf`, and these flags for the gap before that word. */
export const NEXT_LETTER = 31;
export const NEXT_IS_SPACED = 32;
export const NEXT_IS_APART = 64;

export const NO_POSTINGS: Postings = {
  tokens: /* @__PURE__ */ new Int32Array(0),
  nexts: /* @__PURE__ */ new Uint8Array(0),
  starts: /* @__PURE__ */ new Int32Array(1),
  slots: 0,
};

const TOKENS_PER_PAUSE = 8192;

/**
 * A word has a list for each sort of field, and this one for prose where a space follows, from which few runs go on. No
 * field has this sort, and one that did would allow what prose does.
 */
export const SPACED_PROSE: number = PROSE | FOLDER;
export const LISTS = 4;

export function listOf(word: number, sort: number): number {
  return LISTS * word + sort;
}

export function nextOf(store: Store<unknown>, token: number): number {
  if (token + 1 >= store.tokenCount) return 0;
  const gap = store.gapBefore(token + 1);
  const flags = gap === GLUED ? 0 : gap === SPACED ? NEXT_IS_APART | NEXT_IS_SPACED : NEXT_IS_APART;
  return flags | (store.dictionary.firsts[store.words[token + 1]] & NEXT_LETTER);
}

/** A counting sort of the tokens by list. */
export function* post(store: Store<unknown>): Work<Postings> {
  const { tokenCount, dictionary, words, fields } = store;
  const slots = store.items.length;
  const tokens = new Int32Array(tokenCount);
  const nexts = new Uint8Array(tokenCount);
  // A list is counted two places on, and filled from one place on, which leaves its start in its own place.
  const starts = new Int32Array(LISTS * dictionary.size + 2);
  const visit = (from: number, to: number, isCounting: boolean): void => {
    for (let token = from, field = store.fieldAt(from); token < to; token++) {
      while (fields[field + FIELD_END] <= token) field += FIELD_STRIDE;
      const sort = fields[field + FIELD_ROLE] & (PROSE | FOLDER);
      const list = listOf(words[token], sort === PROSE && store.gapBefore(token + 1) === SPACED ? SPACED_PROSE : sort);
      const at = starts[list + (isCounting ? 2 : 1)]++;
      if (isCounting) continue;
      tokens[at] = token;
      nexts[at] = nextOf(store, token);
    }
  };
  for (const isCounting of [true, false]) {
    for (let from = 0; from < tokenCount; from += TOKENS_PER_PAUSE, yield)
      visit(from, Math.min(from + TOKENS_PER_PAUSE, tokenCount), isCounting);
    if (isCounting) for (let list = 1; list < starts.length; list++) starts[list] += starts[list - 1];
  }
  return { tokens, nexts, starts: starts.subarray(0, -1), slots };
}
