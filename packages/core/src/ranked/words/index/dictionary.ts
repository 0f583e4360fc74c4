// Each distinct word of a list, once, as it is written. A word's number never changes, and no word is ever taken out.
import { withRoom } from '../../../arrays/growth.js';
import { foldWord, lettersOf } from '../text/fold.js';

const NO_WORD = -1;
const INITIALS = 0x100;

function hashOf(units: Uint16Array, start: number, end: number): number {
  let hash = 0;
  for (let at = start; at < end; at++) hash = Math.imul(hash ^ units[at], 0x2c1b3c6d) + 1;
  return hash ^ (hash >>> 15);
}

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
  private isJoined = new Uint8Array(64);
  /** By word: 1 if folding changed more than its case. */
  accented = new Uint8Array(64);
  /** By word: the last one before it whose first unit has the same low byte. */
  earlier = new Int32Array(64);
  private readonly latest = new Int32Array(INITIALS).fill(NO_WORD);
  private readonly cased: string[] = [];
  /** An open hash table of pairs: a hash, and its word's number plus one. A Map would need a string for each look. */
  private table = new Int32Array(256);

  /** The units of all the words, end to end, and where each word's start. */
  private pool = new Uint16Array(256);
  private poolStarts = new Int32Array(65);

  constructor(readonly ignoreDiacritics: boolean) {}

  get size(): number {
    return this.written.length;
  }

  /** Rises whenever there is something new for a needle to be looked up in. */
  get growth(): number {
    return this.size + this.joined.length;
  }

  noteJoined(word: number): void {
    if (this.isJoined[word] === 0) this.joined.push(word);
    this.isJoined[word] = 1;
  }

  /** The number of the word that stands there, which is added if it is new. `units` are those of the text. */
  intern(text: string, units: Uint16Array, start: number, end: number): number {
    const { table, written, pool, poolStarts } = this;
    const hash = hashOf(units, start, end);
    let place = (2 * hash) & (table.length - 1);
    for (; table[place + 1] > 0; place = (place + 2) & (table.length - 1)) {
      if (table[place] !== hash) continue;
      const word = table[place + 1] - 1;
      const shift = poolStarts[word] - start;
      let at = start;
      if (poolStarts[word + 1] === end + shift) while (at < end && pool[at + shift] === units[at]) at++;
      if (at === end) return word;
    }
    table[place] = hash;
    table[place + 1] = written.length + 1;
    const from = poolStarts[written.length];
    if (from + end - start > pool.length) this.pool = withRoom(pool, from + end - start);
    for (let at = start; at < end; at++) this.pool[from + at - start] = units[at];
    this.add(text.slice(start, end));
    this.poolStarts[written.length] = from + end - start;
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
    if (word === this.letters.length) {
      this.letters = withRoom(this.letters, word + 1);
      this.firsts = withRoom(this.firsts, word + 1);
      this.seconds = withRoom(this.seconds, word + 1);
      this.lasts = withRoom(this.lasts, word + 1);
      this.earlier = withRoom(this.earlier, word + 1);
      this.isJoined = withRoom(this.isJoined, word + 1);
      this.accented = withRoom(this.accented, word + 1);
      this.poolStarts = withRoom(this.poolStarts, this.letters.length + 1);
    }
    const initial = folded.charCodeAt(0);
    this.written.push(written);
    this.folded.push(folded);
    this.letters[word] = lettersOf(folded);
    this.firsts[word] = initial;
    this.seconds[word] = folded.length > 1 ? folded.charCodeAt(1) : 0;
    this.lasts[word] = folded.charCodeAt(folded.length - 1);
    this.accented[word] = Number(folded !== written && folded !== written.toLowerCase());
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
