// One needle of a query, in one list: the words that it may mean, and its occurrence at a token.
import type { SearchedKeys } from '../../items/keys.js';
import { FIELD_ROLE, FIELD_STRIDE, FOLDER, KEY_SHIFT, PROSE, RESPELT, type Store } from '../index/store.js';
import { ACROSS, ANY_KIND, FORGIVING, INSIDE, type Needle, SHORTENED } from '../query/needle.js';
import { PART_OF_NUMBER, SHORTEST_INSIDE } from '../rank/weights.js';
import { isDigit, lettersOf } from '../text/fold.js';
import { GLUED, isInNumber } from '../text/split.js';
import { alignAcross } from './abbreviations.js';
import type { Expansion } from './expansion.js';
import { type Occurrence, toOccurrence } from './occurrence.js';
import { findRun, type RunStart } from './runs.js';
import { allowedOf, type WordMatch } from './word-match.js';

const KINDS_BY_MATCHING = {
  subsequence: ANY_KIND,
  words: ANY_KIND & ~(INSIDE | SHORTENED),
  substring: ANY_KIND & ~(SHORTENED | ACROSS),
};

/** One or two letters count inside a word only if they are all of the query and the field is a name. */
function listKinds(needle: Needle, keys: SearchedKeys, isAlone: boolean): number[] {
  const isShort = needle.text.length < SHORTEST_INSIDE && !needle.isPiece;
  const all: number[] = [];
  for (let role = 0; role < keys.length << KEY_SHIFT; role++) {
    const key = keys[role >> KEY_SHIFT];
    const isOpen =
      key && (needle.key ?? key.name) === key.name && !(role & RESPELT && (needle.isExact || needle.accepts));
    let kinds = isOpen ? KINDS_BY_MATCHING[key.matching] & ~(key.typos === 0 ? FORGIVING : 0) : 0;
    if (role & PROSE) kinds &= ~(SHORTENED | ACROSS);
    all.push(
      isShort && (!isAlone || role & (PROSE | FOLDER)) && key?.matching !== 'substring' ? kinds & ~INSIDE : kinds,
    );
  }
  return all;
}

export class Target {
  readonly #store: Store<unknown>;
  /** For the lookup: its occurrences in the field at hand, if any, and how many words of its expansion have links. */
  found: Occurrence[] | undefined = undefined;
  linked = 0;
  /** By a field's role: the kinds of match that it allows. */
  readonly kinds: number[];
  readonly mayLieAcross: boolean;
  /** What it takes to lie across a name: one of these letters must start a word, and all of these. */
  readonly #someInitials: number;
  readonly allInitials: number;
  /** By a field's sort: the kinds that any key allows there. */
  readonly kindsBySort = [0, 0, 0, 0];

  constructor(
    store: Store<unknown>,
    readonly needle: Needle,
    readonly expansion: Expansion,
    keys: SearchedKeys,
    isAlone: boolean,
  ) {
    this.#store = store;
    this.kinds = listKinds(needle, keys, isAlone);
    this.mayLieAcross = (needle.kinds & ACROSS) !== 0 && !needle.partsDigits;
    this.#someInitials = lettersOf(needle.folded.slice(1));
    this.allInitials = needle.isInitialsOnly ? needle.letters : lettersOf(needle.folded[0]);
    for (let role = 0; role < this.kinds.length; role++) this.kindsBySort[role & (PROSE | FOLDER)] |= this.kinds[role];
  }

  /** `best` is what the expansion says of the token's word. */
  findInWord(field: number, token: number, best: WordMatch | undefined): Occurrence | undefined {
    const { dictionary, words, fields } = this.#store;
    const match = allowedOf(best, this.kinds[fields[field + FIELD_ROLE]]);
    return (
      match &&
      this.#check(
        toOccurrence(this.needle, field, token, token, match.kind, match.quality, dictionary.sizes[words[token]]),
      )
    );
  }

  findRun(field: number, token: number, start: RunStart): Occurrence | undefined {
    const store = this.#store;
    const found = findRun(store, this.needle, field, token, start, this.kinds[store.fields[field + FIELD_ROLE]]);
    return found && this.#check(found);
  }

  findAcross(field: number): Occurrence | undefined {
    if (this.countPieces(field) === 0) return undefined;
    return alignAcross(
      this.#store,
      this.needle,
      field,
      !(this.kinds[this.#store.fields[field + FIELD_ROLE]] & SHORTENED),
    );
  }

  /** By the field's letters alone, the most pieces that an abbreviation across it can have, which may be 0. */
  countPieces(field: number): number {
    const { fields, nameLetters, nameInitials } = this.#store;
    const initials = nameInitials[field / FIELD_STRIDE];
    const lacking = (this.needle.letters & ~nameLetters[field / FIELD_STRIDE]) | (this.allInitials & ~initials);
    if (lacking !== 0 || !(initials & this.#someInitials) || !(this.kinds[fields[field + FIELD_ROLE]] & ACROSS))
      return 0;
    const { folded } = this.needle;
    let pieces = 0;
    for (let at = 0; at < folded.length; at++) pieces += (initials >> folded.charCodeAt(at)) & 1;
    return pieces;
  }

  /** Looks at what is on either side, which can only lower the quality. */
  #check(found: Occurrence): Occurrence | undefined {
    const { needle } = this;
    const store = this.#store;
    const { field, first, last } = found;
    const { text } = needle;
    if (
      !needle.isExact &&
      !needle.accepts &&
      !isDigit(text.charCodeAt(0)) &&
      !isDigit(text.charCodeAt(text.length - 1))
    )
      return found;
    const before = store.gapBefore(first);
    const after = last + 1 < store.endOfText(field) ? store.gapBefore(last + 1) : undefined;
    if (needle.isExact && (before === GLUED || after === GLUED)) return undefined;
    const goesOn = after !== undefined && isInNumber(after) && isDigit(text.charCodeAt(text.length - 1));
    if (goesOn || isInNumber(before) !== isInNumber(needle.gaps[0])) found.quality *= PART_OF_NUMBER;
    const end = store.offsetOf(last) + store.dictionary.written[store.words[last]].length;
    return needle.accepts?.(store.textOf(field), store.offsetOf(first), end) === false ? undefined : found;
  }
}
