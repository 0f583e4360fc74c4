// A list's texts as rows of words. It is only ever added to, so a search can note how much there was, and go on.
//
//   slots    | item            | item    |     one for each time that an item was added or updated
//   fields   | title | text    | title   |     a path is two: its folders, and its name
//   tokens   | 7 2   | 2 9 4 2 | 5       |     each is the number of a word in the dictionary
import { withRoom } from '../../../arrays/growth.js';
import type { Scheme } from '../../api/options.js';
import type { Entry, EntryField } from '../../items/entries.js';
import { forEachPiece } from '../../spelling/respell.js';
import { NAME_WORDS } from '../score.js';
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
/** A bit for each letter that starts a word. */
export const FIELD_INITIALS = 6;
/** The first token at which an abbreviation may start. For a file's name it is the last word of the folders. */
export const FIELD_LEAD = 7;
export const FIELD_STRIDE = 8;

export const PROSE = 1;
export const FOLDER = 2;
export const RESPELT = 4;
export const KEY_SHIFT = 3;

/** A token's place is its offset in the text, shifted up by this; below that whether it is in a folder; and its gap. */
const OFFSET_SHIFT = 3;
export const IN_FOLDER = 4;
const GAP_BITS = 3;
/** `fieldAt` starts from a note that is kept for every so many tokens, as a power of two. */
const BLOCK_BITS = 3;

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
  departed = 0;
  fields = new Int32Array(16 * FIELD_STRIDE);
  /** The end of `fields`. A field is named by where it starts there. */
  fieldsEnd = 0;
  /** For one field after another: if it is a name of several words, a bit for each letter that it has. */
  nameLetters = new Int32Array(16);
  /** By token. */
  words = new Int32Array(64);
  places = new Uint32Array(64);
  tokenCount = 0;
  /** Whether any item has had several texts, and whether any has had a boost below 1. */
  hasSeveralTexts = false;
  hasBoosts = false;
  private blockFields = new Int32Array(16);
  private readonly paths: boolean;
  private readonly splitter = new Splitter();

  constructor({ paths, ignoreDiacritics }: Scheme) {
    this.paths = paths;
    this.dictionary = new Dictionary(ignoreDiacritics);
  }

  /** Returns the new slot. */
  add(item: T, entry: Entry, index: number): number {
    const slot = this.items.length;
    if (slot + 2 > this.firstFields.length) {
      this.indexes = withRoom(this.indexes, slot + 2);
      this.firstFields = withRoom(this.firstFields, slot + 2);
      this.departures = withRoom(this.departures, slot + 2);
    }
    if (typeof entry === 'string') this.addText(entry, 0, 0);
    else {
      for (let number = 0; number < entry.length; number++) {
        const field = entry[number];
        this.addText(spellOut(field), (field.keyNumber << KEY_SHIFT) | (field.respelling ? RESPELT : 0), number);
      }
    }
    if (typeof entry !== 'string' && entry.length > 1) this.hasSeveralTexts = true;
    if (typeof entry !== 'string' && entry[0].boost < 1) this.hasBoosts = true;
    this.indexes[slot] = index;
    this.firstFields[slot + 1] = this.fieldsEnd;
    this.items.push(item);
    this.entries.push(entry);
    return slot;
  }

  /** Forgets the slots from this one on, which no search may have seen. The dictionary keeps their words. */
  truncate(slot: number): void {
    this.items.length = this.entries.length = slot;
    this.fieldsEnd = this.firstFields[slot];
    this.tokenCount = slot > 0 ? this.fields[this.fieldsEnd - FIELD_STRIDE + FIELD_END] : 0;
  }

  /** Gives up the room that the largest arrays have to spare. */
  trim(): void {
    this.words = this.words.slice(0, this.tokenCount);
    this.places = this.places.slice(0, this.tokenCount);
    this.fields = this.fields.slice(0, this.fieldsEnd);
  }

  fieldAt(token: number): number {
    const { fields } = this;
    let field = this.blockFields[token >> BLOCK_BITS];
    while (fields[field + FIELD_END] <= token) field += FIELD_STRIDE;
    return field;
  }

  gapBefore(token: number): number {
    return this.places[token] & GAP_BITS;
  }

  offsetOf(token: number): number {
    return this.places[token] >>> OFFSET_SHIFT;
  }

  textOf(field: number): string {
    const entry = this.entries[this.fields[field + FIELD_SLOT]];
    return typeof entry === 'string' ? entry : entry[this.fields[field + FIELD_NUMBER]].text;
  }

  private addText(text: string, role: number, number: number): void {
    const { splitter } = this;
    splitter.split(text);
    const { count, starts, ends, units } = splitter;
    let name = 0;
    if (this.paths && count > 0) {
      let slash = starts[count - 1];
      while (slash > 0 && units[slash] !== 47 && units[slash] !== 92) slash--;
      while (starts[name] < slash) name++;
      if (name > 0) this.addField(text, 0, name, role | FOLDER, number);
    }
    // A sentence is prose however short it is.
    const isSentence =
      count > 3 && ends[count - 1] === text.length - 1 && /^[a-z]+[.!?]$/.test(text.slice(starts[count - 1]));
    this.addField(text, name, count, count - name > NAME_WORDS || isSentence ? role | PROSE : role, number);
    splitter.release();
  }

  /** Of the splitter's words from `from` up to `to`. */
  private addField(text: string, from: number, to: number, role: number, number: number): void {
    const { dictionary } = this;
    const { starts, ends, gaps, units } = this.splitter;
    const field = this.fieldsEnd;
    const end = this.tokenCount + to - from;
    if (end > this.places.length) {
      this.words = withRoom(this.words, end);
      this.places = withRoom(this.places, end);
    }
    if (end >> BLOCK_BITS >= this.blockFields.length)
      this.blockFields = withRoom(this.blockFields, (end >> BLOCK_BITS) + 1);
    if (field === this.fields.length) {
      this.fields = withRoom(this.fields, field + FIELD_STRIDE);
      this.nameLetters = withRoom(this.nameLetters, this.fields.length / FIELD_STRIDE);
    }
    const { words, places, fields, blockFields } = this;
    let size = 0;
    const lead = from > 0 && to - from < NAME_WORDS ? this.tokenCount - 1 : this.tokenCount;
    let letters = lead < this.tokenCount ? dictionary.letters[words[lead]] : 0;
    let initials = lead < this.tokenCount ? 1 << dictionary.openings[words[lead]] : 0;
    for (let at = from, token = this.tokenCount; at < to; at++, token++) {
      const word = dictionary.intern(text, units, starts[at], ends[at]);
      words[token] = word;
      places[token] = (starts[at] << OFFSET_SHIFT) | (role & FOLDER ? IN_FOLDER : 0) | gaps[at];
      if ((token & ((1 << BLOCK_BITS) - 1)) === 0) blockFields[token >> BLOCK_BITS] = field;
      size += dictionary.sizes[word];
      letters |= dictionary.letters[word];
      const initial = 1 << dictionary.openings[word];
      initials |= initial;
      // In prose only the parts of a number run on over a space.
      if (at > from && !(role & PROSE && gaps[at] === SPACED && (dictionary.openings[word] & 0xffff) > 57))
        dictionary.followers[words[token - 1]] |= initial;
    }
    fields[field + FIELD_START] = this.tokenCount;
    fields[field + FIELD_END] = end;
    fields[field + FIELD_SLOT] = this.items.length;
    fields[field + FIELD_ROLE] = role;
    fields[field + FIELD_SIZE] = size;
    fields[field + FIELD_NUMBER] = number;
    fields[field + FIELD_LEAD] = lead;
    this.nameLetters[field / FIELD_STRIDE] = role & (PROSE | FOLDER) || end - lead < 2 ? 0 : letters;
    fields[field + FIELD_INITIALS] = initials;
    this.tokenCount = end;
    this.fieldsEnd += FIELD_STRIDE;
  }
}
