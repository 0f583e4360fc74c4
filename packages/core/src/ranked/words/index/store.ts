// A list's texts as rows of words. It is only ever added to, so a search can note how much there was, and go on.
//
//   slots    | item            | item    |     one for each time that an item was added or updated
//   fields   | title | text    | title   |     a path is two: its folders, and its name
//   tokens   | 7 2   | 2 9 4 2 | 5       |     each is the number of a word in the dictionary
import { withRoom } from '../../../arrays/growth.js';
import type { Work } from '../../../calls/slices.js';
import type { Scheme } from '../../api/options.js';
import { boostOf, type Entry, type EntryField } from '../../items/entries.js';
import { forEachPiece } from '../../spelling/respell.js';
import { NAME_WORDS } from '../rank/weights.js';
import { bitOf } from '../text/fold.js';
import { toPlain } from '../text/plain.js';
import { SPACED, Splitter } from '../text/split.js';
import { Dictionary } from './dictionary.js';

// A field is these numbers, side by side, since a search reads them together for fields that lie far apart.
export const FIELD_START = 0;
export const FIELD_END = 1;
export const FIELD_SLOT = 2;
/** The number of its key, shifted up by `KEY_SHIFT`, and the flags below. */
export const FIELD_ROLE = 3;
/** The sum of its words' sizes. */
export const FIELD_SIZE = 4;
/** Which of its entry's fields it is. */
export const FIELD_NUMBER = 5;
/** That of its whole text in plain form, without white space at its ends. */
export const FIELD_LENGTH = 6;
export const FIELD_STRIDE = 7;

/** The sort of a field is one of these, or 0 for a name. */
export const PROSE = 1;
export const FOLDER = 2;
export const RESPELT = 4;
export const KEY_SHIFT = 3;

/** A token's place is its offset in the plain form of its text, shifted up by this, and below that its gap. */
const OFFSET_SHIFT = 3;
const GAP_BITS = 7;
/** `fieldAt` starts from a note that is kept for every so many tokens, as a power of two. */
const BLOCK_BITS = 3;

/** The splitter does not keep the room that a longer text took. */
const LONGEST_KEPT = 1 << 15;

const SLASH = 47;
const BACKSLASH = 92;

/** A hidden field's text, with a cut before each syllable. `origins` gets where each of its units starts and ends in the original. */
export function spellOut({ text, respelling }: EntryField, origins?: number[]): string {
  if (!respelling) return text;
  if (!origins && !respelling.syllabic) return respelling.pieces.join('');
  let spelt = '';
  forEachPiece(text, respelling, (piece, startsWord, start, end) => {
    spelt += startsWord ? `\0${piece}` : piece;
    while (origins && origins.length < 2 * spelt.length) origins.push(start, end);
  });
  return spelt;
}

export class Store<T> {
  readonly dictionary: Dictionary;
  readonly items: T[] = [];
  readonly entries: Entry[] = [];
  /** By slot: the item's index, and where its fields start. The second has one more, for the end. */
  indexes = new Float64Array(16);
  firstFields = new Int32Array(16);
  /** By slot: how many slots had gone when it went, or 0 while it is there. */
  departures = new Int32Array(16);
  /** The slots that have gone, in the order in which they went. */
  readonly departed: number[] = [];
  fields = new Int32Array(16 * FIELD_STRIDE);
  /** The end of `fields`. A field is named by where it starts there. */
  #fieldsEnd = 0;
  /** For one field after another, if it is a name of several words: a bit for each letter, and each that starts a word. */
  nameLetters = new Int32Array(16);
  nameInitials = new Int32Array(16);
  /** By token. */
  words = new Int32Array(64);
  places = new Uint32Array(64);
  tokenCount = 0;
  /** Whether any item has had a boost below 1. */
  hasBoosts = false;
  #blockFields = new Int32Array(16);
  #lastPlain = { text: '', plain: '' };
  readonly #paths: boolean;
  #splitter = new Splitter();

  constructor({ paths, ignoreDiacritics }: Scheme) {
    this.#paths = paths;
    this.dictionary = new Dictionary(ignoreDiacritics);
  }

  /** Returns the new slot. */
  add(item: T, entry: Entry, index: number): number {
    const slot = this.items.length;
    this.indexes = withRoom(this.indexes, slot + 2);
    this.firstFields = withRoom(this.firstFields, slot + 2);
    this.departures = withRoom(this.departures, slot + 2);
    if (typeof entry === 'string') this.#addText(entry, 0, 0);
    else {
      for (let number = 0; number < entry.length; number++) {
        const field = entry[number];
        this.#addText(spellOut(field), (field.keyNumber << KEY_SHIFT) | (field.respelling ? RESPELT : 0), number);
      }
    }
    this.hasBoosts ||= boostOf(entry) < 1;
    this.indexes[slot] = index;
    this.firstFields[slot + 1] = this.#fieldsEnd;
    this.items.push(item);
    this.entries.push(entry);
    return slot;
  }

  retire(slot: number): void {
    this.departures[slot] = this.departed.push(slot);
  }

