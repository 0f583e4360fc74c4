// Where each word stands, for the tokens that a store had when these were made. A search scans the later ones.
import type { Work } from '../../../calls/slices.js';
import type { Store } from './store.js';

export interface Postings {
  /** The tokens of the first word, in order, then those of the second, and so on. */
  tokens: Int32Array;
  /** By word: where its tokens start. It has one more, for the end. */
  starts: Int32Array;
}

export const NO_POSTINGS: Postings = {
  tokens: /* @__PURE__ */ new Int32Array(0),
  starts: /* @__PURE__ */ new Int32Array(1),
};

const TOKENS_PER_PAUSE = 100_000;

function countWords(words: Int32Array, from: number, to: number, counts: Int32Array): void {
  for (let token = from; token < to; token++) counts[words[token]]++;
}

function placeTokens(words: Int32Array, from: number, to: number, { tokens, starts }: Postings): void {
  for (let token = to - 1; token >= from; token--) tokens[--starts[words[token]]] = token;
}

/** A counting sort of the tokens by word. */
export function* post({ words, tokenCount, dictionary }: Store<unknown>): Work<Postings> {
  const starts = new Int32Array(dictionary.size + 1);
  const postings = { tokens: new Int32Array(tokenCount), starts };
  for (let from = 0; from < tokenCount; from += TOKENS_PER_PAUSE, yield)
    countWords(words, from, Math.min(from + TOKENS_PER_PAUSE, tokenCount), starts);
  for (let word = 1; word < starts.length; word++) starts[word] += starts[word - 1];
  for (let to = tokenCount; to > 0; to -= TOKENS_PER_PAUSE, yield)
    placeTokens(words, Math.max(0, to - TOKENS_PER_PAUSE), to, postings);
  return postings;
}
