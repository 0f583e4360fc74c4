import {
  ASCII_DETAILS,
  AT_END,
  AT_HUMP,
  AT_STEM,
  AT_WORD,
  CLASSES,
  FOLDER,
  HUMP,
  INSIDE,
  isBlank,
  KINDS,
  MID_WORD,
  NAME,
  SLASH,
  UNCASED,
  UNSPACED,
  WORD,
  WORD_STARTS,
} from '../../contract/cells.js';
import {
  BOOST_BITS,
  HIDDEN,
  MATCHING_BITS,
  PACK_STRIDE,
  type Pack,
  ROLE_SHIFT,
  SURCHARGE_SHIFT,
  TEXT_DETAILS,
  TEXT_END,
  TEXT_START,
  TEXT_TRAITS,
  WORDS,
} from '../../contract/job.js';
import { FOLDER_LENGTH, LONGEST_PRICED, NAME_LENGTH } from '../../contract/weights.js';

/** Where the last part of a path starts. A folder's name keeps its closing slash. */
export function findName(pack: Pack, text: number): number {
  if (!pack.paths) return 0;
  const start = pack.texts[text * PACK_STRIDE + TEXT_START];
  const shapes = pack.shapes;
  let last = pack.texts[text * PACK_STRIDE + TEXT_END] - 1;
  while (last > start && isBlank(shapes[last])) last--;
  for (let at = last - 1; at >= start; at--) if (shapes[at] === 47) return at + 1 - start;
  return 0;
}

/** A view of one text of a pack. It is moved from text to text, so that scoring allocates nothing. */
export class Field {
  shapes: Uint8Array = CLASSES;
  details: Int32Array = ASCII_DETAILS;
  start = 0;
  length = 0;
  name = 0;
  /** How much white space lies before `start`. */
  lead = 0;
  /** Negative if the text is ASCII. */
  detailStart = 0;
  /** What its key and its item's boost cost. */
  surcharge = 0;
  matching = 0;
  hidden = false;
  /** Which of its item's texts it is. */
  number = 0;
  /** The aligner's note of where the term before ended in this text. */
  endsFrom = 0;
  endsTo = 0;

  /** `rule` is what the job says of the text's role. */
  view(pack: Pack, text: number, name: number, rule: number, padded: boolean): void {
    const { texts, shapes } = pack;
    const at = text * PACK_STRIDE;
    let start = texts[at + TEXT_START];
    let end = texts[at + TEXT_END];
    if (!padded) {
      while (start < end && isBlank(shapes[end - 1])) end--;
      while (start < end && isBlank(shapes[start])) start++;
    }
    const lead = start - texts[at + TEXT_START];
    this.shapes = shapes;
    this.details = pack.details;
    this.start = start;
    this.length = end - start;
    this.lead = lead;
    this.name = name > 0 ? name - lead : 0;
    this.detailStart = texts[at + TEXT_DETAILS] < 0 ? -1 : texts[at + TEXT_DETAILS] + lead;
    this.surcharge = (texts[at + TEXT_TRAITS] & BOOST_BITS) + (rule >> SURCHARGE_SHIFT);
    this.matching = rule & MATCHING_BITS;
    this.hidden = ((texts[at + TEXT_TRAITS] >> ROLE_SHIFT) & HIDDEN) !== 0;
  }

  clear(): void {
    this.shapes = CLASSES;
    this.details = ASCII_DETAILS;
  }

  get opensAtWords(): boolean {
    return (this.matching & WORDS) !== 0;
  }

  detail(at: number): number {
    return this.detailStart < 0 ? ASCII_DETAILS[this.shapes[this.start + at]] : this.details[this.detailStart + at];
  }

  /** Beyond either end the class is that of a slash. */
  classAt(at: number): number {
    return at < 0 || at >= this.length ? SLASH : CLASSES[this.shapes[this.start + at]];
  }

  classesAround(at: number): number {
    return (this.classAt(at - 1) << 6) | (this.classAt(at) << 3) | this.classAt(at + 1);
  }

  kind(at: number): number {
    if (at === this.name) return NAME;
    const kind = KINDS[this.classesAround(at)];
    // Only a path has folders.
    return kind === FOLDER && at > this.name ? WORD : kind;
  }

  isUnspaced(at: number): boolean {
    return this.classAt(at) === UNCASED && (this.detail(at) & UNSPACED) !== 0;
  }

  /** Whether it is anywhere but inside a word. */
  mayOpen(at: number): boolean {
    return KINDS[this.classesAround(at)] !== INSIDE || this.isUnspaced(at);
  }

  /** The first start of a word from `from` on, or the text's end. */
  findWord(from: number): number {
    let at = from;
    while (at < this.length && !WORD_STARTS[this.classesAround(at)]) at++;
    return at;
  }

  ending(at: number): number {
    if (at + 1 === this.length) return AT_END;
    const next = this.shapes[this.start + at + 1];
    if (next === 46 || next === 47) return AT_STEM;
    const kind = this.kind(at + 1);
    return kind === INSIDE ? MID_WORD : kind === HUMP ? AT_HUMP : AT_WORD;
  }

  /** What any match here pays, wherever it lies. */
  baseCost(): number {
    const nameLength = Math.min(this.length - this.name, LONGEST_PRICED);
    return this.surcharge + NAME_LENGTH[nameLength] + FOLDER_LENGTH[Math.min(this.name, LONGEST_PRICED)];
  }
}
