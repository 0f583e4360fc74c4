// Which letters each name of several words has, and which of them start a word. A plane answers one such question for 32
// fields at once, so that few fields are read in search of an abbreviation.
import { withRoom } from '../../../arrays/growth.js';

const LETTERS = 32;
/** For 32 fields: a plane for each letter, and then one for each initial. */
const BLOCK = 2 * LETTERS;

function listBits(letters: number, base: number): number[] {
  const bits: number[] = [];
  for (let left = letters; left !== 0; left &= left - 1) bits.push(base + 31 - Math.clz32(left & -left));
  return bits;
}

export class NamePlanes {
  private planes = new Int32Array(BLOCK);

  /** Fields are numbered from 0 here. */
  add(number: number, letters: number, initials: number): void {
    const block = (number >> 5) * BLOCK;
    this.planes = withRoom(this.planes, block + BLOCK);
    const { planes } = this;
    for (let left = letters; left !== 0; left &= left - 1) planes[block + 31 - Math.clz32(left & -left)] |= 1 << number;
    for (let left = initials; left !== 0; left &= left - 1)
      planes[block + LETTERS + 31 - Math.clz32(left & -left)] |= 1 << number;
  }

  /** Forgets the fields from `from` up to `to`, which are the last. */
  truncate(from: number, to: number): void {
    const block = (from >> 5) * BLOCK;
    const kept = ~(-1 << from);
    for (let at = block; at < Math.min(this.planes.length, ((to + 31) >> 5) * BLOCK); at++)
      this.planes[at] &= at < block + BLOCK ? kept : 0;
  }

  /**
   * Gives a function from the number of a block to a bit for each of its fields that has all of `letters`, a word that
   * starts with `opening`, and one that starts with any of `later`.
   */
  prepare(letters: number, opening: number, later: number): (block: number) => number {
    const needed = [...listBits(opening, LETTERS), ...listBits(letters & ~opening, 0)];
    const alternatives = listBits(later, LETTERS);
    return (block) => {
      const { planes } = this;
      const base = block * BLOCK;
      let all = base < planes.length ? -1 : 0;
      for (let at = 0; at < needed.length && all !== 0; at++) all &= planes[base + needed[at]];
      let any = 0;
      for (let at = 0; at < alternatives.length && all !== 0; at++) any |= planes[base + alternatives[at]];
      return all & any;
    };
  }
}
