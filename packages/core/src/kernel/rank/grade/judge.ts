// What the grades of its terms make of an item: whether the job admits it, which terms it lacks, and its fees.
import { ABSENT, GRADING_FEES, LOOSE, MISSPELT, WHOLE_WORD, WORD_START } from '../../contract/grades.js';
import { BARRED, CELLS_IN_BITS, isPositive, type Job, MAX_TERMS, NO_MATCH, SUBSEQUENCE } from '../../contract/job.js';
import { LEAST_MISSPELT, NAMED_RATIO, SHORTEST_SURE, UNMATCHED, UNMATCHED_HALFWAY } from '../../contract/weights.js';
import type { Aligner } from '../align/align.js';
import type { CellTable } from '../align/cell-table.js';
import type { Field } from '../align/field.js';
import { typosNeeded } from '../align/locate.js';
import type { SegmentIndex } from '../index/segment.js';
import { gradeTerm, isMisspelt } from './grade.js';

export class Judge {
  /** By group, the best that it has in any field. Until the texts have been read, the best that it may have. */
  readonly grades = new Int32Array(MAX_TERMS);
  /** A bit for each group that is not to be aligned, and what those cost. */
  lacking = 0;
  lackingFees = 0;
  leastCost = 0;
  private worst = WHOLE_WORD;

  constructor(private readonly aligner: Aligner) {}

  /** Turns to an item, and takes from the index what it can tell of the grades. */
  expect({ groups, formulas, gradePlanes }: Job, index: SegmentIndex | undefined, item: number): void {
    for (let at = 0; at < groups.length; at++) {
      let level = 0;
      if (index?.formulas === formulas && gradePlanes.length > 0)
        while (level < 3 && !((index.words[index.planes[gradePlanes[3 * at + level]] + (item >> 5)] >> item) & 1))
          level++;
      this.grades[at] = level && level + WORD_START;
    }
  }

  /** As the field's `matching` has it. */
  typosNeeded(field: Field, table: CellTable, most: number): number {
    const typos = typosNeeded(field, table.term, most);
    const isStrict = typos <= most && field.matching !== SUBSEQUENCE && table.term.flags === 0;
    return isStrict ? this.aligner.typosNeeded(field, table, typos, most) : typos;
  }

  /** Any grade but `ABSENT` can be aligned, with typos only if it is `MISSPELT`. */
  gradeIn(field: Field, table: CellTable, best: number, worst: number): number {
    const { term } = table;
    // An operator says exactly what is meant.
    if (term.flags !== 0) return typosNeeded(field, term, 0) === 0 ? WHOLE_WORD : ABSENT;
    let grade = gradeTerm(field, table, best, worst);
    const isProved = field.matching === SUBSEQUENCE && term.needed.shapes.length <= CELLS_IN_BITS;
    if (grade < MISSPELT && !isProved && this.typosNeeded(field, table, 0) > 0)
      grade = worst >= MISSPELT && isMisspelt(field, table) ? MISSPELT : ABSENT;
    if (grade === MISSPELT && this.typosNeeded(field, table, term.allowance) === NO_MATCH) return ABSENT;
    return term.grading[GRADING_FEES + grade] === BARRED ? ABSENT : grade;
  }

