import { CLASSES, SLASH, WORD_STARTS } from '../../contract/cells.js';
import { LONGEST_ALIGNED } from '../../contract/job.js';
import type { Field } from './field.js';

/** Counts the words of a text that can be aligned, as far as they are asked about. */
export class WordCount {
  private readonly counts = new Int16Array(LONGEST_ALIGNED + 1);
  private counted = 0;

  /** No position before `from` will be asked about. */
  reset(from: number): void {
    this.counted = from;
    this.counts[from] = 0;
  }

  /** How many start from there and before `at`. */
  before(field: Field, at: number): number {
    if (at > this.counted) this.count(field, at);
    return this.counts[at];
  }

  private count(field: Field, end: number): void {
    const { counts } = this;
    const { shapes, start, length } = field;
    let at = this.counted;
    let words = counts[at];
    for (let classes = (field.classAt(at - 1) << 3) | field.classAt(at); at < end; counts[at] = words) {
      classes = ((classes << 3) & 511) | (++at < length ? CLASSES[shapes[start + at]] : SLASH);
      words += WORD_STARTS[classes];
    }
    this.counted = end;
  }
}
