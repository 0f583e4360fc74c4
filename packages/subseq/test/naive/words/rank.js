// Ranking by words, written for clarity alone. It shares with the product only the weights, and the splitting and folding
// of text. Every term is compared with every word of every item.
import * as W from '../../../../core/src/ranked/words/rank/weights.ts';
import { toPlain } from '../../../../core/src/ranked/words/text/plain.ts';
import { AS_TYPED, bestOf, findOccurrences, matchWord, sizeOf, sum } from './match.js';
import { parse, split } from './query.js';

const most = (list, of) => Math.max(0, ...list.map(of));
const isAsTyped = ({ kind }) => AS_TYPED.includes(kind);

/** The fields of each of the item's texts. A path has two: its folders and its name. */
function readTexts(item, options) {
  const given = (options.keys ?? [{}]).map((key) => ({
    weight: 1,
    ...(typeof key === 'string' ? { name: key } : key),
  }));
  const keys = given.filter(({ name }) => options.only?.includes(name) ?? true);
  return keys.flatMap(({ name, weight, typos, matching = options.matching }) =>
    [name ? item[name] : item].flat().map((written) => {
      const [text, tokens] = [toPlain(written), split(written, options)];
      const keyStrength =
        W.LEAST_STRENGTH + (1 - W.LEAST_STRENGTH) / Math.sqrt(most(keys, (key) => key.weight) / weight);
      const slash = options.scheme === 'path' ? text.lastIndexOf('/', tokens.at(-1)?.start) : -1;
      const cut = tokens.filter(({ start }) => start < slash).length;
      const toField = (sort, start, end) => {
        const strength = keyStrength * (sort === 'folder' ? W.IN_FOLDER : 1);
        const size = sum(tokens.slice(start, end), sizeOf);
        return {
          key: name,
          matching,
          isStrict: typos === 0,
          text,
          tokens,
          sort,
          start,
          end,
          keyStrength,
          strength,
          size,
        };
      };
      const last = toField(tokens.length - cut > W.NAME_WORDS ? 'prose' : 'name', cut, tokens.length);
      return cut > 0 ? [toField('folder', 0, cut), last] : [last];
    }),
  );
}

function weighTerms({ terms }, items, options) {
  const tokensOf = (texts) => texts.flatMap(([{ tokens }]) => tokens);
  for (const term of terms) {
    const { needles, role, isPair, word } = term;
    const means = (needle) => (token) =>
      ['whole', 'start', 'form'].includes(bestOf(matchWord(needle, token, options))?.kind);
    const isPairAt = ({ tokens, end }, at) =>
      at + 1 < end && tokens[at].folded + tokens[at + 1].folded === needles[0].folded;
    const hasPair = (field) => field.tokens.some((_, at) => at >= field.start && isPairAt(field, at));
    const countIn = (needle, texts) =>
      isPair
        ? +texts.flat().some(hasPair)
        : new Set(
            tokensOf(texts)
              .filter(means(needle))
              .map((token) => token.word),
          ).size;
    term.holders =
      needles.length > 0
        ? most(needles, (needle) => sum(items, (texts) => countIn(needle, texts)))
        : Math.min(...word.terms.slice(0, -1).map(({ holders }) => holders));
    const ratio = 1 + (items.length + 1) / (Math.min(items.length, term.holders) + 1);
    const part = ratio / 2 ** Math.floor(Math.log2(ratio)) - 1;
    const rarity = Math.floor(Math.log2(ratio)) + part * (1.34 - 0.34 * part);
    term.weight *=
      rarity * (1 + W.STEEPNESS * rarity) * (term.holders > 0 ? 1 : role === 'bonus' && !isPair ? 0 : W.UNKNOWN_WORD);
  }
}

function hasCode(word, { spans }, fields, find) {
  const wholes = spans.filter((span) => word.terms.every((term) => span.terms.includes(term)));
  if (wholes.some((span) => fields.some((field) => find(span, field).length > 0))) return true;
  const parts = word.terms.filter(({ role }) => role !== 'bonus');
  let ends;
  for (const [at, part] of parts.entries()) {
    const kinds = at === parts.length - 1 ? AS_TYPED : ['whole'];
    ends = fields.flatMap((field) => {
      const between =
        (part.isNumber ? 0 : fields.at(-1).sort === 'prose' ? W.MOST_WITHIN_CODE : Infinity) +
        (parts[at - 1]?.isPair ? 1 : 0);
      const goesOn = ({ first }) => !ends || ends.some((end) => first > end && first - end - 1 <= between);
      const found = find(part, field).filter((each) => goesOn(each) && (!part.isNumber || kinds.includes(each.kind)));
      return found.map(({ first, last }) => (part.isPair ? first : last));
    });
  }
  return ends.length > 0;
}

