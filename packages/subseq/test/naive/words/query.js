// A query's terms, and the needles that stand for them. It knows the operators of ASCII, and no spellings.
import * as W from '../../../../core/src/ranked/words/rank/weights.ts';
import { foldWord, isFiller } from '../../../../core/src/ranked/words/text/fold.ts';
import { toPlain } from '../../../../core/src/ranked/words/text/plain.ts';
import { isUnspaced, SPACED, Splitter } from '../../../../core/src/ranked/words/text/split.ts';

export const isDigits = (text = '') => /^\d+$/.test(text);

export function split(written, { diacritics }) {
  const [text, splitter] = [toPlain(written), new Splitter()];
  splitter.split(text);
  return Array.from({ length: splitter.count }, (_, at) => {
    const [start, end] = [splitter.starts[at], splitter.ends[at]];
    const word = text.slice(start, end);
    const [folded, cased] = [false, true].map((keepsCase) => foldWord(word, diacritics !== 'respect', keepsCase));
    return { word, folded, cased, start, end, gap: splitter.gaps[at], isUnspaced: isUnspaced(folded) };
  });
}

const followsMinus = (text, start) => /(?:^|[^\p{L}\p{N}])-[^\s\w\x80-\uffff]*$/u.test(text.slice(0, start));

function readWords(query, { syntax, keys = [] }) {
  const names = keys.map((key) => key.name ?? key).join('|') || '\0';
  const operated = new RegExp(
    `(-(?![-\\d])(?=\\S*[\\w"\\x80-\\uffff]))?(?:(${names}):(?=\\S))?(?:"([^"]+)"|(\\S+))`,
    'g',
  );
  if (syntax !== 'web') return query.split(' ').map((text) => ({ text }));
  const words = [...query.matchAll(operated)].map(([, minus, key, phrase, text = phrase]) => ({
    text,
    minus,
    key,
    phrase,
  }));
  return words.every((word) => word.minus) ? words.map((word) => ({ ...word, minus: '', needsMinus: true })) : words;
}

