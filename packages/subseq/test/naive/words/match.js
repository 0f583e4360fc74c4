// Where a needle stands in a field, by trying every rule at every word.
import * as W from '../../../../core/src/ranked/words/rank/weights.ts';
import { foldWord, isFiller } from '../../../../core/src/ranked/words/text/fold.ts';
import { COMMA, GLUED, POINT, SPACED } from '../../../../core/src/ranked/words/text/split.ts';
import { isDigits } from './query.js';

export const AS_TYPED = ['whole', 'start'];
export const sizeOf = ({ word, folded }) =>
  isFiller(word) ? W.FILLER_SIZE : Math.min(W.BARE_WORD + folded.length, W.LARGEST_WORD);
export const sum = (list, of) => list.reduce((total, each) => total + of(each), 0);
export const bestOf = (list) =>
  list.reduce((best, each) => (each && each.quality > (best?.quality ?? 0) ? each : best), undefined);
const isVowel = (letter = '') => /[aeiouy]/.test(letter);
const isPoint = (gap) => gap === POINT || gap === COMMA;
const isAccented = ({ word, folded }) => word.toLowerCase() !== folded;
const startOf = (needle) => W.START * (needle.isUnlikely ? W.UNLIKELY_START : 1);
const insideOf = (length, wordLength) => W.INSIDE + (W.INSIDE_GROWTH * length) / wordLength;
const misspelt = ({ length }, price) => W.MISSPELT - price * (1 + W.SHORT_SLIP / length);
const thousandths = (price) => Math.round(1000 * price);

/** Of `a` from `i` on as `b` from `j` on. `b` may go on after `a` if `left` is still at least `spare`. */
function priceSlips(a, b, left, spare, i = 0, j = 0) {
  if (left < 0) return Infinity;
  if (i < a.length && a[i] === b[j]) return priceSlips(a, b, left, spare, i + 1, j + 1);
  const after = (price, di, dj) =>
    i + di > a.length || j + dj > b.length ? Infinity : price + priceSlips(a, b, left - 1, spare, i + di, j + dj);
  const prices = [
    i < a.length ? Infinity : j === b.length ? 0 : left >= spare ? W.UNFINISHED : Infinity,
    after(a[i] === a[i - 1] ? W.DOUBLED_LETTER : isVowel(a[i]) ? W.VOWEL_SLIP : W.OTHER_SLIP, 1, 0),
    after(b[j] === b[j - 1] ? W.DOUBLED_LETTER : W.DROPPED_LETTER, 0, 1),
    after(isVowel(a[i]) && isVowel(b[j]) ? W.VOWEL_SLIP : W.OTHER_SLIP, 1, 1),
    a[i] === b[j + 1] && a[i + 1] === b[j] ? after(W.SWAPPED_LETTERS, 2, 2) : Infinity,
  ];
  return Math.min(...prices) + (i + j === 0 ? W.FIRST_LETTER : 0);
}

/** In thousandths, with how far into the word the piece reaches. */
function priceLetters(piece, word) {
  let [price, next] = [piece[0] === word[0] ? 0 : Infinity, 1];
  for (const letter of piece.slice(1).split('')) {
    const at = word.indexOf(letter, next);
    if (at < 0) return [Infinity];
    const isSlight = word
      .slice(next, at)
      .split('')
      .every((each, by) => isVowel(each) || each === word[next + by - 1]);
    if (at > next)
      price +=
        thousandths(isSlight ? W.SKIPPED_VOWELS : W.SKIPPED_LETTERS) +
        (isVowel(letter) ? thousandths(W.SKIPPED_LETTERS) : 0);
    next = at + 1;
  }
  return [price, next];
}

