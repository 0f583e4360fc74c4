// What goes into the ranking half of the kernel, and what comes out.
import type { Signal } from '../../calls/signal.js';
import type { Work } from '../../calls/slices.js';

/** Folded texts, ready to become a segment. The kernel copies what it keeps. */
export interface Pack {
  shapes: Uint8Array;
  details: Int32Array;
  /** `PACK_STRIDE` numbers for each text. */
  texts: Int32Array;
  /** Each item's first text, then the count of texts. Empty if each item is one text. */
  firstTexts: Int32Array;
  paths: boolean;
  /** Whether the list is so large that its index should do without what it can. */
  compact: boolean;
}

export const TEXT_START = 0;
export const TEXT_END = 1;
/** Where the text's details start, or -1 if it is ASCII. */
export const TEXT_DETAILS = 2;
/** The text's role, shifted up by `ROLE_SHIFT`, and below that what its item's boost costs. */
export const TEXT_TRAITS = 3;
export const PACK_STRIDE = 4;
export const ROLE_SHIFT = 9;
export const BOOST_BITS = 0x1ff;
/** A role is twice the number of the text's key, and this much more if it is another spelling of that text. */
export const HIDDEN = 1;

/** What a job says of a role: one of these four, plus a surcharge shifted up by `SURCHARGE_SHIFT`, or `LEFT_OUT`. */
export const SUBSEQUENCE = 0;
/** A term opens, and lands after a gap, only at the start of a word. */
export const WORDS = 1;
/** A term has no gap. */
export const SUBSTRING = 2;
/** Both of those. */
export const WORD_PREFIX = 3;
export const MATCHING_BITS = 3;
export const SURCHARGE_SHIFT = 2;
export const LEFT_OUT = -1;

export const SEGMENT_ITEMS = 16384;
/** The 32-bit words that hold a bit for each item of a segment. */
export const SEGMENT_WORDS = 512;

export const CONTIGUOUS = 1;
export const AT_TEXT_START = 2;
export const AT_TEXT_END = 4;
export const NEGATED = 8;

export interface Cells {
  /** The bits of a detail that must agree. */
  mask: number;
  /** A capital has the shape of its small letter here. */
  shapes: number[];
  details: number[];
}

export interface Term extends Cells {
  flags: number;
  /** How many typos it may have. */
  allowance: number;
  /** The table of Knuth, Morris and Pratt's search, for a term that must be unbroken. A kernel fills it in if it needs it. */
  borders: number[];
  /** `EDIT_STRIDE` numbers for each cell, or none if every cell must be matched. */
  edits: number[];
  /** The cells that are not optional. */
  needed: Cells;
}

/** The prices of leaving a cell out, of another character in its place, and of swapping it with the next cell. */
export const EDIT_DROP = 0;
export const EDIT_WRONG = 1;
export const EDIT_SWAP = 2;
/** 1 if an edit of this cell is a typo. 0 if the cell is optional, and then only punctuation can stand in its place. */
export const EDIT_TYPOS = 3;
export const EDIT_STRIDE = 4;
/** The price of an edit that may not be made. */
export const BARRED = 0x400000;

export function isPositive(term: Term): boolean {
  return !(term.flags & NEGATED);
}

/** Whether every match must hold the group's one term. */
export function isRequired(group: Term[]): boolean {
  return group.length === 1 && !(group[0].flags & NEGATED);
}

/** The mask of the white space between terms in `Job.wholeMasks`. */
export const BETWEEN_TERMS = -1;

/**
 * An edge joins two nodes, and has three planes, each with a cost in steps:
 *
 *   | from | to | gate | usual cost | good | its cost | best | its cost |
 *
 * Only an item in the plane `gate` can cross. It pays the usual cost, or less if it is also in `good` or `best`.
 */
export const EDGE_STRIDE = 8;
export const ENTRY_NODE = 0;
export const EXIT_NODE = 1;
export const MAX_NODES = 512;

