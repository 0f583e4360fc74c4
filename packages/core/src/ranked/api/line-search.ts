// What the command needs of either way to rank.
import type { Match } from '../hits/hits.js';

export interface Chunk {
  /** Whole lines, and less than 2 GiB of them. */
  bytes: Uint8Array;
  separator: number;
  /** Gives the UTF-8 that a line which is not ASCII is to be matched as. */
  toUtf8(line: Uint8Array): Uint8Array;
}

/** Gets a matching line's place in the chunk, its number there from 0, its rank, and its standing with the cutoff. */
export type LineVisitor = (start: number, end: number, number: number, rank: number, standing: number) => void;

/** What `minScore: 'auto'` hides beside better hits. A standing is a small number that says what kind of hit one is. */
export interface Cutoff {
  note(standing: number, rank: number): void;
  /** The worst rank that is kept for a hit of this standing, going by those noted so far. */
  worstKept(standing: number): number;
}

/** An empty line never matches, and nor does one that is junk by itself. */
export interface LineSearch {
  count(chunk: Chunk): number;
  /** Visits the matching lines in order, and need not rank them. Returns the number of lines in the chunk. */
  filter(chunk: Chunk, visitor: LineVisitor): number;
  /** As `filter`, for the lines that rank below `rankLimit`. */
  rank(chunk: Chunk, rankLimit: number, visitor: LineVisitor): number;
  /** The score and ranges of a line that was visited. */
  describe(text: string): Match;
  openCutoff(): Cutoff;
}