/** The typed gap before each offset of the needle's text, and those that an item must have. */
function readGaps({ parts, form, isExact }) {
  const isId =
    sum(parts, ({ word }) => (isDigits(word) ? word.length : 0)) >= W.SHORTEST_ID &&
    parts.filter(({ gap }) => isPoint(gap)).length !== 1;
  const offsets = parts.map((_, at) => sum(parts.slice(0, at), (part) => part[form].length));
  const partsDigits = (at) => isDigits(parts[at].word) && isDigits(parts[at - 1]?.word);
  const isCut = (at) =>
    isExact ? at > 0 && parts[at].gap !== GLUED : partsDigits(at) && !isId && parts[at].word.length !== 3;
  const gapAt = (offset) => parts[offsets.indexOf(offset)]?.gap ?? GLUED;
  return {
    isId,
    gapAt,
    cuts: offsets.filter((_, at) => isCut(at)),
    partsDigits: parts.some((_, at) => partsDigits(at)),
  };
}

function matchForms(needle, term, word) {
  const { typos, unfinished, isExact, isWhole } = needle;
  const { cuts, partsDigits, gapAt } = readGaps(needle);
  const notation = partsDigits ? W.SAME_VALUE : 1;
  if (cuts.length > 0) return [];
  if (word.startsWith(term))
    return term === word ? [['whole', notation]] : isWhole ? [] : [['start', notation * startOf(needle)]];
  if (isDigits(term + word) && BigInt(term) === BigInt(word) && !isExact && !partsDigits && !isPoint(gapAt(0)))
    return [['whole', W.SAME_VALUE]];
  const shared = term.split('').findIndex((letter, at) => letter !== word[at]);
  const likeness = (2 * shared) / (term.length + word.length);
  const isForm =
    needle.forms &&
    shared >= W.SHORTEST_STEM - (shared === word.length) &&
    likeness >= W.LEAST_LIKENESS &&
    term.length - shared <= W.LONGEST_ENDING;
  const form =
    term === `${word}s`
      ? W.SINGULAR
      : W.LEAST_FORM + ((W.MOST_FORM - W.LEAST_FORM) * (likeness - W.LEAST_LIKENESS)) / (1 - W.LEAST_LIKENESS);
  const isFrail = term.length <= W.LONGEST_FRAIL;
  const hasAll = !isFrail || [...term].every((letter) => word.slice(0, term.length + 1).includes(letter));
  const atFirst =
    isFrail && term[0] !== word[1]
      ? Infinity
      : priceSlips(term, word, 1, unfinished > 0 && term.length >= W.SHORTEST_BOLD_GUESS ? 0 : 1);
  const slips = shared === 0 ? atFirst : priceSlips(term, word, typos, hasAll ? typos - unfinished : typos);
  const [skipped, reach] = priceLetters(term, word);
  const price = skipped + (reach < word.length ? thousandths(W.SKIPPED_VOWELS) : 0);
  return [
    ['form', isForm ? form : 0],
    [
      'inside',
      needle.inside && (needle.isEnding ? word.endsWith(term) : word.includes(term))
        ? insideOf(term.length, word.length)
        : 0,
    ],
    ['typo', typos > 0 ? misspelt(term, slips) : 0],
    ['short', needle.abbreviates && price <= thousandths(W.DEAREST_ABBREVIATION) ? W.ABBREVIATED - price / 1000 : 0],
  ].filter(([, quality]) => quality > 0);
}

/** Each way in which the needle is this one word. */
export function matchWord(needle, token, { diacritics }) {
  const all = matchForms(needle, needle.text, token[needle.form]);
  const top = (list) => Math.max(0, ...list.map(([, quality]) => quality));
  const isAsTyped = AS_TYPED.includes(all[0]?.[0]);
  const respects = needle.form === 'cased' || diacritics === 'respect';
  if (
    !isAsTyped &&
    respects &&
    top(matchForms(needle, foldWord(needle.typed, true), foldWord(token.word, true))) > top(all)
  )
    return [];
  const hasTyped = !isAsTyped || token.word.toLowerCase().startsWith(needle.typed.toLowerCase());
  const accents = isAccented({ word: needle.typed, ...needle })
    ? hasTyped
      ? 1
      : W.ACCENT_MISSING
    : isAccented(token)
      ? W.ACCENT_UNTYPED
      : 1;
  return all.map(([kind, quality]) => ({ kind, quality: quality * needle.trust * accents }));
}

