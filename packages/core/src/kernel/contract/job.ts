// What goes into the ranking half of the kernel, and what comes out.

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
  frugal: boolean;
}

export const TEXT_START = 0;
export const TEXT_END = 1;
/** Where the text's details start, or -1 if it is ASCII. */
export const TEXT_DETAILS = 2;
/** The cost of its key's weight and its item's boost. */
export const TEXT_SURCHARGE = 3;
export const PACK_STRIDE = 4;

export const SEGMENT_ITEMS = 16384;

export const CONTIGUOUS = 1;
export const AT_TEXT_START = 2;
export const AT_TEXT_END = 4;
export const NEGATED = 8;

export interface Term {
  flags: number;
  /** The bits of a detail that must agree. */
  mask: number;
  /** How many of its cells may go unmatched. */
  allowance: number;
  /** Those of small letters, for either case. */
  shapes: number[];
  details: number[];
  /** For a contiguous term, the length of the longest proper border of each prefix, as Knuth, Morris and Pratt use. */
  borders: number[];
}

/** Whether every match must hold the group's one term. */
export function isRequired(group: Term[]): boolean {
  return group.length === 1 && !(group[0].flags & NEGATED);
}

/** The mask of the white space between terms in `Job.wholeMasks`. */
export const BETWEEN_TERMS = -1;

/**
 * An edge is these numbers: from, to, then three planes, each with a cost in steps. An item outside the first plane
 * cannot pass. One inside pays the third cost if it is in the third plane, else the second likewise, else the first.
 */
export const EDGE_STRIDE = 8;
export const ENTRY_NODE = 0;
export const EXIT_NODE = 1;
export const MAX_NODES = 512;

export interface Job {
  /** An item matches if it meets one term of every group. */
  groups: Term[][];
  /** Only items that need exactly this many typos match. */
  typos: number;
  /** The cells of the text that would be the query itself. */
  wholeDetails: number[];
  wholeMasks: number[];

  /** No item costs less than its cheapest way from entry to exit. Every edge into a node precedes those out of it. */
  edges: number[];
  limit: number;
  maxCost: number;
}

export const MAX_TYPOS = 2;
export const MAX_TERMS = 32;
export const MAX_COST = 0x1fffff;
export const NO_MATCH = 0x1fffffff;
/** Longer texts get a cheaper alignment. */
export const LONGEST_ALIGNED = 4096;

/** A hit is one number, `cost * PLACES + segment * SEGMENT_ITEMS + item`, so that its value is its rank. */
export const PLACES = 0x100000000;

export function costOf(hit: number): number {
  return (hit / PLACES) | 0;
}

export function shelfOf(hit: number): number {
  return ((hit >>> 0) / SEGMENT_ITEMS) | 0;
}

export function slotOf(hit: number): number {
  return hit & (SEGMENT_ITEMS - 1);
}

/** A segment never changes. Items are taken out by setting their bits here, in a fresh copy. */
export interface Shelf<Segment> {
  segment: Segment;
  removed: Int32Array | undefined;
}

/**
 * For each hit, `trace` gives a count of traces, and then the traces: these numbers, followed by as many positions, in
 * rising order, as `TRACE_SIZE` says.
 */
export const TRACE_FIELD = 0;
/** 0 for a field where a term matches, but which the score did not use. */
export const TRACE_IS_SCORED = 1;
export const TRACE_IS_ASCII = 2;
export const TRACE_SIZE = 3;
export const TRACE_HEADER = 4;

export interface RankKernel<Segment = unknown> {
  /**
   * Makes a segment of each pack, and is done with one pack before it takes the next. `items` is about how many they hold
   * in all. Without an index a segment is quicker to make, and a search reads all of it.
   */
  createSegments(packs: Iterable<Pack>, items: number, indexed: boolean): Segment[];
  count(shelves: Shelf<Segment>[], job: Job): number;
  search(shelves: Shelf<Segment>[], job: Job): Float64Array;
  /** The alignments of hits that this job found. */
  trace(shelves: Shelf<Segment>[], job: Job, hits: Float64Array): ArrayLike<number>;
  searchAsync(shelves: Shelf<Segment>[], job: Job, signal: AbortSignal | undefined): Promise<Float64Array>;
}
