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
} from '../../kernel/contract/cells.js';
import { ENTRY_NODE, EXIT_NODE, NEGATED, type Term } from '../../kernel/contract/job.js';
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
} from '../../kernel/contract/planes.js';
import {
  CLOSE,
  DROP_VOWEL,
  ENDS_IN_FOLDER,
  IN_FOLDER,
  JUMP,
  OPEN,
  SKIP_CHAR,
  STEP,
} from '../../kernel/contract/weights.js';

/** Cells beyond these are taken to cost nothing. This keeps the graph within `MAX_NODES`. */
const MAX_CELLS = 40;

/** The least of `costs` at a position that is neither inside a word nor the name's first, for a cell of this shape. */
function leastAtStart(costs: readonly number[], shape: number, amongFolders: boolean): number {
  if (KINDS[CLASSES[shape] << 3] === SEPARATOR) return costs[SEPARATOR];
  return Math.min(costs[HUMP], costs[WORD], costs[amongFolders ? FOLDER : WORD]);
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

  /** Starts an edge that only the items in `plane` can take. Two calls of `discount` complete it. */
  private link(from: number, to: number, plane: number, cost: number): this {
    this.edges.push(from, to, plane, (cost / STEP) | 0);
    return this;
  }

  private discount(plane = NO_ITEMS, cost = 0): this {
    const usual = this.edges[this.edges.length - 1];
    this.edges.push(plane, plane === NO_ITEMS ? usual : Math.min(usual, (cost / STEP) | 0));
    return this;
  }

  linkAll(from: number, to: number, cost: number): void {
    this.link(from, to, ALL_ITEMS, cost).discount().discount();
  }

  private open(from: number, to: number, shape: number): void {
    const bucket = BUCKETS[shape];
    this.link(from, to, NAME_HOLDS + bucket, OPEN[INSIDE])
      .discount(NAME_STARTS + bucket, leastAtStart(OPEN, shape, !this.paths))
      .discount(NAME_FIRST + bucket, OPEN[NAME]);
    if (!this.paths) return;
    this.link(from, to + 1, FOLDER_HOLDS + bucket, OPEN[INSIDE] + IN_FOLDER)
      .discount(FOLDER_STARTS + bucket, leastAtStart(OPEN, shape, true) + IN_FOLDER)
      .discount();
  }

  private extend(from: number, to: number, previous: number, shape: number): void {
    const bucket = BUCKETS[shape];
    const pair = pairOf(BUCKETS[previous], bucket);
    const inside = Math.min(DROP_VOWEL, JUMP[INSIDE] + SKIP_CHAR);
    const atStart = leastAtStart(JUMP, shape, !this.paths) + SKIP_CHAR;
    this.link(from, to, NAME_HOLDS + bucket, inside)
      .discount(NAME_STARTS + bucket, atStart)
      .discount(NAME_PAIRS + pair, 0);
    if (!this.paths) return;
    this.link(from + 1, to, NAME_HOLDS + bucket, inside)
      .discount(NAME_STARTS + bucket, atStart)
      .discount(NAME_FIRST + bucket, previous === 47 ? 0 : JUMP[NAME] + SKIP_CHAR);
    this.link(from + 1, to + 1, FOLDER_HOLDS + bucket, inside + IN_FOLDER)
      .discount(FOLDER_STARTS + bucket, leastAtStart(JUMP, shape, true) + SKIP_CHAR + IN_FOLDER)
      .discount(FOLDER_PAIRS + pair, IN_FOLDER);
  }

  private close(from: number, to: number, shape: number): void {
    const bucket = BUCKETS[shape];
    const atWord = Math.min(CLOSE[AT_WORD], CLOSE[AT_HUMP]);
    this.link(from, to, NAME_HOLDS + bucket, CLOSE[MID_WORD])
      .discount(NAME_ENDS + bucket, atWord)
      .discount(NAME_LAST + bucket, Math.min(CLOSE[AT_END], CLOSE[AT_STEM]));
    if (this.paths) this.linkAll(from + 1, to, Math.min(CLOSE[AT_STEM], atWord, CLOSE[MID_WORD]) + ENDS_IN_FOLDER);
  }

  /** `entries` and `exits` have a node for each number of typos spent. Only the first `size` cells are drawn. */
  addTerm(term: Term, size: number, entries: number[], exits: number[]): void {
    const { shapes } = term;
    const firstNode = this.nodes;
    const droppable = Math.min(term.allowance, exits.length - 1);
    for (let cell = 0; cell < size; cell++) {
      for (let spent = 0; spent < exits.length; spent++) {
        const node = this.addNodes();

        for (let drop = 0; drop <= Math.min(spent, droppable, cell); drop++) {
          const previous = cell - drop - 1;
          const from = firstNode + 2 * (previous * exits.length + spent - drop);
          if (previous >= 0) this.extend(from, node, shapes[previous], shapes[cell]);
          else if (spent - drop < entries.length) this.open(entries[spent - drop], node, shapes[cell]);
        }
        const rest = size - 1 - cell;
        if (rest > droppable || spent + rest >= exits.length) continue;
        if (size === shapes.length) this.close(node, exits[spent + rest], shapes[cell]);
        else for (const zone of [node, node + 1]) this.linkAll(zone, exits[spent + rest], 0);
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
    const exits: number[] = [];
    while (exits.length <= typos) exits.push(graph.addNodes());
    for (const term of group) {
      graph.addTerm(term, Math.min(share, term.shapes.length), entries, exits);
      room -= Math.min(share, term.shapes.length);
    }
    entries = exits;
  }
  for (const node of complete ? entries.slice(-1) : entries) graph.linkAll(node, EXIT_NODE, 0);
  return graph.edges;
}
