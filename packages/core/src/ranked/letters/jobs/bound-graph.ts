// A query as a small graph whose edges are priced by the index. Every alignment has a path here that costs no more than
// it does, so an item's cheapest path is a bound on its cost, and takes no look at its text.
//
// For the term `fb`, an item pays for each edge what the best that the index says of it would cost:
//
//   entry ------------------> f ------------------> b ------------------> exit
//     best    f is first            fb is in it           b is last
//     good    f starts a word       b starts a word       b ends a word
//     usual   it holds an f         it holds a b          anything else
//
// A node stands for "this cell was the last one matched". With paths there is one for the name and one for the folders,
// and where typos are counted, a pair for each number spent. Where they are priced, a third node stands for "this cell
// was edited", after which the next is free.
import {
  ACCENT_BITS,
  AT_END,
  AT_HUMP,
  AT_STEM,
  AT_WORD,
  CLASSES,
  FOLDER,
  HUMP,
  INSIDE,
  MID_WORD,
  NAME,
  PUNCTUATION,
  SEPARATOR,
  WORD,
} from '../../../kernel/contract/cells.js';
import {
  BARRED,
  EDIT_DROP,
  EDIT_STRIDE,
  EDIT_SWAP,
  EDIT_TYPOS,
  EDIT_WRONG,
  ENTRY_NODE,
  EXIT_NODE,
  isPositive,
  isRequired,
  type Term,
} from '../../../kernel/contract/job.js';
import {
  ALL_ITEMS,
  BUCKETS,
  DETAILED,
  FOLDER_HOLDS,
  FOLDER_PAIRS,
  FOLDER_STARTS,
  NAME_ENDS,
  NAME_FIRST,
  NAME_HOLDS,
  NAME_LAST,
  NAME_PAIRS,
  NAME_STARTS,
  NO_ITEMS,
  pairOf,
} from '../../../kernel/contract/planes.js';
import {
  ACCENT_MISSING,
  ALL_IN_FOLDER,
  CLOSE,
  DROP_VOWEL,
  ENDS_IN_FOLDER,
  IN_FOLDER,
  JUMP,
  OPEN,
  SKIP_CHAR,
  STEP,
} from '../../../kernel/contract/weights.js';

/** Cells beyond these are taken to cost nothing. This keeps the graph within `MAX_NODES`. */
const MAX_CELLS = 40;

interface Weights {
  usual: number;
  good: number;
  best: number;
}

/** From costs to steps. `good` is never above `usual`, nor `best` above `good`. */
function toWeights(usual: number, good = usual, best = good): Weights {
  const toSteps = (...costs: number[]): number => (Math.min(255 * STEP, ...costs) / STEP) | 0;
  return { usual: toSteps(usual), good: toSteps(usual, good), best: toSteps(usual, good, best) };
}

/** For the edges into a cell, by where it lies. */
interface CellWeights {
  openName: Weights;
  openFolder: Weights;
  inName: Weights;
  intoName: Weights;
  inFolder: Weights;
}

/** A cell is `loose` if it follows optional punctuation. That has no node, and may have paid for the gap already. */
function priceCell(isSeparator: boolean, loose: boolean): CellWeights {
  // The cheapest of the kinds of position that the plane of starts could mean.
  const atStart = (costs: readonly number[], gap: number, kind: number): number =>
    loose ? 0 : gap + (isSeparator ? costs[SEPARATOR] : Math.min(costs[HUMP], costs[WORD], costs[kind]));
  const opening = loose ? Math.min(DROP_VOWEL, OPEN[INSIDE]) : OPEN[INSIDE];
  const inside = Math.min(DROP_VOWEL, JUMP[INSIDE] + SKIP_CHAR);
  return {
    openName: toWeights(opening, atStart(OPEN, 0, WORD), OPEN[NAME]),
    openFolder: toWeights(opening + IN_FOLDER, atStart(OPEN, 0, FOLDER) + IN_FOLDER),
    inName: toWeights(inside, atStart(JUMP, SKIP_CHAR, WORD), 0),
    intoName: toWeights(inside, atStart(JUMP, SKIP_CHAR, WORD), JUMP[NAME] + SKIP_CHAR),
    inFolder: toWeights(inside + IN_FOLDER, atStart(JUMP, SKIP_CHAR, FOLDER) + IN_FOLDER, IN_FOLDER),
  };
}

// These are priced ahead, since a search is mostly over before the engine has made this code quick.
const AFTER_OPTIONAL = /* @__PURE__ */ priceCell(false, true);
const WORDY = /* @__PURE__ */ priceCell(false, false);
const PARTING = /* @__PURE__ */ priceCell(true, false);
const CLOSING = /* @__PURE__ */ (() =>
  toWeights(CLOSE[MID_WORD], Math.min(CLOSE[AT_WORD], CLOSE[AT_HUMP]), Math.min(CLOSE[AT_END], CLOSE[AT_STEM])))();

