// Each distinct word of a list, once, as it is written. A word's number never changes, and no word is ever taken out.
import { withRoom } from '../../../arrays/growth.js';
import { sizeOfWord } from '../score.js';
import { foldWord, lettersOf } from '../text/fold.js';

export const NO_WORD = -1;
const INITIALS = 0x100;

function hashOf(text: string, start: number, end: number): number {
  let hash = 0;
  for (let at = start; at < end; at++) hash = Math.imul(hash ^ text.charCodeAt(at), 0x2c1b3c6d) + 1;
  return hash ^ (hash >>> 15);
}

export class Dictionary {
  readonly written: string[] = [];
  readonly folded: string[] = [];
  /** By word: its `lettersOf`, its first two units in one number, and its `sizeOfWord`. */
  letters = new Int32Array(64);
  openings = new Int32Array(64);
  sizes = new Uint8Array(64);
  /** By word: the last one before it whose first unit has the same low byte. */
  earlier = new Int32Array(64);
  private readonly latest = new Int32Array(INITIALS).fill(NO_WORD);
  private readonly cased: string[] = [];
  /** An open hash table of pairs: a hash, and its word's number plus one. A Map would need a string for each look. */
  private table = new Int32Array(256);

  constructor(readonly ignoreDiacritics: boolean) {}

  get size(): number {
    return this.written.length;
  }

  /** The number of the word that stands there, which is added if it is new. */
  intern(text: string, start: number, end: number): number {
    const { table, written } = this;
    const hash = hashOf(text, start, end);
    let place = (2 * hash) & (table.length - 1);
    for (; table[place + 1] > 0; place = (place + 2) & (table.length - 1)) {
      if (table[place] !== hash) continue;
      const word = written[table[place + 1] - 1];
      let at = word.length === end - start ? 0 : -1;
      while (at >= 0 && at < word.length && word.charCodeAt(at) === text.charCodeAt(start + at)) at++;
      if (at === word.length) return table[place + 1] - 1;
    }
    table[place] = hash;
    table[place + 1] = written.length + 1;
    this.add(text.slice(start, end));
    return written.length - 1;
  }

  /** The start of a chain through `earlier`, which has every word that begins with this unit. */
  latestWith(initial: number): number {
    return this.latest[initial % INITIALS];
  }

  formOf(word: number, keepsCase: boolean): string {
    if (!keepsCase) return this.folded[word];
    while (this.cased.length <= word)
      this.cased.push(foldWord(this.written[this.cased.length], this.ignoreDiacritics, true));
    return this.cased[word];
  }

  private add(written: string): void {
    const word = this.size;
    const folded = foldWord(written, this.ignoreDiacritics);
    if (word === this.sizes.length) {
      this.letters = withRoom(this.letters, word + 1);
      this.openings = withRoom(this.openings, word + 1);
      this.sizes = withRoom(this.sizes, word + 1);
      this.earlier = withRoom(this.earlier, word + 1);
    }
    const initial = folded.charCodeAt(0);
    this.written.push(written);
    this.folded.push(folded);
    this.letters[word] = lettersOf(folded);
    this.openings[word] = initial | (folded.length > 1 ? folded.charCodeAt(1) << 16 : 0);
    this.sizes[word] = sizeOfWord(folded);
    this.earlier[word] = this.latestWith(initial);
    this.latest[initial % INITIALS] = word;
    if (4 * word > this.table.length) this.growTable();
  }

  private growTable(): void {
    const old = this.table;
    const table = new Int32Array(2 * old.length);
    for (let from = 0; from < old.length; from += 2) {
      if (old[from + 1] === 0) continue;
      let place = (2 * old[from]) & (table.length - 1);
      while (table[place + 1] > 0) place = (place + 2) & (table.length - 1);
      table[place] = old[from];
      table[place + 1] = old[from + 1];
    }
    this.table = table;
  }
}