/** Other ways to write a typed word: [text, trust, what must be around it]. */
function readNotations(word) {
  if (/^0\d{7,}$/.test(word)) return [[word.slice(1), W.OTHER_READING]];
  const [, bare, sign] = /^(.*[^+#\d])([+#]+)$/.exec(word) ?? [];
  if (sign) return [[bare, 1, (text, _, end) => text.startsWith(sign, end)]];
  const [, head, fraction, unit] = /^(\D*(?:\d{1,3}(?:[.,]\d{3})+|\d+))[.,](\d*?)0+(\D*)$/.exec(word) ?? [];
  const isAlone = (text, start, end) => !/\d[.,]$/.test(text.slice(0, start)) && !/^[.,]\d/.test(text.slice(end));
  const numbers = !head ? [] : fraction ? [`${head}.${fraction}`] : [head, `${head}.0`];
  return numbers.map((number) => [number + unit, W.SAME_VALUE, isAlone]);
}

export function parse(query, options) {
  const words = readWords(toPlain(query), options).map((word) => ({ ...word, parts: split(word.text, options) }));
  const toNeedle = ({ text, key }, parts, more) => {
    const form = options.case === 'respect' || (options.case === 'smart' && /\p{Lu}/u.test(text)) ? 'cased' : 'folded';
    const [typed, folded, own] = ['word', 'folded', form].map((name) => parts.map((part) => part[name]).join(''));
    return {
      parts,
      form,
      isInitialsOnly: words.length > 1 && options.scheme !== 'path',
      key,
      typed,
      folded,
      text: own,
      trust: 1,
      typos: 0,
      isUnlikely: isDigits(parts.at(-1).word),
      ...more,
    };
  };
  const loosen = (needle, isAlone) => {
    const { folded, parts, typed } = needle;
    const isFirm = parts.some((part) => part.isUnspaced) || /[+#]|^\d+$/.test(folded);
    const shortest = isAlone ? W.SHORTEST_WITH_TWO_TYPOS : W.SHORTEST_WITH_TWO_TYPOS_AMONG_OTHERS;
    const most = isFirm || /\d/.test(folded) || folded.length > W.LONGEST_MISSPELT ? 0 : (folded.length - 1) >> 1;
    const typos = Math.min(most, options.typos ?? (folded.length < shortest ? 1 : 2));
    const one = isAlone || folded.length >= W.SHORTEST_UNFINISHED_AMONG_OTHERS ? 1 : 0;
    const unfinished = Math.min(typos, folded.length >= W.SHORTEST_UNFINISHED_WITH_TWO_TYPOS ? 2 : one);
    const isInitials = /^[A-Z]{2,}$/.test(typed) && typed.length <= W.LONGEST_INITIALS;
    const isUnlikely = needle.isUnlikely || isInitials;
    return {
      ...needle,
      inside: true,
      abbreviates: !isFirm,
      forms: typos > 0,
      typos,
      unfinished,
      isInitials,
      isUnlikely,
    };
  };
  const weightOf = ({ folded, isUnspaced }) =>
    isUnspaced ? W.CHARACTER_WEIGHT : folded.length < W.SHORTEST_INSIDE && !isDigits(folded) ? W.SHORT_WEIGHT : 1;
  const [terms, wide, exclusions] = [[], [], []];
  const addNeedle = (own, needle) => {
    const known =
      own.length === 1 ? own[0] : wide.find(({ terms }) => terms[0] === own[0] && terms.at(-1) === own.at(-1));
    (known ?? wide[wide.push({ terms: own, needles: [] }) - 1]).needles.push(needle);
  };
  for (const word of words.filter(({ parts }) => parts.length > 0)) {
    const { parts, text } = word;
    const add = (weight, role, needle, more) => {
      const term = { word, weight, role, needles: needle ? [needle] : [], ...more };
      return terms[terms.push(Object.assign(term, { terms: [term] })) - 1];
    };
    const loose = (some) => {
      const needle = loosen(toNeedle(word, some), words.length === 1);
      const isPiece = some.length === parts.length && text.length >= W.SHORTEST_PIECE;
      return {
        ...needle,
        isPiece,
        isEnding: needle.text.length < W.SHORTEST_INSIDE && !isPiece && options.matching !== 'substring',
      };
    };
    const exact = toNeedle(word, parts, { isExact: true, isWhole: true });
    if (word.minus) {
      const excuse =
        !word.phrase && !word.key && add(W.WITH_MINUS_WEIGHT, 'bonus', { ...exact, accepts: followsMinus });
      exclusions.push({ needle: exact, excuse });
    } else if (word.phrase || word.needsMinus) {
      const weight = parts.reduce((sum, part) => sum + (isFiller(part.word) ? W.FILLER_WEIGHT : weightOf(part)), 0);
      add(weight, 'telling', {
        ...(word.phrase ? exact : toNeedle(word, parts)),
        accepts: word.needsMinus && followsMinus,
      });
    } else {
      const [hasDigit, isUnspaced] = [/\d/.test(text), parts.some((part) => part.isUnspaced)];
      for (const [at, part] of parts.entries()) {
        const isPaired = part.isUnspaced && parts[at + 1]?.isUnspaced;
        const isSound = /^[\p{sc=Thai}\p{sc=Hira}]/u.test(part.word) && (isPaired || parts[at - 1]?.isUnspaced);
        if (!hasDigit && isFiller(part.word) && !/^[A-Z]{2}/.test(part.word)) {
          const isOptional = parts.some((each) => !isFiller(each.word)) || (part.word === '&' && words.length > 1);
          const firm = toNeedle(word, [part], { isUnlikely: true });
          add(
            W.FILLER_WEIGHT,
            isOptional ? 'optional' : 'filler',
            part === words.at(-1).parts.at(-1) ? loose([part]) : firm,
          );
        } else if (!isSound) add(weightOf(part), 'telling', loose([part]), { isNumber: isDigits(part.word) });
        const pair = isPaired && toNeedle(word, parts.slice(at, at + 2), { isWhole: at + 2 < parts.length });
        if (pair)
          add(isSound ? W.CHARACTER_WEIGHT : W.PAIR_WEIGHT, isSound ? 'telling' : 'bonus', pair, { isPair: true });
      }
      if (parts.length > 1 && !isUnspaced) add(W.TOGETHER_WEIGHT, 'bonus');
      Object.assign(word, {
        terms: terms.filter((term) => term.word === word),
        isCode: parts.length > 1 && hasDigit,
        isUnspaced,
      });
      if (parts.length > 1 && !parts.every((part) => part.isUnspaced)) addNeedle(word.terms, loose(parts));
    }
  }
  for (const [at, word] of words.entries()) {
    for (const [text, trust, accepts] of word.terms ? readNotations(word.text) : [])
      addNeedle(
        word.terms,
        toNeedle(word, split(text, options), {
          trust,
          accepts,
          isWhole: Boolean(accepts),
          inside: trust === 1,
          isPiece: trust === 1 && text.length >= W.SHORTEST_INSIDE,
        }),
      );
    const before = words[at - 1];
    if (
      !word.terms ||
      !before?.terms ||
      words.length > 6 ||
      before.key !== word.key ||
      before.isUnspaced ||
      word.isUnspaced
    )
      continue;
    const joined = toNeedle(before, [...before.parts, { ...word.parts[0], gap: SPACED }, ...word.parts.slice(1)]);
    const mayErr = words.length === 2 && words.every(({ text }) => text.length >= W.SHORTEST_INSIDE);
    const [typos, unfinished] = ['typos', 'unfinished'].map((name) => Math.min(+mayErr, loosen(joined, false)[name]));
    const joinedAt = toNeedle(before, before.parts).folded.length;
    addNeedle([...before.terms, ...word.terms], { ...joined, typos, unfinished, joinedAt, trust: W.OTHER_READING });
  }
  if (!terms.some(({ role }) => role === 'telling'))
    for (const term of terms) if (term.role !== 'bonus') term.role = 'telling';
  return { words, terms, spans: [...terms, ...wide], exclusions };
}
