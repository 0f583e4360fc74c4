// Most characters are simple: each folds to one unit by itself, and joins no simple neighbour. A table has those units,
// so that a stretch of simple characters needs none of the stages.
import { continuesCluster } from './clusters.js';
import type { Folding } from './folding.js';
import { END, foldInto, type Sink, type Unit } from './stages.js';

/** Given for a mark, a surrogate, a letter that folds to two, and any other character that is not simple. */
export const NOT_SIMPLE = -1;

const LINE_FEED = 10;

export class FoldTable {
  /**
   * By code unit: what `fold` gave, or 0 if it has not been asked, so NUL does not count as simple. A hot loop reads
   * this, and stops at whatever is not above 0.
   */
  readonly units = new Int32Array(0x10000);
  private readonly given: Unit[] = [];
  private readonly stages: Sink<number>;

  constructor(folding: Folding) {
    this.stages = foldInto(folding, (unit) => this.given.push(unit) < 0);
  }

  /** The unit of a code point, or `NOT_SIMPLE`. */
  fold(point: number): number {
    return point >>> 16 === 0 ? this.units[point] || this.learn(point) : NOT_SIMPLE;
  }

  /** For a loop that has stopped at these code units: it has no answer now, but may have one for the next text. */
  giveUp(code: number, otherCode = code): undefined {
    this.fold(code);
    this.fold(otherCode);
  }

  private learn(point: number): number {
    const { given } = this;
    given.length = 0;
    // A character that joins any other also joins a copy of itself, but for the CR of a CRLF.
    if (point >> 11 !== 0x1b && !continuesCluster(point))
      for (const each of [point, point, LINE_FEED, END]) this.stages(each, 0, 0);
    const [unit] = given;
    this.units[point] = given.length === 3 && typeof unit === 'number' && unit > 0 ? unit : NOT_SIMPLE;
    return this.units[point];
  }
}

const tables: FoldTable[] = [];

export function foldTableOf(folding: Folding): FoldTable {
  tables[folding] ??= new FoldTable(folding);
  return tables[folding];
}

/** Whether the code unit at this offset is sure not to join a simple neighbour. An offset outside the text has none. */
export function isApart(text: string, at: number, table: FoldTable): boolean {
  return at < 0 || at >= text.length || table.fold(text.charCodeAt(at)) !== NOT_SIMPLE;
}