/** The needle over neighbouring words, from `skipped` letters into the first. */
function matchRun(needle, tokens, first, skipped, mayJoin) {
  const { text, form, isExact } = needle;
  const { isId, gapAt, cuts } = readGaps(needle);
  let [joined, last, quality, joins] = [tokens[first][form].slice(skipped), first, needle.trust, false];
  const met = [];
  while (joined.length < text.length && tokens[last + 1] && text.startsWith(joined)) {
    const [at, { gap, word, isUnspaced }] = [joined.length, tokens[++last]];
    const [typed, digits] = [gapAt(at), isDigits(text[at - 1]) + isDigits(text[at])];
    const isDecimal = isPoint(gap) && !isPoint(tokens[last - 1].gap) && !isPoint(tokens[last + 1]?.gap);
    if (typed === GLUED && digits === 2 && word.length !== 3 && (!isId || isDecimal)) return;
    if (typed !== gap && isExact && (typed === GLUED || gap === GLUED)) return;
    if (typed !== gap && skipped > 0 && (gap === SPACED || (typed === GLUED && digits !== 1))) return;
    if (typed === GLUED && gap === SPACED && digits === 0) joins = true;
    else if (typed !== gap)
      quality *=
        digits === 2
          ? W.SAME_VALUE
          : typed === GLUED
            ? W.OTHER_PUNCTUATION
            : gap === SPACED && isUnspaced
              ? W.SPACED_APART
              : 1;
    met.push(at);
    joined += tokens[last][form];
  }
  if (!joined.startsWith(text) || !cuts.every((cut) => met.includes(cut)) || (joins && !mayJoin)) return;
  if (!isAccented({ word: needle.typed, ...needle }))
    quality *= W.ACCENT_UNTYPED ** tokens.slice(first, last + 1).filter(isAccented).length;
  const rest = joined.slice(text.length);
  const found = (kind, factor) => ({ kind, quality: quality * factor, first, last });
  if (skipped > 0) return found('inside', insideOf(text.length, skipped + joined.length));
  if (rest === '') return found('whole', joins ? W.JOINED : 1);
  if (/^0+$/.test(rest) && isPoint(gapAt(met.at(-1) ?? 0)) && !isExact) return found('whole', W.SAME_VALUE);
  if (!needle.isWhole) return joins ? found('across', W.JOINED_START) : found('start', startOf(needle));
}

function matchMisspeltRun(needle, { tokens, end }, first) {
  const { text } = needle;
  const head = tokens[first].folded;
  const isNear = head.length > W.LONGEST_FRAIL && head[0] === text[0] && priceSlips(head, text, 1, 0) < Infinity;
  if (
    !isNear ||
    text.length < W.SHORTEST_BOLD_GUESS ||
    !text.slice(head.length - 1, head.length + 2).includes(tokens[first + 1]?.folded[0])
  )
    return;
  const all = tokens.slice(first + 1, end).map((_, more) => {
    const joined = tokens
      .slice(first, first + more + 2)
      .map(({ folded }) => folded)
      .join('');
    const price = /\d/.test(joined) ? 0 : priceSlips(text, joined, 1, 2);
    return (
      price > 0 && {
        kind: 'typo',
        quality: needle.trust * W.JOINED * misspelt(text, price),
        first,
        last: first + more + 1,
      }
    );
  });
  return bestOf(all);
}

/** Every way to give each word, from `token` on, a piece of the rest of the needle or nothing. */
function* listAcross(needle, field, token, rest, isStrict) {
  if (token >= field.end) return;
  const word = field.tokens[token][needle.form];
  const isInFolder = token < field.start;
  const size = isInFolder ? 0 : sizeOf(field.tokens[token]);
  const isFirst = rest === needle.text;
  const passing = isFirst
    ? 0
    : isStrict || (isDigits(word) && /\d/.test(needle.text))
      ? Infinity
      : isFiller(field.tokens[token].word)
        ? W.SKIPPED_FILLER
        : W.SKIPPED_WORD;
  for (const later of passing < Infinity ? listAcross(needle, field, token + 1, rest, isStrict) : [])
    yield { ...later, price: later.price + thousandths(passing) };
  for (let length = 1; length <= (needle.isInitialsOnly ? 1 : rest.length); length++) {
    const [letters, reach] = priceLetters(rest.slice(0, length), word);
    if (letters === Infinity || (reach > length && (isStrict || isDigits(word)))) break;
    const price = letters + (isInFolder ? thousandths(W.SKIPPED_WORD) : 0);
    if (length === rest.length && !isFirst) yield { price, size, first: token, last: token, pieces: 1 };
    if (length === rest.length || (isDigits(word) && length < word.length)) continue;
    for (const later of listAcross(needle, field, token + 1, rest.slice(length), isStrict))
      yield { ...later, price: later.price + price, size: later.size + size, first: token, pieces: later.pieces + 1 };
  }
}

