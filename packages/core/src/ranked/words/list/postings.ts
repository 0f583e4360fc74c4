// Where each word stands, for the tokens that a store had when these were made. A search scans the later ones.
import type { Work } from '../../../calls/slices.js';
import { IN_FOLDER, type Store } from './store.js';

export interface Postings {
  /** The tokens of the first list, in order, then those of the second, and so on. */
  tokens: Int32Array;
  /** By list: where its tokens start. It has one more, for the end. */
  starts: Int32Array;
}

export const NO_POSTINGS: Postings = {
  tokens: /* @__PURE__ */ new Int32Array(0),
  starts: /* @__PURE__ */ new Int32Array(1),
};

const TOKENS_PER_PAUSE = 100_000;

/** Each word has two lists, since a search can often do without the second: its tokens outside folders, and inside. */
export const LISTS_PER_WORD = 2;

function listOf({ words, places }: Store<unknown>, token: number): number {
  return LISTS_PER_WORD * words[token] + (places[token] & IN_FOLDER ? 1 : 0);
}

function countTokens(store: Store<unknown>, from: number, to: number, counts: Int32Array): void {
  for (let token = from; token < to; token++) counts[listOf(store, token)]++;
}

function placeTokens(store: Store<unknown>, from: number, to: number, { tokens, starts }: Postings): void {
  for (let token = to - 1; token >= from; token--) tokens[--starts[listOf(store, token)]] = token;
}

/** A counting sort of the tokens by word. */
export function* post(store: Store<unknown>): Work<Postings> {
  const { tokenCount, dictionary } = store;
  const starts = new Int32Array(LISTS_PER_WORD * dictionary.size + 1);
  const postings = { tokens: new Int32Array(tokenCount), starts };
  for (let from = 0; from < tokenCount; from += TOKENS_PER_PAUSE, yield)
    countTokens(store, from, Math.min(from + TOKENS_PER_PAUSE, tokenCount), starts);
  for (let list = 1; list < starts.length; list++) starts[list] += starts[list - 1];
  for (let to = tokenCount; to > 0; to -= TOKENS_PER_PAUSE, yield)
    placeTokens(store, Math.max(0, to - TOKENS_PER_PAUSE), to, postings);
  return postings;
}
