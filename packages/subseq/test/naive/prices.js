// What each position of an ASCII text costs.
import * as W from '../../../core/src/kernel/contract/weights.ts';

const [INSIDE, HUMP, WORD, FOLDER, NAME, SEPARATOR] = [0, 1, 2, 3, 4, 5];

export const isWordChar = (char = '') => /[a-z\d]/i.test(char);

export const spelling = (typed, found) =>
  typed === found ? 0 : /[A-Z]/.test(typed) ? W.CAPITAL_MISSING : W.CAPITAL_UNTYPED;

function plainKind(text, at) {
  if (!isWordChar(text[at])) return SEPARATOR;
  if (at === 0 || text[at - 1] === '/') return FOLDER;
  if (!isWordChar(text[at - 1])) return WORD;
  return /^([a-z][A-Z\d]|[A-Z]\d|\d[a-zA-Z]|[A-Z][A-Z][a-z])/.test(text.slice(at - 1)) ? HUMP : INSIDE;
}

export function createPricer(text, paths) {
  const name = paths ? text.slice(0, -1).lastIndexOf('/') + 1 : 0;
  const kind = (at) => (at === name ? NAME : at > name && plainKind(text, at) === FOLDER ? WORD : plainKind(text, at));
  const words = (from, to) =>
    [...text].filter((_, at) => at >= from && at < to && [HUMP, WORD, FOLDER].includes(plainKind(text, at))).length;
  const gap = (from, to) => W.SKIP_CHAR * (to - from) + W.SKIP_WORD * words(from, to);
  const ending = (next) =>
    next === text.length ? 0 : './'.includes(text[next]) ? 1 : ({ [INSIDE]: 4, [HUMP]: 3 }[kind(next)] ?? 2);
  return {
    gap,
    words,
    isInside: (at) => at < text.length && kind(at) === INSIDE,
    baseCost: W.NAME_LENGTH[text.length - name] + W.FOLDER_LENGTH[name],
    open: (at) => W.OPEN[kind(at)] + W.LATE * Math.min(Math.max(at - name, 0), W.LATE_LIMIT),
    cell: (typed, at) => spelling(typed, text[at]) + (at < name ? W.IN_FOLDER : 0),
    jump: (from, at) => W.JUMP[kind(at)] + gap(from, at) + (kind(from) === INSIDE ? W.LEAVE_WORD : 0),
    close: (at, size) => W.CLOSE[ending(at + 1)] + (at < name ? W.ENDS_IN_FOLDER + W.ALL_IN_FOLDER * size : 0),
  };
}
