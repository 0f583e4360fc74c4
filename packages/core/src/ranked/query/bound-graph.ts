// A query as a small graph whose edges are priced by the index. Every alignment has a path here that costs no more than
// it does, so an item's cheapest path is a bound on its cost, and takes no look at its text.
//
// A node stands for "this cell was the last one matched, in the name or in a folder, with so many typos spent". Where
// typos are priced they are not counted, and a third node stands for "this cell slipped", after which the next is free.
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
  KINDS,
  MID_WORD,
  NAME,
  SEPARATOR,
  WORD,
} from '../../kernel/contract/cells.js';
import {
  BARRED,
  ENTRY_NODE,
  EXIT_NODE,
  isRequired,
  NEGATED,
  SLIP_DROP,
  SLIP_STRIDE,
  SLIP_SWAP,
  SLIP_TYPOS,
  SLIP_WRONG,
  type Term,
} from '../../kernel/contract/job.js';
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
} from '../../kernel/contract/planes.js';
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
} from '../../kernel/contract/weights.js';

/** Cells beyond these are taken to cost nothing. This keeps the graph within `MAX_NODES`. */
const MAX_CELLS = 40;

/** The least of `costs` at a position that is neither inside a word nor the name's first, for a cell of this shape. */
function leastAtStart(costs: readonly number[], shape: number, amongFolders: boolean): number {
  if (KINDS[CLASSES[shape] << 3] === SEPARATOR) return costs[SEPARATOR];
  return Math.min(costs[HUMP], costs[WORD], costs[amongFolders ? FOLDER : WORD]);
}

function toSteps(cost: number): number {
  return Math.min(255, (cost / STEP) | 0);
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
    this.edges.push(from, to, plane, toSteps(cost));
    return this;
  }

  private discount(plane = NO_ITEMS, cost = 0): this {
    const usual = this.edges[this.edges.length - 1];
    this.edges.push(plane, plane === NO_ITEMS ? usual : Math.min(usual, toSteps(cost)));
    return this;
  }

  linkAll(from: number, to: number, cost: number): void {
    this.link(from, to, ALL_ITEMS, cost).discount().discount();
  }

  /** A cell is `loose` if optional ones come before it. They may stand right before it, or before a dropped vowel. */
  private open(from: number, to: number, shape: number, loose: boolean): void {
    const bucket = BUCKETS[shape];
    const inside = loose ? Math.min(DROP_VOWEL, OPEN[INSIDE]) : OPEN[INSIDE];
    this.link(from, to, NAME_HOLDS + bucket, inside)
      .discount(NAME_STARTS + bucket, loose ? 0 : leastAtStart(OPEN, shape, false))
      .discount(NAME_FIRST + bucket, OPEN[NAME]);
    if (!this.paths) return;
    this.link(from, to + 1, FOLDER_HOLDS + bucket, inside + IN_FOLDER)
      .discount(FOLDER_STARTS + bucket, (loose ? 0 : leastAtStart(OPEN, shape, true)) + IN_FOLDER)
      .discount();
  }

  private extend(from: number, to: number, previous: number, shape: number, loose: boolean): void {
    const bucket = BUCKETS[shape];
    const pair = pairOf(BUCKETS[previous], bucket);
    const inside = Math.min(DROP_VOWEL, JUMP[INSIDE] + SKIP_CHAR);
    const atStart = loose ? 0 : leastAtStart(JUMP, shape, false) + SKIP_CHAR;
    this.link(from, to, NAME_HOLDS + bucket, inside)
      .discount(NAME_STARTS + bucket, atStart)
      .discount(NAME_PAIRS + pair, 0);
    if (!this.paths) return;
    this.link(from + 1, to, NAME_HOLDS + bucket, inside)
      .discount(NAME_STARTS + bucket, atStart)
      .discount(NAME_FIRST + bucket, previous === 47 || loose ? 0 : JUMP[NAME] + SKIP_CHAR);
    this.link(from + 1, to + 1, FOLDER_HOLDS + bucket, inside + IN_FOLDER)
      .discount(FOLDER_STARTS + bucket, (loose ? 0 : leastAtStart(JUMP, shape, true) + SKIP_CHAR) + IN_FOLDER)
      .discount(FOLDER_PAIRS + pair, IN_FOLDER);
  }

  private close(from: number, to: number, shape: number, size: number): void {
    const bucket = BUCKETS[shape];
    const atWord = Math.min(CLOSE[AT_WORD], CLOSE[AT_HUMP]);
    this.link(from, to, NAME_HOLDS + bucket, CLOSE[MID_WORD])
      .discount(NAME_ENDS + bucket, atWord)
      .discount(NAME_LAST + bucket, Math.min(CLOSE[AT_END], CLOSE[AT_STEM]));
    const inFolder = Math.min(CLOSE[AT_STEM], atWord, CLOSE[MID_WORD]) + ENDS_IN_FOLDER + ALL_IN_FOLDER * size;
    if (this.paths) this.linkAll(from + 1, to, inFolder);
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
          if (previous >= 0) this.extend(from, node, shapes[previous], shapes[cell], false);
          else if (spent - drop < entries.length) this.open(entries[spent - drop], node, shapes[cell], false);
        }
        const rest = size - 1 - cell;
        if (rest > droppable || spent + rest >= exits.length) continue;
        if (size === shapes.length) this.close(node, exits[spent + rest], shapes[cell], size);
        else this.linkZones(node, exits[spent + rest], 0);
      }
    }
  }

  /** Optional cells are left out. `mayErr` says whether the others may slip. */
  addPricedTerm({ shapes, slips }: Term, size: number, mayErr: boolean, entry: number, exit: number): void {
    const cells = shapes.flatMap((_, cell) =>
      slips.length > 0 && slips[cell * SLIP_STRIDE + SLIP_TYPOS] === 0 ? [] : [cell],
    );
    const firstNode = this.nodes;
    const matched = (at: number): number => firstNode + 4 * at;
    const slipped = (at: number): number => (at < 0 ? entry : matched(at) + 2);
    for (let at = 0; at < size; at++) {
      this.nodes += 4;
      const cell = cells[at];
      const shape = shapes[cell];
      if (at === 0) this.open(entry, matched(at), shape, cell > 0);
      else this.extend(matched(at - 1), matched(at), shapes[cells[at - 1]], shape, cell > cells[at - 1] + 1);
      if (!mayErr) continue;
      if (at > 0)
        this.linkHolders(slipped(at - 1), matched(at), NAME_HOLDS + BUCKETS[shape], FOLDER_HOLDS + BUCKETS[shape]);
      const slip = cell * SLIP_STRIDE;
      // The swap of the last cell that is drawn has no edge of its own.
      const price = Math.min(
        slips[slip + SLIP_DROP],
        slips[slip + SLIP_WRONG],
        at + 1 === size ? slips[slip + SLIP_SWAP] : BARRED,
      );
      this.linkAll(slipped(at - 1), slipped(at), price);
      if (at === 0) continue;
      this.linkZones(matched(at - 1), slipped(at), price);
      const swap = slips[cells[at - 1] * SLIP_STRIDE + SLIP_SWAP];
      if (swap === BARRED) continue;
      const pair = pairOf(BUCKETS[shape], BUCKETS[shapes[cell - 1]]);
      const sources = at < 2 ? [entry] : [slipped(at - 2), matched(at - 2)];
      if (this.paths && at >= 2) sources.push(matched(at - 2) + 1);
      for (const from of sources) {
        // One edge serves both zones: it is open to all, but at a toll that no bound can bear.
        this.link(from, slipped(at), ALL_ITEMS, 255 * STEP)
          .discount(NAME_PAIRS + pair, swap)
          .discount(FOLDER_PAIRS + pair, swap);
      }
    }
    if (mayErr) this.linkAll(slipped(size - 1), exit, 0);
    if (cells[size - 1] === shapes.length - 1)
      this.close(matched(size - 1), exit, shapes[shapes.length - 1], shapes.length);
    else this.linkZones(matched(size - 1), exit, 0);
  }

  /** An ASCII text pays for each of so many typed accents. */
  exit(from: number, accents: number): void {
    this.link(from, EXIT_NODE, ALL_ITEMS, accents * ACCENT_MISSING)
      .discount(DETAILED, 0)
      .discount();
  }

  private linkZones(from: number, to: number, cost: number): void {
    this.linkAll(from, to, cost);
    if (this.paths) this.linkAll(from + 1, to, cost);
  }

  private linkHolders(from: number, to: number, inName: number, inFolder: number): void {
    this.link(from, to, inName, 0).discount().discount();
    if (this.paths)
      this.link(from, to + 1, inFolder, IN_FOLDER)
        .discount()
        .discount();
  }
}