/** By span: its occurrences in the field, lowered on a word that an earlier term has. */
function readField({ spans }, field, find) {
  const taken = [];
  return new Map(
    spans.map((span) => {
      const isPlain = span.role && span.role !== 'bonus';
      const lower = (each) =>
        isPlain && !each.isLaid && taken.includes(each.first)
          ? { ...each, size: 0, quality: each.quality * W.WORD_TAKEN }
          : each;
      const all = find(span, field).map(lower);
      const best = bestOf(all);
      if (isPlain && best && best.first === best.last && field.end - field.start <= W.NAME_WORDS)
        taken.push(best.first);
      return [span, all];
    }),
  );
}

function score(query, texts, options) {
  const { words, terms, spans, exclusions } = query;
  const [fields, isAlone, telling] = [texts.flat(), terms.length === 1, terms.filter(({ role }) => role === 'telling')];
  const findRaw = ({ needles }, field) => needles.flatMap((needle) => findOccurrences(needle, field, options, isAlone));
  const broken = words.filter((word) => word.isCode && !texts.some((text) => hasCode(word, query, text, findRaw)));
  const isVoid = ({ isNumber, word }) =>
    isNumber && broken.includes(word) && !word.isUnspaced && /\d\D+\d/.test(word.text);
  const find = (span, field) => (isVoid(span) ? [] : findRaw(span, field));
  const spansOf = (term) => spans.filter((span) => span.terms.includes(term));
  const read = fields.map((field) => ({ ...field, found: readField(query, field, find) }));
  const occurrencesOf = (term) => read.flatMap(({ found }) => spansOf(term).flatMap((span) => found.get(span)));
  const has = (term) => occurrencesOf(term).length > 0;
  const needed = terms.filter(({ role }) => role === 'telling' || role === 'filler');
  const missing = words.filter(
    (word) => broken.includes(word) || needed.some((term) => term.word === word && !has(term)),
  );
  const isLeftOut = ({ needle, excuse }) =>
    fields.some((field) => findRaw({ needles: [needle] }, field).length > 0) && !(excuse && has(excuse));
  const plain = terms.filter(({ role }) => role !== 'bonus');
  if (
    !plain.some(has) ||
    exclusions.some(isLeftOut) ||
    missing.some((word) => options.terms !== 'some' || word.phrase || word.key)
  )
    return;

  const bestIn = (span) => most(read, ({ found, strength }) => strength * (bestOf(found.get(span))?.quality ?? 0));
  const evidenceIn = ({ found, sort, strength, size }, span) =>
    (sum(
      sort === 'prose' ? found.get(span) : [bestOf(found.get(span)) ?? { quality: 0 }],
      ({ quality }) => quality ** 2,
    ) *
      strength) /
    (W.SHORT_FIELD + size / W.USUAL_SIZE);
  const valueIn = (span) => bestIn(span) * (1 - W.RECURRENCE / (1 + sum(read, (field) => evidenceIn(field, span))));
  const meanOf = (some, of) =>
    sum(some, (term) => term.weight * most(spansOf(term), of)) / sum(some, ({ weight }) => weight);
  const fit = most(read, ({ found, sort, strength, size, start }) => {
    const shared = (span) => span.terms.filter((term) => telling.includes(term)).length;
    const places = telling.map((term) =>
      bestOf(
        spansOf(term).flatMap((span) => found.get(span).map((each) => ({ ...each, size: each.size / shared(span) }))),
      ),
    );
    const cover =
      sort === 'prose'
        ? (W.PROSE_COVER * places.filter(Boolean).length) / telling.length
        : sum(places, (place) => place?.size ?? 0) / size || 0;
    return strength * (W.COVER * Math.min(1, cover) + (places[0]?.first === start ? W.FIRST_WORD : 0));
  });
  const follows = (term) =>
    read.some(({ found }) => {
      const isNext = ({ first }) =>
        found.get(plain[plain.indexOf(term) - 1]).some(({ last }) => first === last + (term.isPair ? 0 : 1));
      return (
        found.get(term).some(isNext) ||
        spansOf(term).some((span) => span.terms[0] !== term && found.get(span).length > 0)
      );
    });
  const order = telling.length > 1 ? telling.slice(1).filter(follows).length / (telling.length - 1) : 1;
  const length = sum(texts, ([{ text }]) => text.trim().length);
  const misfit = Math.max(0, W.COVER + W.FIRST_WORD - fit) + W.ORDER * (1 - order);
  let merit =
    W.TOP *
    Math.min(1, meanOf(terms, valueIn)) *
    (1 - (W.LENGTH * length) / (length + W.MIDDLING_LENGTH)) *
    (1 - misfit);
  const isNear = (term) => most(spansOf(term), bestIn) > W.MOST_FORM;
  const hasAll =
    broken.length === 0 &&
    needed.every((term) =>
      occurrencesOf(term).some((each) => isAsTyped(each) || (each.kind === 'form' && isNear(term))),
    );
  const keysWith = (term) => read.filter(({ found }) => spansOf(term).some((span) => found.get(span).length > 0));
  const strengths = telling.map((term) => most(keysWith(term), ({ keyStrength }) => keyStrength));
  const line = W.DIVIDING_LINE * (hasAll ? Math.min(...strengths) : Math.max(W.LEAST_STRENGTH, ...strengths));
  if (!isAlone)
    merit = hasAll
      ? Math.max(merit, line + W.LIFTED_SLOPE * merit)
      : Math.min(merit, line * (1 - W.LOWERED_SLOPE * (1 - merit)));
  const own = fields.filter(({ keyStrength }) => keyStrength === 1).map(({ text }) => text.trim());
  if (own.some((text) => text.toLowerCase() === query.text.toLowerCase()))
    merit = own.includes(query.text) ? 1 : W.OTHER_CASE + (1 - W.OTHER_CASE) * merit;

  const present = telling.filter(has).length;
  const held = meanOf(
    terms.filter(({ role, isPair }) => role !== 'bonus' || isPair),
    (span) => bestIn(span) ** 2,
  );
  const claim =
    held *
    (1 +
      W.NAMED * Math.min(1, fit / (W.COVER + W.FIRST_WORD)) ** 3 +
      W.FURTHER_TERM * Math.min(present - 1, W.MOST_FURTHER_TERMS));
  const isEnough =
    present > 0 &&
    (claim >= W.LEAST_CLAIM || ((texts.length > 1 || length >= W.MUCH_LENGTH) && claim >= W.LEAST_CLAIM_ON_MUCH));
  const isSure = telling.every((term) => occurrencesOf(term).some(isAsTyped));
  // The part of the best merit that the hit needs under the cutoff.
  const need = isSure
    ? 0
    : present < telling.length && !isEnough
      ? Infinity
      : present === telling.length || present > 1
        ? W.NEAR_PART
        : Math.max(W.NEAR_PART, W.THIN_PART);
  return { merit, need, missing: missing.map(({ text }) => text) };
}

