// Natural syntax: which of the query is optional, and what else it may mean.
import { CLASSES, KEY_SHIFT, PUNCTUATION } from '../../../kernel/contract/cells.js';
import type { Cells, Term } from '../../../kernel/contract/job.js';
import { priceEdits } from './edits.js';
import { toTerm } from './terms.js';

/** Someone who types an emoji means it, so it is not optional. Symbols up to the trade mark sign, such as ©, are. */
function isPicture(point: number): boolean {
  return point > 0x2122 && point <= 0x10ffff && /\p{So}/u.test(String.fromCodePoint(point));
}

function listOptional({ shapes, details }: Cells, literal: number): boolean[] {
  return shapes.map(
    (shape, at) => CLASSES[shape] >= PUNCTUATION && shape !== literal && !isPicture(details[at] >> KEY_SHIFT),
  );
}

/** Beyond these, optional cells tell nothing more, and each would slow every alignment down. */
const LONGEST_OPTIONAL_RUN = 3;
const MOST_OPTIONAL = 12;

/** Once the query has `MOST_OPTIONAL` optional cells, only the first between two needed ones is kept. */
function thinOptional(words: Cells[], literal: number): Cells[] {
  let left = MOST_OPTIONAL;
  return words.map((word) => {
    let run = 0;
    const kept = listOptional(word, literal).map((isOptional, at, all) => {
      run = isOptional ? run + 1 : 0;
      if (run === 0 || run > LONGEST_OPTIONAL_RUN) return run === 0;
      return left-- > 0 || (run === 1 && at > 0 && all.includes(false, at));
    });
    return keepCells(word, (at) => kept[at]);
  });
}

function keepCells({ mask, shapes, details }: Cells, isKept: (at: number) => boolean): Cells {
  return { mask, shapes: shapes.filter((_, at) => isKept(at)), details: details.filter((_, at) => isKept(at)) };
}

function join(one: Cells, other: Cells): Cells {
  return {
    mask: one.mask | other.mask,
    shapes: one.shapes.concat(other.shapes),
    details: one.details.concat(other.details),
  };
}

/**
 * Makes punctuation optional, except for the shape `literal`. A word that is all punctuation joins its neighbour, so
 * `a - b` has the terms `a-` and `b`. If all the words are such, they are matched as typed, or dropped if the query
 * `hasOthers` to match.
 */
export function toNaturalTerms(
  words: Cells[],
  literal: number,
  forgivesTypos: (terms: Term[]) => boolean,
  hasOthers: boolean,
): Term[] {
  const joined: Cells[] = [];
  let isLoose = false;
  for (const word of words) {
    const isPunctuation = !listOptional(word, literal).includes(false);
    if (joined.length > 0 && (isPunctuation || isLoose)) joined.push(join(joined.pop() as Cells, word));
    else joined.push(word);
    isLoose = isPunctuation && (isLoose || joined[0] === word);
  }
  if (isLoose && hasOthers) return [];
  if (isLoose) return words.map((word) => ({ ...toTerm(word, 0), allowance: 0 }));
  const thinned = thinOptional(joined, literal);
  const optionals = thinned.map((word) => listOptional(word, literal));
  const terms = thinned.map((word, at) =>
    toTerm(
      word,
      0,
      keepCells(word, (cell) => !optionals[at][cell]),
    ),
  );
  const forgiving = forgivesTypos(terms);
  terms.forEach((term, at) => {
    if ((forgiving && term.allowance > 0) || optionals[at].includes(true)) priceEdits(term, optionals[at]);
  });
  return terms;
}
