// Each distinct word of a list, once, as it is written. A word's number never changes, and no word is ever taken out.
import { withRoom } from '../../../arrays/growth.js';
import { BARE_WORD, FILLER_SIZE, LARGEST_WORD } from '../rank/weights.js';
import { foldWord, isFiller, lettersOf } from '../text/fold.js';

export class Dictionary {
  readonly written: string[] = [];
  readonly folded: string[] = [];
  /** By word: its `lettersOf`, and its first, second and last units. A word of one unit has 0 as its second. */
  letters = new Int32Array(64);
  firsts = new Uint16Array(64);
  seconds = new Uint16Array(64);
  lasts = new Uint16Array(64);
  /** The words that another has followed with no space between, in the order in which that first happened. */
  readonly joined: number[] = [];
  #isJoined = new Uint8Array(64);
  /** By word: 1 if folding changed more than its case. */
  accented = new Uint8Array(64);
  /** By word: how much of a field it is. A long one is only a little more than a short one. */
  sizes = new Uint8Array(64);
  /** By first unit: the words that have it, in order. */
  readonly byInitial: (number[] | undefined)[] = [];
  readonly #cased: string[] = [];
  readonly #numbers = new Map<string, number>();

  constructor(readonly ignoreDiacritics: boolean) {}

  get size(): number {
    return this.written.length;
  }

  noteJoined(word: number): void {
    if (this.#isJoined[word] === 0) this.joined.push(word);
    this.#isJoined[word] = 1;
  }

  /** The word's number. It is added if it is new. */
  intern(written: string): number {
    return this.#numbers.get(written) ?? this.#add(written);
  }

  formOf(word: number, keepsCase: boolean): string {
    if (!keepsCase) return this.folded[word];
    while (this.#cased.length <= word)
      this.#cased.push(foldWord(this.written[this.#cased.length], this.ignoreDiacritics, true));
    return this.#cased[word];
  }

  #add(written: string): number {
    const word = this.size;
    const folded = foldWord(written, this.ignoreDiacritics);
    this.letters = withRoom(this.letters, word + 1);
    this.firsts = withRoom(this.firsts, word + 1);
    this.seconds = withRoom(this.seconds, word + 1);
    this.lasts = withRoom(this.lasts, word + 1);
    this.#isJoined = withRoom(this.#isJoined, word + 1);
    this.accented = withRoom(this.accented, word + 1);
    this.sizes = withRoom(this.sizes, word + 1);
    const initial = folded.charCodeAt(0);
    this.byInitial[initial] ??= [];
    this.byInitial[initial].push(word);
    this.written.push(written);
    this.folded.push(folded);
    this.letters[word] = lettersOf(folded);
    this.firsts[word] = initial;
    this.seconds[word] = folded.length > 1 ? folded.charCodeAt(1) : 0;
    this.lasts[word] = folded.charCodeAt(folded.length - 1);
    this.accented[word] = Number(folded !== written && folded !== written.toLowerCase());
    this.sizes[word] = isFiller(written) ? FILLER_SIZE : Math.min(BARE_WORD + folded.length, LARGEST_WORD);
    this.#numbers.set(written, word);
    return word;
  }
}