/** `items` maps indexes to items. Gives the hits' indexes, scores and missing words, in order of index. */
export function rankByWords(text, items, options) {
  const query = { ...parse(text, options), text: toPlain(text) };
  const all = Array.from(items, ([index, item]) => ({ index, item, texts: readTexts(item, options) }));
  if (options.syntax === 'web' && query.terms.length > 1)
    weighTerms(
      query,
      all.map(({ texts }) => texts),
      options,
    );
  const hits = all.flatMap(({ index, item, texts }) => {
    const hit = (options.where?.(item) ?? true) && score(query, texts, options);
    if (!hit) return [];
    const merit = Math.min(
      1,
      hit.merit * (1 - (hit.merit > W.TOP ? W.NO_BOOST_IF_OWN : W.NO_BOOST) * (1 - (options.boost?.(item) ?? 1))),
    );
    const value = merit < 0.36 ? 0.2 + (0.55 * merit) / 0.36 : 1 - (0.25 * (1 - merit)) / 0.64;
    return [{ ...hit, index, merit, score: value }];
  });
  const best = Math.min(
    W.MOST_HIDING,
    most(hits, ({ need, merit }) => (need < Infinity ? merit : 0)),
  );
  return hits.filter((hit) =>
    options.minScore === 'auto' ? hit.merit >= hit.need * best : hit.score >= options.minScore,
  );
}
