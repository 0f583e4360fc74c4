// From a query's text to its typed words and their operators. What only looks like an operator stays text.
import type { SearchedKeys } from '../../items/keys.js';

export interface TypedWord {
  /** Without its operators. A phrase has spaces in it. */
  text: string;
  isQuoted: boolean;
  isExcluded: boolean;
  /** The name of the key that it must be in. */
  key: string | undefined;
}

/** A phrase's quotes open at the start of a word and close at the end of one, which an inch mark does not. */
const OPERATED = /(-(?=[\p{L}"“„]))?(?:([^\s:"“„]+):(?=\S))?(?:["“„]([^"“”]+)["“”](?![\p{L}\p{N}])|(\S+))/uy;

export function readPlainWords(query: string): TypedWord[] {
  return (query.match(/\S+/g) ?? []).map((text) => ({ text, isQuoted: false, isExcluded: false, key: undefined }));
}

export function readOperators(query: string, keys: SearchedKeys): TypedWord[] {
  if (!/["“„:-]/.test(query)) return readPlainWords(query);
  const words: TypedWord[] = [];
  for (let at = 0; at < query.length; ) {
    OPERATED.lastIndex = at;
    const [all, minus, name, phrase, bare] = OPERATED.exec(query) ?? [' '];
    const key = name && keys.find((each) => each?.name?.toLowerCase() === name.toLowerCase())?.name;
    if (name && !key) {
      const [text] = /\S+/.exec(query.slice(at)) as string[];
      words.push({ text: minus ? text.slice(1) : text, isQuoted: false, isExcluded: Boolean(minus), key: undefined });
      at += text.length;
      continue;
    }
    // The start of a phrase is not yet a word to leave out.
    const isExcluded = Boolean(minus) && !/^["“„]/.test(bare ?? '');
    if (all !== ' ') words.push({ text: phrase ?? bare, isQuoted: phrase !== undefined, isExcluded, key });
    at += all.length;
  }
  return words.every((word) => word.isExcluded) ? readPlainWords(query) : words;
}
