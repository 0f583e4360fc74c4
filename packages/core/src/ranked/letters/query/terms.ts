// From a term's text to its cells.

import { ignoresCase } from '../../../calls/text-options.js';
import { foldingBit, KEY_BITS, KEY_SHIFT, VARIANT_BITS } from '../../../kernel/contract/cells.js';
import type { Cells, Term } from '../../../kernel/contract/job.js';
import { pointsOf } from '../../../unicode/code-points.js';
import type { Rules } from '../../api/options.js';
import { isCapitalCode, isCode } from '../../spelling/codes.js';
import { MALFORMED_IN_QUERY, MALFORMED_IN_TEXT } from '../list/fold.js';
import { scratchPacker } from '../list/packer.js';

export function foldCells(text: string, rules: Rules): Cells {
  const packer = scratchPacker(rules);
  packer.addText(text, 0);
  const shapes: number[] = [];
  const details: number[] = [];
  for (let at = 0; at < packer.shapeCount; at++) {
    const detail = packer.detailOfFirst(at);
    shapes.push(packer.shapes[at] | foldingBit(packer.shapes[at]));
    details.push(detail === MALFORMED_IN_TEXT ? MALFORMED_IN_QUERY : detail);
  }
  const hasCapitalCode = rules.case === 'smart' && pointsOf(text).some(isCapitalCode);
  return {
    mask: ignoresCase(rules.case, text) && !hasCapitalCode ? KEY_BITS : KEY_BITS | VARIANT_BITS,
    shapes,
    details,
  };
}

/**
 * How many typos a term can bear. More than half of its cells must still match. If it holds a spelling's codes, so must
 * one of those, or a text that the spelling never rewrote could match.
 */
function countSpare({ details }: Cells): number {
  let codes = 0;
  for (const detail of details) if (isCode(detail >> KEY_SHIFT)) codes++;
  return Math.min((details.length - 1) >> 1, codes > 0 ? codes - 1 : Infinity);
}

export function toTerm(cells: Cells, flags: number, needed = cells): Term {
  const { mask, shapes, details } = cells;
  const borders: number[] = [];
  const allowance = flags === 0 ? countSpare(needed) : 0;
  const edits: number[] = [];
  return { mask, shapes, details, flags, allowance, borders, edits, needed };
}
