import {
  ASCII_DETAILS,
  AT_END,
  AT_HUMP,
  AT_STEM,
  AT_WORD,
  CLASSES,
  HUMP,
  INSIDE,
  KINDS,
  MID_WORD,
  NAME,
  SLASH,
} from '../contract/cells.js';
import { PACK_STRIDE, type Pack, TEXT_DETAILS, TEXT_END, TEXT_START, TEXT_SURCHARGE } from '../contract/job.js';
import { FOLDER_LENGTH, LONGEST_PRICED, NAME_LENGTH } from '../contract/weights.js';

/** Where the last part of a path starts. A folder's name keeps its closing slash. */
export function findName(pack: Pack, text: number): number {
  if (!pack.paths) return 0;
  const start = pack.texts[text * PACK_STRIDE + TEXT_START];
  const shapes = pack.shapes;
  for (let at = pack.texts[text * PACK_STRIDE + TEXT_END] - 2; at >= start; at--) {
    if (shapes[at] === 47) return at + 1 - start;
  }
  return 0;
}

/** A view of one text of a pack. It is moved from text to text, so that scoring allocates nothing. */
export class Field {
  shapes: Uint8Array = CLASSES;
  details: Int32Array = ASCII_DETAILS;
  start = 0;
  length = 0;
  name = 0;
  /** Negative if the text is ASCII. */
  detailStart = 0;
  surcharge = 0;

  view(pack: Pack, text: number, name: number): void {
    const texts = pack.texts;
    const at = text * PACK_STRIDE;
    this.shapes = pack.shapes;
    this.details = pack.details;
    this.start = texts[at + TEXT_START];
    this.length = texts[at + TEXT_END] - this.start;
    this.name = name;
    this.detailStart = texts[at + TEXT_DETAILS];
    this.surcharge = texts[at + TEXT_SURCHARGE];
  }

  clear(): void {
    this.shapes = CLASSES;
    this.details = ASCII_DETAILS;
  }

  detail(at: number): number {
    return this.detailStart < 0 ? ASCII_DETAILS[this.shapes[this.start + at]] : this.details[this.detailStart + at];
  }

  /** Beyond either end the class is that of a slash. */
  classAt(at: number): number {
    return at < 0 || at >= this.length ? SLASH : CLASSES[this.shapes[this.start + at]];
  }

  kind(at: number): number {
    return at === this.name
      ? NAME
      : KINDS[(this.classAt(at - 1) << 6) | (this.classAt(at) << 3) | this.classAt(at + 1)];
  }

  ending(at: number): number {
    if (at + 1 === this.length) return AT_END;
    const next = this.shapes[this.start + at + 1];
    if (next === 46 || next === 47) return AT_STEM;
    const kind = this.kind(at + 1);
    return kind === INSIDE ? MID_WORD : kind === HUMP ? AT_HUMP : AT_WORD;
  }

  /** What any match here pays, wherever it lies. */
  handicap(): number {
    const nameLength = Math.min(this.length - this.name, LONGEST_PRICED);
    return this.surcharge + NAME_LENGTH[nameLength] + FOLDER_LENGTH[Math.min(this.name, LONGEST_PRICED)];
  }
}
