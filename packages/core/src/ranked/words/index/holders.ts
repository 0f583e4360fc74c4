// How many items hold each word. The counts follow the store when a search asks, so an edit does no counting.
import { withRoom } from '../../../arrays/growth.js';
import type { Work } from '../../../calls/slices.js';
import { isUnspaced } from '../text/split.js';
import type { Snapshot } from './snapshot.js';
import { FIELD_END, FIELD_ROLE, FIELD_START, FIELD_STRIDE, KEY_SHIFT, type Store } from './store.js';

const TOKENS_PER_PAUSE = 8192;
const FIRST_UNSPACED = 0xe00;

export class Holders {
  readonly #store: Store<unknown>;
  readonly #keys: number[] | undefined;
  /** By word. */
  counts = new Int32Array(0);
  /** By the folded text of two neighbouring characters of a script without spaces. */
  readonly pairs = new Map<string, number>();
  /** How many of the store's slots have been counted, and how many of its departures. */
  #slots = 0;
  #departed = 0;
  /** By word: the last turn in which it was counted, so that an item counts once. */
  #turns = new Int32Array(0);
  #turn = 0;

  /** `keys` are the numbers of those whose texts count. Without it, all do. */
  constructor(store: Store<unknown>, keys: number[] | undefined) {
    this.#store = store;
    this.#keys = keys;
  }

  get items(): number {
    return this.#slots - this.#departed;
  }

  /** The counts are those of the snapshot until the caller pauses, when another search may move them. */
  *moveTo({ slots, departed }: Snapshot): Work<void> {
    const gone = this.#store.departed;
    for (let work = 0; this.#slots < slots || this.#departed < departed; ) {
      work += this.#slots < slots ? this.#count(this.#slots++, 1) : this.#count(gone[this.#departed++], -1);
      if (work < TOKENS_PER_PAUSE) continue;
      work = 0;
      yield;
    }
    // Going back has no pause, or two searches could undo each other's work for ever.
    while (this.#departed > departed) this.#count(gone[--this.#departed], 1);
    while (this.#slots > slots) this.#count(--this.#slots, -1);
  }

  /** Returns about how many tokens it read. */
  #count(slot: number, change: number): number {
    const { dictionary, fields, firstFields, words } = this.#store;
    const { folded, firsts } = dictionary;
    if (dictionary.size > this.counts.length) {
      this.counts = withRoom(this.counts, dictionary.size);
      this.#turns = withRoom(this.#turns, dictionary.size);
    }
    const { counts } = this;
    const keys = this.#keys;
    const turns = this.#turns;
    const turn = ++this.#turn;
    let pairs: Set<string> | undefined;
    let read = 1;
    for (let field = firstFields[slot]; field < firstFields[slot + 1]; field += FIELD_STRIDE) {
      if (keys && !keys.includes(fields[field + FIELD_ROLE] >> KEY_SHIFT)) continue;
      const end = fields[field + FIELD_END];
      for (let token = fields[field + FIELD_START]; token < end; token++, read++) {
        const word = words[token];
        if (turns[word] !== turn) counts[word] += change;
        turns[word] = turn;
        if (firsts[word] < FIRST_UNSPACED || token + 1 === end || !isUnspaced(folded[word])) continue;
        pairs ??= new Set();
        pairs.add(folded[word] + folded[words[token + 1]]);
      }
    }
    for (const pair of pairs ?? []) this.pairs.set(pair, (this.pairs.get(pair) ?? 0) + change);
    return read;
  }
}
