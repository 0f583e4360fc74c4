// What it costs for a cell of the query not to stand in the text as typed.
import { VOWELS } from '../../../kernel/contract/cells.js';
import { BARRED, type Term } from '../../../kernel/contract/job.js';
import {
  DOUBLED_LETTER,
  EXTRA_LETTER,
  FIRST_LETTER,
  NO_SEPARATOR,
  NO_SIGN,
  OTHER_SEPARATOR,
  SWAPPED_LETTERS,
  UNPRICED_EDIT,
  WRONG_LETTER,
  WRONG_VOWEL,
} from '../../../kernel/contract/weights.js';

/** Where typos are counted, their number decides the score's band, so leaving a cell out costs nothing more. */
export function countEdits(term: Term): void {
  for (let cell = 0; cell < term.shapes.length; cell++) term.edits.push(0, UNPRICED_EDIT, UNPRICED_EDIT, 1);
}

export function priceEdits({ shapes, details, edits }: Term, optional: boolean[]): void {
  const first = optional.indexOf(false);
  shapes.forEach((shape, cell) => {
    if (optional[cell]) {
      const isSign = shape === 43 || shape === 35 || shape === 38;
      edits.push(isSign ? NO_SIGN : NO_SEPARATOR, isSign ? NO_SIGN : OTHER_SEPARATOR, BARRED, 0);
      return;
    }
    const early = cell === first ? FIRST_LETTER : 0;
    const extra = details[cell] === details[cell - 1] ? DOUBLED_LETTER : VOWELS[shape] ? WRONG_VOWEL : EXTRA_LETTER;
    const wrong = VOWELS[shape] ? WRONG_VOWEL : WRONG_LETTER;
    edits.push(extra + early, wrong + early, optional[cell + 1] === false ? SWAPPED_LETTERS + early : BARRED, 1);
  });
}