function weightsOf(shape: number, loose: boolean): CellWeights {
  return loose ? AFTER_OPTIONAL : CLASSES[shape] >= PUNCTUATION ? PARTING : WORDY;
}

class Graph {
  readonly edges: number[] = [];
  private nodes = 2;

  /** In the text scheme everything is the name, slashes and all. */
  constructor(private readonly paths: boolean) {}

  /** The node for the name. The one for folders is the next. */
  addNodes(): number {
    this.nodes += 2;
    return this.nodes - 2;
  }

  private link(from: number, to: number, gate: number, good: number, best: number, weights: Weights): void {
    this.edges.push(from, to, gate, weights.usual, good, weights.good, best, weights.best);
  }

  /** At one cost for all of the items in `gate`. */
  private linkAll(from: number, to: number, cost: number, gate = ALL_ITEMS): void {
    const weight = Math.min(255, (cost / STEP) | 0);
    this.edges.push(from, to, gate, weight, NO_ITEMS, weight, NO_ITEMS, weight);
  }

  private open(from: number, to: number, shape: number, loose: boolean): void {
    const bucket = BUCKETS[shape];
    const weights = weightsOf(shape, loose);
    this.link(from, to, NAME_HOLDS + bucket, NAME_STARTS + bucket, NAME_FIRST + bucket, weights.openName);
    if (this.paths)
      this.link(from, to + 1, FOLDER_HOLDS + bucket, FOLDER_STARTS + bucket, NO_ITEMS, weights.openFolder);
  }

  private extend(from: number, to: number, previous: number, shape: number, loose: boolean): void {
    const bucket = BUCKETS[shape];
    const pair = pairOf(BUCKETS[previous], bucket);
    const weights = weightsOf(shape, loose);
    this.link(from, to, NAME_HOLDS + bucket, NAME_STARTS + bucket, NAME_PAIRS + pair, weights.inName);
    if (!this.paths) return;
    const entering = previous === 47 ? weights.inName : weights.intoName;
    this.link(from + 1, to, NAME_HOLDS + bucket, NAME_STARTS + bucket, NAME_FIRST + bucket, entering);
    this.link(from + 1, to + 1, FOLDER_HOLDS + bucket, FOLDER_STARTS + bucket, FOLDER_PAIRS + pair, weights.inFolder);
  }

  private close(from: number, to: number, shape: number, size: number): void {
    const bucket = BUCKETS[shape];
    this.link(from, to, NAME_HOLDS + bucket, NAME_ENDS + bucket, NAME_LAST + bucket, CLOSING);
    if (!this.paths) return;
    const closing = Math.min(CLOSE[AT_STEM], CLOSE[AT_WORD], CLOSE[AT_HUMP], CLOSE[MID_WORD]);
    this.linkAll(from + 1, to, closing + ENDS_IN_FOLDER + ALL_IN_FOLDER * size);
  }

  /** `entries` and `exits` have a node for each number of typos spent. Only the first `size` cells are drawn. */
  addTerm(term: Term, size: number, entries: number[], exits: number[]): void {
    const { shapes } = term;
    const firstNode = this.nodes;
    const depth = exits.length;
    const droppable = Math.min(term.allowance, depth - 1);
    for (let cell = 0; cell < size; cell++) {
      for (let spent = 0; spent < depth; spent++) {
        const node = this.addNodes();
        for (let drop = 0; drop <= spent && drop <= droppable && drop <= cell; drop++) {
          const previous = cell - drop - 1;
          const from = firstNode + 2 * (previous * depth + spent - drop);
          if (previous >= 0) this.extend(from, node, shapes[previous], shapes[cell], false);
          else if (spent - drop < entries.length) this.open(entries[spent - drop], node, shapes[cell], false);
        }
        const rest = size - 1 - cell;
        if (rest > droppable || spent + rest >= depth) continue;
        if (size === shapes.length) this.close(node, exits[spent + rest], shapes[cell], size);
        else this.linkBoth(node, exits[spent + rest], 0);
      }
    }
  }