export interface Job {
  /** An item matches if it meets one term of every group. */
  groups: Term[][];
  /** Only items that need exactly this many typos match. If they are `priced`, so do those that need fewer. */
  typos: number;
  priced: boolean;
  /** Whether a term could match the white space at a text's ends, which the index and every other job pass over. */
  padded: boolean;
  /** By role. */
  roles: number[];
  /** The cells of the text that would be the query itself, and planes that hold every item with such a text. */
  wholeDetails: number[];
  wholeMasks: number[];
  wholePlanes: number[];
  /** Planes that hold every match. */
  requiredPlanes: number[];
  /** Any other item costs at least its cheapest way from entry to exit. Edges into a node precede those out of it. */
  edges: number[];
  /** Whether `search` had better trace its hits as it finds them, which saves aligning them twice. */
  traced: boolean;
  limit: number;
  maxCost: number;
}

/** So many of a term's cells fit in the bits of one number. */
export const CELLS_IN_BITS = 30;
export const MAX_TYPOS = 2;
export const MAX_TERMS = 32;
export const MAX_COST = 0x1fffff;
export const NO_MATCH = 0x1fffffff;
/** Longer texts get a cheaper alignment. */
export const LONGEST_ALIGNED = 4096;
/** Under a strict `matching`, longer texts are skimmed before they are read. */
export const LONGEST_UNSKIMMED = 64;

/** A hit is one number, `cost * PLACES + segment * SEGMENT_ITEMS + item`, so that its value is its rank. */
export const PLACES = 0x100000000;

export function costOf(hit: number): number {
  return (hit / PLACES) | 0;
}

export function segmentOf(hit: number): number {
  return ((hit >>> 0) / SEGMENT_ITEMS) | 0;
}

export function slotOf(hit: number): number {
  return hit & (SEGMENT_ITEMS - 1);
}

/** A segment never changes. Items are taken out by setting their bits here, in a fresh copy. */
export interface LiveSegment<Segment> {
  data: Segment;
  removed: Int32Array | undefined;
}

/**
 * For each hit, `trace` gives a count of traces, and then one for each of its texts in which something matched:
 *
 *   | field | scored | is ASCII | runs | start, end | start, end | ...
 *
 * A run is cells that matched side by side. The runs are in rising order, and do not touch.
 */
export const TRACE_FIELD = 0;
/** How many cells the score matched here. 0 for a text where a term matches, but which the score did not use. */
export const TRACE_SCORED = 1;
export const TRACE_IS_ASCII = 2;
export const TRACE_RUNS = 3;
export const TRACE_HEADER = 4;

export interface Ranking {
  /** Best first. */
  hits: Float64Array;
  /** What `trace` would give for all the hits, or else nothing. */
  traces: ArrayLike<number>;
}

export interface RankKernel<Segment = unknown> {
  /**
   * Makes a segment of each pack, and is done with one pack before it takes the next. `items` is about how many they hold
   * in all. Without an index a segment is quicker to make, and a search reads all of it.
   */
  createSegments(packs: Iterable<Pack>, items: number, indexed: boolean): Segment[];
  /** For one pack, with chances to pause. A kernel that makes a segment within a few milliseconds has no need of it. */
  createSegmentLater?(pack: Pack, indexed: boolean): Work<Segment>;
  /** `SEGMENT_WORDS` words for each segment, with a bit for each item that matches within `maxCost`. It ignores `limit`. */
  select(segments: LiveSegment<Segment>[], job: Job): Int32Array;
  search(segments: LiveSegment<Segment>[], job: Job): Ranking;
  /** The alignments of these hits, within their costs. One that does not match the job has no traces. */
  trace(segments: LiveSegment<Segment>[], job: Job, hits: Float64Array): ArrayLike<number>;
  /** The same two, as work that lets the thread do other things. */
  selectLater(segments: LiveSegment<Segment>[], job: Job, signal: Signal | undefined): Work<Int32Array>;
  searchLater(segments: LiveSegment<Segment>[], job: Job, signal: Signal | undefined): Work<Ranking>;
}
