// Which items may give a term a grade, as formulas over the index's planes. A grade is mostly a matter of which cells
// stand side by side, so these leave few items to be read.
import { CLASSES, DIGIT, PUNCTUATION, UNCASED } from '../../../kernel/contract/cells.js';
import {
  GRADING_CONSONANTS,
  GRADING_INSIDE,
  GRADING_PARTED,
  GRADING_STRETCHES,
  GRADING_TYPOS,
  LOOSE,
  MISSPELT,
  SECOND_TYPO_CELL,
} from '../../../kernel/contract/grades.js';
import { MAX_TERMS, type Term } from '../../../kernel/contract/job.js';
import {
  ALL_ITEMS,
  BUCKETS,
  FOLDER_HOLDS,
  FOLDER_PAIRS,
  FOLDER_STARTS,
  NAME_HOLDS,
  NAME_PAIRS,
  NAME_STARTS,
  NO_ITEMS,
  PLANE_COUNT,
  pairOf,
} from '../../../kernel/contract/planes.js';

/** Later cells would turn down few more items, and this keeps a term within its share of `DERIVED_COUNT`. */
const MAX_CELLS = 10;

/** The items in either plane. */
type Either = [number, number];

/** The items where a term may stand as typed, at least loosely, and at least misspelt. */
export type GradePlanes = [typed: number, loose: number, misspelt: number];

export class Formulas {
  readonly list: number[] = [];
  private kept = PLANE_COUNT;
  private readonly firstSpare: number;
  private spare = 0;

  constructor(
    private readonly paths: boolean,
    terms: number,
  ) {
    this.firstSpare = PLANE_COUNT + 3 * Math.min(terms, MAX_TERMS) + 1;
  }

  /** Those for grades above `worst` are left as the one before, since the job takes such a term as absent. */
  addTerm({ needed: { shapes }, grading }: Term, worst: number): GradePlanes {
    const size = Math.min(shapes.length, MAX_CELLS);
    const holds = (cell: number): Either => this.inEither(NAME_HOLDS, FOLDER_HOLDS, BUCKETS[shapes[cell]]);
    const starts = (cell: number): Either => this.inEither(NAME_STARTS, FOLDER_STARTS, BUCKETS[shapes[cell]]);
    // No pair is kept across the start of a file's name.
    const pair = (first: number, second: number): Either =>
      CLASSES[shapes[first]] >= PUNCTUATION
        ? holds(second)
        : this.inEither(NAME_PAIRS, FOLDER_PAIRS, pairOf(BUCKETS[shapes[first]], BUCKETS[shapes[second]]));
    const pairOrStart = (cell: number): Either => this.unite(pair(cell - 1, cell), starts(cell));
    this.spare = this.firstSpare;

    const kind = CLASSES[shapes[0]];
    const opening = kind === DIGIT || kind === UNCASED ? holds(0) : starts(0);
    const links = [opening];
    for (let cell = 1; cell < size; cell++)
      links.push((grading[GRADING_PARTED] >> cell) & 1 ? pairOrStart(cell) : pair(cell - 1, cell));
    const typed = this.intersect(this.kept++, links);
    if (worst < LOOSE) return [typed, typed, typed];

    const gaps = grading[GRADING_STRETCHES] > 0 ? -1 : grading[GRADING_CONSONANTS];
    const inside = grading[GRADING_INSIDE] && size > 1 ? this.intersect(this.spare++, links.slice(1)) : NO_ITEMS;
    const steps = links.map((link, cell) => (cell === 0 ? link : (gaps >> cell) & 1 ? holds(cell) : pairOrStart(cell)));
    const loose = this.intersect(this.kept++, grading[GRADING_INSIDE] && size === 1 ? [holds(0)] : steps, inside);
    if (worst < MISSPELT || grading[GRADING_TYPOS] === 0) return [typed, loose, loose];

    // By cell, two on: the items that get that far with so many typos. A typo breaks two links, and a swap three.
    let row = [ALL_ITEMS, ALL_ITEMS];
    for (const link of links) row.push(this.add(this.spare++, row[row.length - 1], link));
    row.push(row[size + 1]);
    for (let typos = 1; typos <= grading[GRADING_TYPOS]; typos++) {
      const next = row.slice(0, typos > 1 ? Math.min(SECOND_TYPO_CELL, size + 1) + 2 : 3);
      for (let cell = next.length - 2; cell <= size; cell++) {
        const edited =
          cell < 2 ? row[cell] : this.add(this.firstSpare - 1, row[cell - 1], pair(cell - 1, cell - 2), row[cell]);
        next.push(this.add(this.spare++, next[cell + 1], links[cell] ?? [ALL_ITEMS, NO_ITEMS], edited));
      }
      row = next;
    }
    // A swap of the last cell that is looked at with the next breaks no more than a wrong letter does.
    return [typed, loose, this.add(this.kept++, ALL_ITEMS, [row[size + 2], loose])];
  }

  /** A plane that lasts, once every term has been added. */
  uniteAll(planes: number[]): number {
    let all = NO_ITEMS;
    for (const plane of planes) all = this.add(this.firstSpare - 1, ALL_ITEMS, [plane, all]);
    return all;
  }

  private inEither(name: number, folder: number, offset: number): Either {
    return [name + offset, this.paths ? folder + offset : NO_ITEMS];
  }

  private unite(some: Either, others: Either): Either {
    return this.paths ? [this.add(this.spare++, ALL_ITEMS, some, others[0]), others[1]] : [some[0], others[0]];
  }

  private intersect(to: number, all: Either[], rest = NO_ITEMS): number {
    for (let at = 0; at < all.length; at++)
      this.add(to, at > 0 ? to : ALL_ITEMS, all[at], at + 1 < all.length ? NO_ITEMS : rest);
    return to;
  }

  private add(to: number, gate: number, either: Either, rest = NO_ITEMS): number {
    this.list.push(to, gate, either[0], either[1], rest);
    return to;
  }
}