  /** Forgets the slots from this one on, which no search may have seen. The dictionary keeps their words. */
  truncate(slot: number): void {
    this.items.length = this.entries.length = slot;
    this.#fieldsEnd = this.firstFields[slot];
    this.tokenCount = slot > 0 ? this.fields[this.#fieldsEnd - FIELD_STRIDE + FIELD_END] : 0;
  }

  /** Gives up the room that the largest arrays have to spare. */
  *trim(): Work<void> {
    this.words = this.words.slice(0, this.tokenCount);
    yield;
    this.places = this.places.slice(0, this.tokenCount);
    yield;
    this.fields = this.fields.slice(0, this.#fieldsEnd);
  }

  fieldAt(token: number): number {
    const { fields } = this;
    let field = this.#blockFields[token >> BLOCK_BITS];
    while (fields[field + FIELD_END] <= token) field += FIELD_STRIDE;
    return field;
  }

  gapBefore(token: number): number {
    return this.places[token] & GAP_BITS;
  }

  offsetOf(token: number): number {
    return this.places[token] >>> OFFSET_SHIFT;
  }

  /** The plain form of the field's text, which for a path is all of it. */
  textOf(field: number): string {
    const entry = this.entries[this.fields[field + FIELD_SLOT]];
    const text = typeof entry === 'string' ? entry : entry[this.fields[field + FIELD_NUMBER]].text;
    if (text !== this.#lastPlain.text) this.#lastPlain = { text, plain: toPlain(text) };
    return this.#lastPlain.plain;
  }

  /** The token after the field's text, which for a path's folders goes on in its name. */
  endOfText(field: number): number {
    return this.fields[(this.fields[field + FIELD_ROLE] & FOLDER ? field + FIELD_STRIDE : field) + FIELD_END];
  }

  /** The first token at which an abbreviation may start. For a file's name it is the last word of the folders. */
  leadOf(field: number): number {
    const isAfterFolders = field > 0 && this.fields[field - FIELD_STRIDE + FIELD_ROLE] & FOLDER;
    return this.fields[field + FIELD_START] - (isAfterFolders ? 1 : 0);
  }

  #addText(written: string, role: number, number: number): void {
    const splitter = this.#splitter;
    const text = toPlain(written);
    splitter.split(text);
    const { count, starts, units } = splitter;
    let name = 0;
    if (this.#paths && count > 0) {
      let slash = starts[count - 1];
      while (slash > 0 && units[slash] !== SLASH && units[slash] !== BACKSLASH) slash--;
      while (starts[name] < slash) name++;
    }
    const first = this.tokenCount;
    this.#addTokens(text);
    const { length } = text.trim();
    if (name > 0) this.#addField(first, first + name, role | FOLDER, number, length);
    this.#addField(first + name, first + count, count - name > NAME_WORDS ? role | PROSE : role, number, length);
    if (text.length > LONGEST_KEPT) this.#splitter = new Splitter();
  }

  /** Of the text that the splitter has. */
  #addTokens(text: string): void {
    const { dictionary, tokenCount } = this;
    const { count, starts, ends, gaps } = this.#splitter;
    this.words = withRoom(this.words, tokenCount + count);
    this.places = withRoom(this.places, tokenCount + count);
    const { words, places } = this;
    for (let at = 0, token = tokenCount; at < count; at++, token++) {
      const word = dictionary.intern(text.slice(starts[at], ends[at]));
      words[token] = word;
      places[token] = (starts[at] << OFFSET_SHIFT) | gaps[at];
      if (at > 0 && gaps[at] !== SPACED) dictionary.noteJoined(words[token - 1]);
    }
    this.tokenCount += count;
  }

  #addField(start: number, end: number, role: number, number: number, length: number): void {
    const field = this.#fieldsEnd;
    this.#blockFields = withRoom(this.#blockFields, (end >> BLOCK_BITS) + 1);
    this.fields = withRoom(this.fields, field + FIELD_STRIDE);
    this.nameLetters = withRoom(this.nameLetters, field / FIELD_STRIDE + 1);
    this.nameInitials = withRoom(this.nameInitials, field / FIELD_STRIDE + 1);
    const { dictionary, words, fields } = this;
    const blockFields = this.#blockFields;
    fields[field + FIELD_START] = start;
    const lead = this.leadOf(field);
    let size = 0;
    let letters = 0;
    let initials = 0;
    for (let token = lead; token < end; token++) {
      letters |= dictionary.letters[words[token]];
      initials |= bitOf(dictionary.firsts[words[token]]);
      if (token < start) continue;
      size += dictionary.sizes[words[token]];
      if (token % (1 << BLOCK_BITS) === 0) blockFields[token >> BLOCK_BITS] = field;
    }
    fields[field + FIELD_END] = end;
    fields[field + FIELD_SLOT] = this.items.length;
    fields[field + FIELD_ROLE] = role;
    fields[field + FIELD_SIZE] = size;
    fields[field + FIELD_NUMBER] = number;
    fields[field + FIELD_LENGTH] = length;
    this.nameLetters[field / FIELD_STRIDE] = role & (PROSE | FOLDER) || end - lead < 2 ? 0 : letters;
    this.nameInitials[field / FIELD_STRIDE] = initials;
    this.#fieldsEnd += FIELD_STRIDE;
  }
}
