// Every way to lay one term over an ASCII text, with its edits.
import * as W from '../../../core/src/kernel/contract/weights.ts';
import { isWordChar } from './prices.js';

/** Each character with the prices of its edits. */
export function readTerm(word, natural) {
  const first = [...word].findIndex((char) => isWordChar(char));
  return [...word].map((char, at) => {
    if (!natural) return { char, typos: 1, drop: 0, wrong: W.UNPRICED_EDIT, swap: W.UNPRICED_EDIT };
    if (!isWordChar(char)) return { char, typos: 0, drop: W.NO_SEPARATOR, wrong: W.OTHER_SEPARATOR };
    const early = at === first ? W.FIRST_LETTER : 0;
    const isVowel = /[aeiou]/i.test(char);
    return {
      char,
      typos: 1,
      drop: early + (char === word[at - 1] ? W.DOUBLED_LETTER : isVowel ? W.WRONG_VOWEL : W.EXTRA_LETTER),
      wrong: early + (isVowel ? W.WRONG_VOWEL : W.WRONG_LETTER),
      swap: isWordChar(word[at + 1]) ? early + W.SWAPPED_LETTERS : undefined,
    };
  });
}

export function placeTerm(cells, text, pricer, mostTypos, natural, matching, allowance) {
  const { isInside, words, open, jump, close } = pricer;
  const allowed = allowance ?? Math.min(mostTypos, (cells.filter((cell) => cell.typos).length - 1) >> 1);
  const strict = matching !== 'subsequence';
  const edits = natural || strict;
  const fits = (index, at) => text[at]?.toLowerCase() === cells[index]?.char.toLowerCase() && at < text.length;
  const mayStart = (at) => at >= 0 && (matching !== 'words' || !isInside(at));
  const ways = [];

  function go(index, way) {
    if (way.typos > allowed) return;
    const last = way.positions.at(-1);
    const pay = (cost, typos = 0) => ({ ...way, cost: way.cost + cost, typos: way.typos + typos });
    const take = (taken, at, from) =>
      go(taken + 1, {
        ...from,
        cost: from.cost + pricer.cell(cells[taken].char, at),
        positions: [...from.positions, at],
      });
    if (index === cells.length) {
      if (last !== undefined) ways.push(pay(close(last, cells.length)));
      return;
    }
    const cell = cells[index];
    const swap = (at, from) => {
      if (!edits || cell.swap === undefined || !fits(index + 1, at) || !fits(index, at + 1)) return;
      go(index + 2, {
        ...from,
        cost: from.cost + cell.swap + pricer.cell(cells[index + 1].char, at) + pricer.cell(cell.char, at + 1),
        typos: from.typos + 1,
        positions: [...from.positions, at, at + 1],
      });
    };
    go(index + 1, pay(cell.drop, cell.typos));
    if (last === undefined) {
      for (let at = 0; at < text.length; at++) {
        if (!mayStart(at)) continue;
        const opened = (cost, typos) => ({ ...pay(open(at) + cost, typos), start: at });
        if (fits(index, at)) take(index, at, opened(0));
        swap(at, opened(0));
        if (edits && index === 0 && cell.typos && fits(1, at + 1) && isInside(at + 1))
          take(1, at + 1, opened(cell.wrong, 1));
      }
      return;
    }
    swap(last + 1, way);
    if ((cell.typos ? edits : !isWordChar(text[last + 1])) && fits(index + 1, last + 2))
      take(index + 1, last + 2, pay(cell.wrong, cell.typos));
    if (edits && cell.typos && index === cells.length - 1 && isInside(last + 1) && way.typos < allowed)
      ways.push(pay(cell.wrong + close(last + 1, cells.length), 1));
    for (let at = last + 1; at < text.length; at++) {
      if (!fits(index, at)) continue;
      const skipsVowel = at === last + 2 && 'aeiou'.includes(text[at - 1]);
      if (at === last + 1) take(index, at, way);
      else if (!strict || (matching === 'words' && !isInside(at) && words(last + 1, at) === 0))
        take(index, at, pay(jump(last + 1, at)));
      if (skipsVowel) take(index, at, pay(W.DROP_VOWEL, strict ? 1 : 0));
      else if (strict && at === last + 2) take(index, at, pay(W.MISSING_LETTER, 1));
    }
  }

  go(0, { cost: 0, typos: 0, positions: [] });
  return ways;
}
