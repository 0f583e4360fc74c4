import { FORMULA_STRIDE } from '../../contract/job.js';
import type { SegmentIndex } from '../index/segment.js';

/** Writes a job's derived planes into the index, unless they are there. Another search may replace them at any pause. */
export function derivePlanes(index: SegmentIndex, formulas: number[]): void {
  if (index.formulas === formulas) return;
  index.formulas = formulas;
  const { words, planes } = index;
  const wordCount = (index.baseCosts.length + 31) >> 5;
  for (let at = 0; at < formulas.length; at += FORMULA_STRIDE) {
    const to = planes[formulas[at]];
    const gate = planes[formulas[at + 1]];
    const one = planes[formulas[at + 2]];
    const other = planes[formulas[at + 3]];
    const rest = planes[formulas[at + 4]];
    for (let word = 0; word < wordCount; word++)
      words[to + word] = (words[gate + word] & (words[one + word] | words[other + word])) | words[rest + word];
  }
}