  /** Optional cells are left out. `mayErr` says whether the others may edit. */
  addPricedTerm({ shapes, edits }: Term, size: number, mayErr: boolean, entry: number, exit: number): void {
    const cells: number[] = [];
    for (let cell = 0; cell < shapes.length; cell++)
      if (edits.length === 0 || edits[cell * EDIT_STRIDE + EDIT_TYPOS] > 0) cells.push(cell);
    const firstNode = this.nodes;
    const matched = (at: number): number => firstNode + 4 * at;
    const edited = (at: number): number => (at < 0 ? entry : matched(at) + 2);
    for (let at = 0; at < size; at++) {
      this.nodes += 4;
      const cell = cells[at];
      const shape = shapes[cell];
      if (at === 0) this.open(entry, matched(at), shape, cell > 0);
      else this.extend(matched(at - 1), matched(at), shapes[cells[at - 1]], shape, cell > cells[at - 1] + 1);
      if (!mayErr) continue;
      if (at > 0)
        this.linkHolders(edited(at - 1), matched(at), NAME_HOLDS + BUCKETS[shape], FOLDER_HOLDS + BUCKETS[shape]);
      const edit = cell * EDIT_STRIDE;
      // If the term is cut short here, a swap with the next cell has no node to go to, and so counts as this one's edit.
      const price = Math.min(
        edits[edit + EDIT_DROP],
        edits[edit + EDIT_WRONG],
        at + 1 === size ? edits[edit + EDIT_SWAP] : BARRED,
      );
      this.linkAll(edited(at - 1), edited(at), price);
      if (at === 0) continue;
      this.linkBoth(matched(at - 1), edited(at), price);
      const swap = edits[cells[at - 1] * EDIT_STRIDE + EDIT_SWAP];
      if (swap === BARRED) continue;
      const pair = pairOf(BUCKETS[shape], BUCKETS[shapes[cell - 1]]);
      const sources = at < 2 ? [entry] : [edited(at - 2), matched(at - 2)];
      if (this.paths && at >= 2) sources.push(matched(at - 2) + 1);
      // The swapped pair may be in the name or in a folder. An item that has it in neither pays the highest weight.
      const weights = toWeights(BARRED, swap);
      for (const from of sources)
        this.link(from, edited(at), ALL_ITEMS, NAME_PAIRS + pair, FOLDER_PAIRS + pair, weights);
    }
    if (mayErr) this.linkAll(edited(size - 1), exit, 0);
    if (cells[size - 1] === shapes.length - 1)
      this.close(matched(size - 1), exit, shapes[shapes.length - 1], shapes.length);
    else this.linkBoth(matched(size - 1), exit, 0);
  }

  /** An ASCII text pays for each of so many typed accents. */
  exit(from: number, accents: number): void {
    this.link(from, EXIT_NODE, ALL_ITEMS, DETAILED, NO_ITEMS, toWeights(accents * ACCENT_MISSING, 0));
  }

  /** From the name's node and from the folders'. */
  private linkBoth(from: number, to: number, cost: number): void {
    this.linkAll(from, to, cost);
    if (this.paths) this.linkAll(from + 1, to, cost);
  }

  private linkHolders(from: number, to: number, inName: number, inFolder: number): void {
    this.linkAll(from, to, 0, inName);
    if (this.paths) this.linkAll(from, to + 1, IN_FOLDER, inFolder);
  }
}

/** The typed accents that every match must account for. A term with typos has none, since a typo could replace the cell. */
function countAccents(groups: Term[][], typos: number): number {
  let accents = 0;
  for (const group of groups) {
    if (!isRequired(group) || (typos > 0 && group[0].allowance > 0)) continue;
    const { details } = group[0].needed;
    for (let at = 0; at < details.length; at++) if (details[at] & ACCENT_BITS) accents++;
  }
  return accents;
}

/** The edges for a job. There are none if an item could match without paying its base cost. */
export function drawBoundGraph(groups: Term[][], most: number, priced: boolean, paths: boolean): number[] {
  const typos = priced ? 0 : most;
  const aligned: Term[][] = [];
  for (const group of groups) {
    if (group.every(isPositive)) aligned.push(group);
    else if (group.length > 1) return [];
  }
  if (aligned.length === 0) return [];
  const graph = new Graph(paths);
  const accents = countAccents(aligned, most);
  let entries = [ENTRY_NODE];
  let room = MAX_CELLS;
  let complete = true;
  for (const group of aligned) {
    const share = (room / group.length) | 0;
    // A term cut shorter than this could be dropped whole, which its nodes cannot express.
    complete &&= share > typos;
    if (share <= typos) break;
    const exits = group === aligned[aligned.length - 1] && typos + accents === 0 ? [EXIT_NODE] : [];
    while (exits.length <= typos) exits.push(graph.addNodes());
    for (const term of group) {
      const size = Math.min(share, term.needed.shapes.length);
      complete &&= size === term.needed.shapes.length;
      if (priced) graph.addPricedTerm(term, size, most > 0 && term.allowance > 0, entries[0], exits[0]);
      else graph.addTerm(term, size, entries, exits);
      room -= size;
    }
    entries = exits;
  }
  for (let spent = complete ? typos : 0; spent < entries.length; spent++)
    if (entries[spent] !== EXIT_NODE) graph.exit(entries[spent], accents);
  return graph.edges;
}