function matchAcross(needle, field) {
  const isOpen = field.sort === 'name' && field.matching !== 'substring' && (needle.key ?? field.key) === field.key;
  if (!isOpen || !needle.abbreviates || readGaps(needle).partsDigits || needle.text.length > 31) return;
  const all = [...listAcross(needle, field, Math.max(0, field.start - 1), needle.text, field.matching === 'words')];
  const [best] = all.sort((a, b) => a.price - b.price || b.size - a.size || a.first - b.first || a.last - b.last);
  const quality =
    needle.trust *
    (needle.isInitials ? W.CAPITAL_INITIALS : 1) *
    (Math.max(W.ABBREVIATED, best?.pieces === needle.text.length ? W.INITIALS : 0) - best?.price / 1000);
  if (best?.price <= thousandths(W.DEAREST_ABBREVIATION) && quality > 0)
    return { ...best, kind: 'across', quality, isLaid: true };
}

export function findOccurrences(needle, field, options, isAlone) {
  const { tokens, start, end, sort, matching, text } = field;
  if ((needle.key ?? field.key) !== field.key) return [];
  const isShort = needle.text.length < W.SHORTEST_INSIDE && !needle.isPiece && !(isAlone && sort === 'name');
  const barred = { words: ['inside', 'short'], substring: ['short', 'across'] }[matching] ?? [];
  if (sort === 'prose') barred.push('short', 'across');
  if (isShort && matching !== 'substring') barred.push('inside');
  if (field.isStrict) barred.push('form', 'typo');
  const isAllowed = (found) => found && !barred.includes(found.kind);
  const all = tokens.slice(start, end).flatMap((token, offset) => {
    const [first, { length }] = [start + offset, token[needle.form]];
    const inWord = bestOf(matchWord(needle, token, options).filter(isAllowed));
    const runs = Array.from({ length: needle.isPiece ? length : 1 }, (_, skipped) => {
      if (length - skipped >= needle.text.length || length === needle.joinedAt) return undefined;
      const run = matchRun(needle, tokens, first, skipped, !barred.includes('across'));
      const mayErr =
        !skipped && sort === 'name' && needle.typos > 0 && needle.form === 'folded' && options.diacritics !== 'respect';
      return isAllowed(run) ? run : mayErr && matchMisspeltRun(needle, field, first);
    });
    return [inWord && { ...inWord, first, last: first }, ...runs].filter(isAllowed);
  });
  const kept = all.flatMap((found) => {
    const [before, after] = [tokens[found.first].gap, tokens[found.last + 1]?.gap];
    if (needle.isExact && (before === GLUED || after === GLUED)) return [];
    if (needle.accepts && !needle.accepts(text, tokens[found.first].start, tokens[found.last].end)) return [];
    const isPart =
      (isPoint(after) && /\d$/.test(needle.text)) ||
      (/^\d/.test(needle.text) && isPoint(before) !== isPoint(needle.parts[0].gap));
    const size = sum(tokens.slice(found.first, Math.min(end, found.last + 1)), sizeOf);
    return [{ ...found, size, quality: found.quality * (isPart ? W.PART_OF_NUMBER : 1) }];
  });
  const across = matchAcross(needle, field);
  return across && across.quality > (bestOf(kept)?.quality ?? 0) ? [...kept, across] : kept;
}