/** The edges for a job. There are none if an item could match without paying its handicap. */
export function drawBoundGraph(groups: Term[][], most: number, priced: boolean, paths: boolean): number[] {
  const typos = priced ? 0 : most;
  const aligned = groups.filter((group) => group.length > 1 || !(group[0].flags & NEGATED));
  if (aligned.length === 0 || aligned.some((group) => group.some((term) => term.flags & NEGATED))) return [];
  const graph = new Graph(paths);
  let entries = [ENTRY_NODE];
  let room = MAX_CELLS;
  let complete = true;
  for (const group of aligned) {
    const share = Math.floor(room / group.length);
    // A term cut shorter than this could be dropped whole, which its nodes cannot express.
    complete &&= share > typos && group.every((term) => term.needed.shapes.length <= share);
    if (share <= typos) break;
    const exits: number[] = [];
    while (exits.length <= typos) exits.push(graph.addNodes());
    for (const term of group) {
      const size = Math.min(share, term.needed.shapes.length);
      if (priced) graph.addPricedTerm(term, size, most > 0 && term.allowance > 0, entries[0], exits[0]);
      else graph.addTerm(term, size, entries, exits);
      room -= size;
    }
    entries = exits;
  }
  // A typo may stand in for an accented cell, and is either free or in the graph already.
  let accents = 0;
  for (const group of aligned)
    if (isRequired(group) && Math.min(most, group[0].allowance) === 0)
      for (const detail of group[0].needed.details) if (detail & ACCENT_BITS) accents++;
  for (const node of complete ? entries.slice(-1) : entries) graph.exit(node, accents);
  return graph.edges;
}
