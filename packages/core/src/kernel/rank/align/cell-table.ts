import { foldingBit } from '../../contract/cells.js';
import {
  BARRED,
  CELLS_IN_BITS,
  EDIT_DROP,
  EDIT_STRIDE,
  EDIT_SWAP,
  EDIT_TYPOS,
  EDIT_WRONG,
  type Term,
} from '../../contract/job.js';

export const NO_CELL = 0x7fff;

/** A term's cells by shape, so that one look at a position tells which of them could stand there. */
export class CellTable {
  term!: Term;
  /** By shape: its first and its last cell. */
  readonly first = new Int16Array(256).fill(NO_CELL);
  readonly last = new Int16Array(256);
  /** By shape: a bit for each of the first `CELLS_IN_BITS` needed cells that has it. */
  readonly bits = new Int32Array(256);
  /** By cell: the one before it of the same shape, or -1. */
  readonly previous: number[] = [];
  /** By cell: the price of leaving out all before it, and how many typos that is. */
  readonly dropPrices: number[] = [];
  readonly dropTypos: number[] = [];
  /** The least that a typo costs where there may be gaps. */
  leastEdit = 0;

  fill(term: Term): void {
    const { first, last, bits, previous, dropPrices, dropTypos } = this;
    const { shapes, edits } = term;
    for (const small of this.term?.shapes ?? []) {
      first[small] = first[small & ~foldingBit(small)] = NO_CELL;
      bits[small] = bits[small & ~foldingBit(small)] = 0;
    }
    this.term = term;
    this.leastEdit = edits.length > 0 ? BARRED : 0;
    for (let cell = 0, price = 0, typos = 0; cell < shapes.length; cell++) {
      const small = shapes[cell];
      const capital = small & ~foldingBit(small);
      previous[cell] = first[small] === NO_CELL ? -1 : last[small];
      if (first[small] === NO_CELL) first[small] = first[capital] = cell;
      last[small] = last[capital] = cell;
      dropPrices[cell] = price;
      dropTypos[cell] = typos;
      if (typos < CELLS_IN_BITS && edits[cell * EDIT_STRIDE + EDIT_TYPOS] !== 0)
        bits[capital] = bits[small] |= 1 << typos;
      if (edits.length === 0) {
        typos++;
        continue;
      }
      const edit = cell * EDIT_STRIDE;
      price += edits[edit + EDIT_DROP];
      typos += edits[edit + EDIT_TYPOS];
      if (edits[edit + EDIT_TYPOS] > 0)
        this.leastEdit = Math.min(
          this.leastEdit,
          edits[edit + EDIT_DROP],
          edits[edit + EDIT_WRONG],
          edits[edit + EDIT_SWAP],
        );
    }
  }
}
