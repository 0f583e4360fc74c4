// From a query in its plain form to its typed words and their operators. What only looks like an operator stays text.
import type { SearchedKeys } from '../../items/keys.js';
import { toPlain } from '../text/plain.js';

export interface TypedWord {
  /** Without its operators. A phrase has spaces in it. */
  text: string;
  /** Where that starts in the query. */
  start: number;
  isQuoted: boolean;
  isExcluded: boolean;
  /** Whether it counts only where an item has a minus before it. */
  needsMinus: boolean;
  /** The name of the key that it must be in. */
  key: string | undefined;
}

const MINUS = '[-‐–—−]';
const QUOTES = '"“”„‟«»‹›「」『』〝〞〟';
const LETTER = /[\p{L}\p{N}]/u;

/** A minus before a number, another minus or punctuation alone is text: `-5`, `--force`, `->`. */
const LEAVES_OUT = /* @__PURE__ */ new RegExp(`^${MINUS}(?!${MINUS}|\\.?\\d)(?=[${QUOTES}]|\\S*[\\w\\x80-\\uffff])`);
const KEY = /* @__PURE__ */ new RegExp(`^([^\\s:${QUOTES}]+):(?=\\S)`);
const PHRASE = /* @__PURE__ */ new RegExp(`^[${QUOTES}](?:([^${QUOTES}]+)[${QUOTES}])?`);
const ENDS_IN_MINUS = /* @__PURE__ */ new RegExp(`${MINUS}[^\\s\\w\\x80-\\uffff]*$`);

/** Whether the word that starts here has a minus of its own, as in "rm -rf" but not in "sports-car". */
export function followsMinus(text: string, start: number): boolean {
  const before = text.slice(Math.max(0, start - 8), start);
  const minus = before.search(ENDS_IN_MINUS);
  return minus >= 0 && !LETTER.test(before[minus - 1] ?? '');
}

function toWord(text: string, start: number): TypedWord {
  return { text, start, isQuoted: false, isExcluded: false, needsMinus: false, key: undefined };
}

export function readPlainWords(query: string): TypedWord[] {
  return Array.from(query.matchAll(/\S+/g), ({ 0: text, index }) => toWord(text, index));
}

/** A key is named in any case, and without the spaces in its name. */
function findKey(keys: SearchedKeys, typed: string): string | undefined {
  const isNamed = (name = ''): boolean => toPlain(name).replace(/\s/g, '').toLowerCase() === typed.toLowerCase();
  return keys.find((key) => isNamed(key?.name))?.name;
}

export function readOperators(query: string, keys: SearchedKeys): TypedWord[] {
  const words: TypedWord[] = [];
  let end = 0;
  for (const plain of readPlainWords(query)) {
    // After a phrase, this is what is left of the word that it closed in.
    let start = Math.max(plain.start, end);
    const wordEnd = plain.start + plain.text.length;
    if (start >= wordEnd) continue;
    const isExcluded = LEAVES_OUT.test(query.slice(start, wordEnd));
    if (isExcluded) start++;
    const named = KEY.exec(query.slice(start, wordEnd));
    const key = named ? findKey(keys, named[1]) : undefined;
    if (named && key !== undefined) start += named[0].length;
    const [opened, phrase] = PHRASE.exec(query.slice(start)) ?? [];
    // A phrase's quotes open at the start of a word and close at the end of one, which an inch mark does not.
    const isQuoted = phrase !== undefined && !LETTER.test(query[start + phrase.length + 2] ?? '');
    end = isQuoted ? start + phrase.length + 2 : wordEnd;
    const word = isQuoted ? toWord(phrase, start + 1) : toWord(query.slice(start, end), start);
    // A phrase to leave out means nothing until it is closed.
    if (!(isExcluded && opened && !isQuoted)) words.push({ ...word, isQuoted, isExcluded, key });
  }
  const isAllExcluded = words.every((word) => word.isExcluded);
  return isAllExcluded ? words.map((word) => ({ ...word, isExcluded: false, needsMinus: true })) : words;
}
