// A query as a small graph whose edges are priced by the index. Every alignment has a path here that costs no more than
// it does, so an item's cheapest path is a bound on its cost, and takes no look at its text.
//
// A node stands for "this cell was the last one matched, in the name or in a folder, with so many typos spent".
import {
  AT_END,
  AT_HUMP,
  AT_STEM,
  AT_WORD,
  CLASSES,
  FOLDER,
  HUMP,
  INSIDE,
  KINDS,
  MID_WORD,
  NAME,
  SEPARATOR,
  WORD,
} from '../kernel/cells.js';
import { ENTRY_NODE, EXIT_NODE, NEGATED, type Term } from '../kernel/job.js';
import {
  ALL_ITEMS,
  BUCKETS,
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
} from '../kernel/planes.js';
import { CLOSE, DROP_VOWEL, ENDS_IN_FOLDER, IN_FOLDER, JUMP, OPEN, SKIP_CHAR, STEP } from '../kernel/weights.js';

/** Cells beyond these are taken to cost nothing. This keeps the graph within `MAX_NODES`. */
const MAX_CELLS = 40;

/** A plane, and the least that an item in it pays. */
type Toll = [plane: number, cost: number];
const NO_TOLL: Toll = [NO_ITEMS, Infinity];

/** The least of `costs` at a position that is neither inside a word nor the name's first, for a cell of this shape. */
function leastAtStart(costs: readonly number[], shape: number, amongFolders: boolean): number {
  if (KINDS[CLASSES[shape] << 3] === SEPARATOR) return costs[SEPARATOR];
  return Math.min(costs[HUMP], costs[WORD], amongFolders ? costs[FOLDER] : Infinity);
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

  link(from: number, to: number, gate: Toll, good = NO_TOLL, best = NO_TOLL): void {
    const gateSteps = Math.floor(gate[1] / STEP);
    const goodSteps = Math.min(gateSteps, Math.floor(good[1] / STEP));
    const bestSteps = Math.min(goodSteps, Math.floor(best[1] / STEP));
    this.edges.push(from, to, gate[0], gateSteps, good[0], goodSteps, best[0], bestSteps);
  }

  open(from: number, to: number, shape: number): void {
    const bucket = BUCKETS[shape];
    this.link(
      from,
      to,
      [NAME_HOLDS + bucket, OPEN[INSIDE]],
      [NAME_STARTS + bucket, leastAtStart(OPEN, shape, !this.paths)],
      [NAME_FIRST + bucket, OPEN[NAME]],
    );
    this.link(
      from,
      to + 1,
      [FOLDER_HOLDS + bucket, OPEN[INSIDE] + IN_FOLDER],
      [FOLDER_STARTS + bucket, leastAtStart(OPEN, shape, true) + IN_FOLDER],
    );
  }

  extend(from: number, to: number, previous: number, shape: number): void {
    const bucket = BUCKETS[shape];
    const pair = pairOf(BUCKETS[previous], bucket);
    const inside = Math.min(DROP_VOWEL, JUMP[INSIDE] + SKIP_CHAR);
    const holds: Toll = [NAME_HOLDS + bucket, inside];
    const starts: Toll = [NAME_STARTS + bucket, leastAtStart(JUMP, shape, !this.paths) + SKIP_CHAR];
    this.link(from, to, holds, starts, [NAME_PAIRS + pair, 0]);
    this.link(from + 1, to, holds, starts, [NAME_FIRST + bucket, previous === 47 ? 0 : JUMP[NAME] + SKIP_CHAR]);
    this.link(
      from + 1,
      to + 1,
      [FOLDER_HOLDS + bucket, inside + IN_FOLDER],
      [FOLDER_STARTS + bucket, leastAtStart(JUMP, shape, true) + SKIP_CHAR + IN_FOLDER],
      [FOLDER_PAIRS + pair, IN_FOLDER],
    );
  }

  close(from: number, to: number, shape: number): void {
    const bucket = BUCKETS[shape];
    this.link(
      from,
      to,
      [NAME_HOLDS + bucket, CLOSE[MID_WORD]],
      [NAME_ENDS + bucket, Math.min(CLOSE[AT_WORD], CLOSE[AT_HUMP])],
      [NAME_LAST + bucket, Math.min(CLOSE[AT_END], CLOSE[AT_STEM])],
    );
    this.link(from + 1, to, [ALL_ITEMS, Math.min(...CLOSE.slice(AT_STEM)) + ENDS_IN_FOLDER]);
  }

  /** `entries` and `exits` have a node for each number of typos spent. Only the first `size` cells are drawn. */
  addTerm(term: Term, size: number, entries: number[], exits: number[]): void {
    const { shapes } = term;
    const nodes: number[][] = [];
    const droppable = Math.min(term.allowance, exits.length - 1);
    for (let cell = 0; cell < size; cell++) {
      nodes.push([]);
      for (let spent = 0; spent < exits.length; spent++) {
        const node = this.addNodes();
        nodes[cell].push(node);
        for (let drop = 0; drop <= Math.min(spent, droppable, cell); drop++) {
          const previous = cell - drop - 1;
          if (previous >= 0) this.extend(nodes[previous][spent - drop], node, shapes[previous], shapes[cell]);
          else if (spent - drop < entries.length) this.open(entries[spent - drop], node, shapes[cell]);
        }
        const rest = size - 1 - cell;
        if (rest > droppable || spent + rest >= exits.length) continue;
        if (size === shapes.length) this.close(node, exits[spent + rest], shapes[cell]);
        else for (const zone of [node, node + 1]) this.link(zone, exits[spent + rest], [ALL_ITEMS, 0]);
      }
    }
  }
}

/** The edges for a job. There are none if an item could match without paying its handicap. */
export function drawBoundGraph(groups: Term[][], typos: number, paths: boolean): number[] {
  const aligned = groups.filter((group) => group.length > 1 || !(group[0].flags & NEGATED));
  if (aligned.length === 0 || aligned.some((group) => group.some((term) => term.flags & NEGATED))) return [];
  const graph = new Graph(paths);
  let entries = [ENTRY_NODE];
  let room = MAX_CELLS;
  let complete = true;
  for (const group of aligned) {
    const share = Math.floor(room / group.length);
    // A term cut shorter than this could be dropped whole, which its nodes cannot express.
    complete &&= share > typos && group.every((term) => term.shapes.length <= share);
    if (share <= typos) break;
    const exits = Array.from({ length: typos + 1 }, () => graph.addNodes());
    for (const term of group) {
      graph.addTerm(term, Math.min(share, term.shapes.length), entries, exits);
      room -= Math.min(share, term.shapes.length);
    }
    entries = exits;
  }
  for (const node of complete ? entries.slice(-1) : entries) graph.link(node, EXIT_NODE, [ALL_ITEMS, 0]);
  return graph.edges;
}