  /** It may refuse an item whose fees and base cost are above `budget`. */
  admits(job: Job, tables: CellTable[], fields: Field[], fieldCount: number, budget: number): boolean {
    const { groups } = job;
    const { grades } = this;
    let longest = NO_MATCH;
    let baseCost = NO_MATCH;
    for (let field = 0; field < fieldCount; field++) {
      longest = Math.min(longest, fields[field].length);
      baseCost = Math.min(baseCost, fields[field].baseCost());
    }
    const room = Math.max(0, budget - baseCost);
    if (!this.weigh(job, longest, room, false)) return false;
    // Where the index doubts a term it is mostly absent, which may settle the matter. So those go first.
    for (let turn = 0, done = 0; turn < 2; turn++) {
      for (let at = 0, count = 0; at < groups.length; count += groups[at++].length) {
        const best = grades[at];
        if ((done >> at) & 1 || best === ABSENT || (turn === 0 && best < LOOSE)) continue;
        done |= 1 << at;
        let grade = ABSENT;
        let length = 0;
        for (let choice = 0; choice < groups[at].length; choice++) {
          const table = tables[count + choice];
          if (!isPositive(table.term)) grade = WHOLE_WORD;
          for (let field = 0; field < fieldCount && grade > best; field++) {
            const own = this.gradeIn(fields[field], table, best, Math.min(job.worstGrade, grade - 1));
            if (own >= grade) continue;
            grade = own;
            length = fields[field].length;
          }
        }
        grades[at] = grade;
        longest = Math.max(longest, length);
        if (grade === ABSENT ? !this.weigh(job, longest, room, false) : job.partial && job.bestGrade === ABSENT)
          return false;
      }
    }
    if (!this.weigh(job, longest, room, true)) return false;
    this.leastCost = job.fees && this.worst >= MISSPELT ? LEAST_MISSPELT : 0;
    if (this.worst === ABSENT && job.partial) return this.keepScatter(groups.length, tables, fields, fieldCount);
    return this.worst >= job.bestGrade;
  }

  /**
   * Adds up the grades as they stand, and says whether the item may still be admitted. `longest` is the length of the
   * longest text that a term has its grade in. Until the grades are final, only what no worse grade can undo is counted.
   */
  private weigh(job: Job, longest: number, budget: number, isFinal: boolean): boolean {
    const { groups, partial } = job;
    let worst = WHOLE_WORD;
    let lacking = 0;
    let lackingFees = 0;
    let fees = 0;
    let doubt = 0;
    let matched = 0;
    for (let at = 0; at < groups.length; at++) {
      const { grading, needed } = groups[at][0];
      const grade = this.grades[at];
      const fee = grading[GRADING_FEES + ABSENT];
      if (grade === ABSENT && partial) {
        lacking |= 1 << at;
        lackingFees += fee;
        continue;
      }
      if (grade >= LOOSE) doubt += (fee % BARRED) >> 1;
      if (isFinal) fees += grading[GRADING_FEES + grade];
      matched += needed.shapes.length + 1;
      worst = Math.max(worst, grade);
    }
    const unmatched = lacking && matched && Math.min(Math.max(0, longest + 1 - matched), 255);
    this.lacking = lacking;
    this.lackingFees = lackingFees + (((UNMATCHED * unmatched) / (unmatched + UNMATCHED_HALFWAY)) | 0);
    this.worst = matched === 0 ? ABSENT : lacking ? MISSPELT : worst;
    const isNamed = (!isFinal || doubt === 0 || matched > SHORTEST_SURE) && NAMED_RATIO * unmatched <= matched;
    const isEnough =
      lacking === 0 || (lackingFees <= job.mostLackingIfNamed && (isNamed || lackingFees + doubt <= job.mostLacking));
    return isEnough && this.worst <= job.worstGrade && fees + this.lackingFees <= budget;
  }

  /** The worst grade at which a field may serve the group. Where a term is spelt right, it is not taken as misspelt. */
  toleranceOf(group: number): number {
    return Math.max(this.grades[group], LOOSE);
  }

  /** Of an item that lacks every term, the first term that it holds at all is aligned. */
  private keepScatter(count: number, tables: CellTable[], fields: Field[], fieldCount: number): boolean {
    for (let at = 0; at < count; at++) {
      for (let field = 0; field < fieldCount; field++) {
        if (this.typosNeeded(fields[field], tables[at], tables[at].term.allowance) === NO_MATCH) continue;
        this.lacking ^= 1 << at;
        return true;
      }
    }
    return false;
  }
}
