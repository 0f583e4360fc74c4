// Ranking by words with no postings, no bounds and no limit: every item is a list of its own, and every one is scored.
import { runToEnd } from '../../../core/src/calls/slices.ts';
import { Catalog } from '../../../core/src/ranked/api/catalog.ts';
import { respellEntry } from '../../../core/src/ranked/items/entries.ts';
import { Scorer } from '../../../core/src/ranked/words/find/scorer.ts';
import { Search } from '../../../core/src/ranked/words/find/search.ts';
import { Shelf } from '../../../core/src/ranked/words/list/list.ts';
import { wayOf } from '../../../core/src/ranked/words/match/meanings.ts';
import { RELATED, STARTING, WHOLE } from '../../../core/src/ranked/words/query/probe.ts';
import { parseQuery } from '../../../core/src/ranked/words/query/query.ts';
import * as score from '../../../core/src/ranked/words/score.ts';
import { byWords } from '../../../core/src/ranked/words/way.ts';

/** The ways in which a span stands in the item, and whether one of its words is the span itself. */
function findWays({ store, seekers }, span) {
  const found = { ways: 0, isWhole: false };
  for (const seeker of seekers[span]) {
    for (let token = 0; token < store.tokenCount; token++) {
      const way = wayOf(seeker.judge(token, store.fieldAt(token)));
      found.ways |= way;
      found.isWhole ||= way !== 0 && wayOf(seeker.meanings.verdicts[store.words[token]]) === WHOLE;
    }
  }
  return found;
}

function weighTerms(searches, { spans, terms }) {
  const weights = terms.map(({ weight }) => weight);
  const doubts = spans.map(({ first, last, probes }, span) => {
    const found = searches.map((search) => findWays(search, span));
    const starting = probes[0]?.isLast ? 1 : score.LONGER_HOLDER;
    const holders = found.reduce(
      (sum, { ways }) =>
        sum + (ways & (WHOLE | RELATED) ? 1 : ways & STARTING ? starting : ways && score.DOUBTFUL_HOLDER),
      0,
    );
    const isBonusSpan = spans[last].probes.length === 0 && terms[first].word === terms[last].word;
    if (probes.length > 0 && terms.length > 1 && (span < terms.length || isBonusSpan))
      weights[last] = score.weigh(terms[last], holders, searches.length);
    return found.some(({ isWhole }) => isWhole) ? score.DOUBT : 1;
  });
  return { weights, doubts };
}

/** `items` maps indexes to items. Gives a function from a query and its options to its hits' indexes, scores and missing words. */
export function prepareByWords(items, finderOptions) {
  const catalog = new Catalog({ defaults: {}, byLetters: {} }, finderOptions);
  const writers = catalog.rules.spellings.filter(byWords.needsWritten);
  const shelves = Array.from(items, ([index, item]) => {
    const shelf = new Shelf(catalog.rules);
    shelf.store.add(item, respellEntry(catalog.readEntry(item, index), writers), index);
    return shelf;
  });
  return (text, options) => {
    const request = catalog.toRequest(text, options);
    const { syntax, terms, minScore, where } = request.settings;
    const query = parseQuery(request);
    const searches = shelves.map((shelf) => new Search(shelf, query, request));
    for (const search of searches) runToEnd(search.lookUp());
    const learnt = syntax === 'web' ? weighTerms(searches, query) : {};
    const hits = searches.flatMap((search) => {
      const scorer = new Scorer(Object.assign(search, learnt));
      if (!scorer.read(0) || where?.(search.store.items[0]) === false) return [];
      const rank = scorer.rank();
      const missing = query.words.filter((_, at) => (scorer.lacking >> at) & 1).map((word) => word.text);
      return [{ index: search.store.indexes[0], rank, standing: scorer.standing, missing }];
    });
    const bestRank = Math.min(...hits.map(({ rank, standing }) => (standing === score.JUNK ? Infinity : rank)));
    const isKept = ({ rank, standing }) =>
      minScore === 'auto' ? rank <= score.worstKept(bestRank, standing) : score.toScore(rank) >= minScore;
    return hits
      .filter(isKept)
      .sort((a, b) => a.rank - b.rank || a.index - b.index)
      .map(({ index, rank, missing }) => ({
        index,
        score: score.toScore(rank),
        missing: terms === 'some' ? missing : undefined,
      }));
  };
}
