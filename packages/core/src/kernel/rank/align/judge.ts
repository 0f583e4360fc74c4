// What the grades of its terms make of an item: whether the job admits it, which terms it lacks, and its fees.
import { ABSENT, GRADING_FEES, LOOSE, MISSPELT, WHOLE_WORD } from '../../contract/grades.js';
import { BARRED, CELLS_IN_BITS, isPositive, type Job, MAX_TERMS, NO_MATCH, SUBSEQUENCE } from '../../contract/job.js';
import { LEAST_MISSPELT, NAMED_RATIO, SHORTEST_SURE, UNMATCHED, UNMATCHED_HALFWAY } from '../../contract/weights.js';
import type { Aligner } from './align.js';
import type { CellTable } from './cell-table.js';
import type { Field } from './field.js';
import { gradeTerm, isMisspelt } from './grade.js';
import { typosNeeded } from './locate.js';

export class Judge {
  /** By group, the best that it has in any field. */
  readonly grades = new Int32Array(MAX_TERMS);
  /** A bit for each group that is not to be aligned, and what those cost. */
  lacking = 0;
  lackingFees = 0;
  leastCost = 0;

  constructor(private readonly aligner: Aligner) {}

  /** As the field's `matching` has it. */
  typosNeeded(field: Field, table: CellTable, most: number): number {
    const typos = typosNeeded(field, table.term, most);
    const isStrict = typos <= most && field.matching !== SUBSEQUENCE && table.term.flags === 0;
    return isStrict ? this.aligner.typosNeeded(field, table, typos, most) : typos;
  }

  /** Any grade but `ABSENT` can be aligned, with typos only if it is `MISSPELT`. */
  gradeIn(field: Field, table: CellTable, worst: number): number {
    const { term } = table;
    // An operator says exactly what is meant.
    if (term.flags !== 0) return typosNeeded(field, term, 0) === 0 ? WHOLE_WORD : ABSENT;
    let grade = gradeTerm(field, table, worst);
    const isProved = field.matching === SUBSEQUENCE && term.needed.shapes.length <= CELLS_IN_BITS;
    if (grade < MISSPELT && !isProved && this.typosNeeded(field, table, 0) > 0)
      grade = worst >= MISSPELT && isMisspelt(field, table) ? MISSPELT : ABSENT;
    if (grade === MISSPELT && this.typosNeeded(field, table, term.allowance) === NO_MATCH) return ABSENT;
    return term.grading[GRADING_FEES + grade] === BARRED ? ABSENT : grade;
  }

  /** It may refuse an item whose fees are above `budget`. */
  admits(job: Job, tables: CellTable[], fields: Field[], fieldCount: number, budget: number): boolean {
    const { groups, worstGrade, partial } = job;
    let worst = WHOLE_WORD;
    let fees = 0;
    let doubt = 0;
    let matched = 0;
    let longest = 0;
    this.lacking = this.lackingFees = 0;
    for (let at = 0, count = 0; at < groups.length; at++) {
      let grade = ABSENT;
      let length = 0;
      for (const term of groups[at]) {
        const table = tables[count++];
        if (!isPositive(term)) grade = WHOLE_WORD;
        for (let field = 0; field < fieldCount && grade > WHOLE_WORD; field++) {
          const own = this.gradeIn(fields[field], table, Math.min(worstGrade, grade - 1));
          if (own >= grade) continue;
          grade = own;
          length = fields[field].length;
        }
      }
      const { grading, needed } = groups[at][0];
      const fee = grading[GRADING_FEES + grade];
      this.grades[at] = grade;
      if (grade === ABSENT && partial) {
        this.lacking |= 1 << at;
        this.lackingFees += fee;
      } else {
        if (grade >= LOOSE) doubt += (grading[GRADING_FEES + ABSENT] % BARRED) >> 1;
        matched += needed.shapes.length + 1;
        longest = Math.max(longest, length);
      }
      worst = Math.max(worst, partial ? Math.min(grade, MISSPELT) : grade);
      fees += fee;
      if (worst > worstGrade || fees > budget || this.lackingFees > job.mostLackingIfNamed) return false;
    }
    this.leastCost = job.fees && worst >= MISSPELT ? LEAST_MISSPELT : 0;
    if (matched === 0) return worstGrade === ABSENT && this.keepScatter(groups.length, tables, fields, fieldCount);
    if (this.lacking === 0) return worst >= job.bestGrade;
    const unmatched = Math.min(Math.max(0, longest + 1 - matched), 255);
    const isNamed = (doubt === 0 || matched > SHORTEST_SURE) && NAMED_RATIO * unmatched <= matched;
    if (!isNamed && this.lackingFees + doubt > job.mostLacking) return false;
    const extra = ((UNMATCHED * unmatched) / (unmatched + UNMATCHED_HALFWAY)) | 0;
    this.lackingFees += extra;
    return worst >= job.bestGrade && fees + extra <= budget;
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
