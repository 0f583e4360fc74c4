// Whether the gaps of an alignment are those that people leave. This knows nothing of prices, weights or length.
import {
  CLASSES,
  DIGIT,
  INSIDE,
  KINDS,
  PUNCTUATION,
  SLASH,
  SMALL_BIT,
  UNCASED,
  UNSPACED,
  VOWELS,
  WORD_STARTS,
} from '../../../kernel/contract/cells.js';
import { PACK_STRIDE, type Pack, TEXT_DETAILS, TEXT_END, TEXT_START } from '../../../kernel/contract/job.js';

const isDigit = (shape: number): boolean => CLASSES[shape] === DIGIT;
const isVowel = (shape: number): boolean => VOWELS[shape | SMALL_BIT] === 1;
const isConsonant = (shape: number): boolean => CLASSES[shape] < PUNCTUATION && !isDigit(shape) && !isVowel(shape);

/** Between two consonants a gap is usual. */
export function areConsonants(first: number, second: number): boolean {
  return isConsonant(first) && isConsonant(second);
}

/** One term in one text of a pack. `runs` has the start and end of each run of matched cells, from `from` up to `to`. */
export class Alignment {
  private readonly start: number;
  private readonly length: number;

  constructor(
    private readonly pack: Pack,
    private readonly text: number,
    private readonly runs: ArrayLike<number>,
    private readonly from: number,
    private readonly to: number,
  ) {
    this.start = pack.texts[text * PACK_STRIDE + TEXT_START];
    this.length = pack.texts[text * PACK_STRIDE + TEXT_END] - this.start;
  }

  /**
   * How many words it passes over, and gaps it has that people seldom leave. It is infinite for a gap that nobody leaves.
   * Where punctuation was typed, the term `isParted`, and may go on in any later word.
   */
  countStretches(isParted: boolean): number {
    const { runs } = this;
    const opens = this.opens(runs[this.from]);
    let stretches = 0;
    for (let run = this.from + 2; run < this.to; run += 2) {
      const end = runs[run - 1];
      let landing = runs[run];
      if ((opens || isParted) && this.isPunctuation(end, landing)) continue;
      const before = this.shapeAt(end - 1);
      const after = this.shapeAt(landing);
      if (!opens || (isDigit(before) && isDigit(after))) return Infinity;
      const isUsual = areConsonants(before, after);
      // The vowel that starts a word may be dropped like any other.
      while (isUsual && landing > end && this.isInside(landing) && isVowel(this.shapeAt(landing - 1))) landing--;
      const words = this.countWords(end, landing);
      if (!this.isInside(landing)) stretches += isParted ? 0 : words;
      else if (words > 0) return Infinity;
      else if (!isUsual) stretches++;
    }
    return stretches;
  }

  /** Whether these digits stand side by side in it. */
  holds(number: string): boolean {
    const cells = this.pack.shapes.subarray(this.start + this.runs[this.from], this.start + this.runs[this.to - 1]);
    return String.fromCharCode(...cells.filter((shape) => CLASSES[shape] < PUNCTUATION)).includes(number);
  }

  private shapeAt(at: number): number {
    return this.pack.shapes[this.start + at];
  }

  private classAt(at: number): number {
    return at < 0 || at >= this.length ? SLASH : CLASSES[this.shapeAt(at)];
  }

  private classesAround(at: number): number {
    return (this.classAt(at - 1) << 6) | (this.classAt(at) << 3) | this.classAt(at + 1);
  }

  private isInside(at: number): boolean {
    return KINDS[this.classesAround(at)] === INSIDE;
  }

  /** An abbreviation may start at a word, in a number, or anywhere in a script without spaces. */
  private opens(at: number): boolean {
    if (!this.isInside(at) || this.classAt(at) === DIGIT) return true;
    const { details, texts } = this.pack;
    return (
      this.classAt(at) === UNCASED && (details[texts[this.text * PACK_STRIDE + TEXT_DETAILS] + at] & UNSPACED) !== 0
    );
  }

  private isPunctuation(from: number, to: number): boolean {
    let at = from;
    while (at < to && this.classAt(at) >= PUNCTUATION) at++;
    return at === to;
  }

  private countWords(from: number, to: number): number {
    let words = 0;
    for (let at = from; at < to; at++) words += WORD_STARTS[this.classesAround(at)];
    return words;
  }
}
