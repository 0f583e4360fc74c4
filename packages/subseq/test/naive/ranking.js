// The rules of docs/ranking.md for ASCII, by trying every alignment. Only the weights come from the product.
import * as W from '../../../core/src/kernel/contract/weights.ts';
import { placeTerm, readTerm } from './placements.js';
import { createPricer, spelling } from './prices.js';

function wholeCost(query, text, typos) {
  if (text.length !== query.length - typos) return Infinity;
  let cost = 0;
  let at = 0;
  for (const typed of query) {
    if (text[at]?.toLowerCase() !== typed.toLowerCase()) continue;
    if (/[A-Z]/.test(typed) && typed !== text[at]) return Infinity;
    cost += spelling(typed, text[at++]);
  }
  return at === text.length ? cost : Infinity;
}

const least = (numbers) => numbers.reduce((a, b) => Math.min(a, b), Infinity);

function joinTerms(ways, text, { gap, baseCost }) {
  let cost = W.NOT_WHOLE + Math.ceil(baseCost / ways.length) * ways.length;
  for (const [at, way] of ways.entries()) {
    cost += way.cost;
    if (at === 0) continue;
    const [from, to] = [ways[at - 1].positions.at(-1) + 1, way.start];
    const inOrder = Math.min(gap(from, to), W.FAR_APART) + (text[to - 1] === ' ' ? 0 : W.NO_SPACE);
    cost += from <= to ? Math.min(inOrder, W.APART) : W.APART;
  }
  return { cost, positions: ways.flatMap((way) => way.positions) };
}

const combine = (placed) =>
  placed.reduce((chosen, ways) => chosen.flatMap((sofar) => ways.map((way) => [...sofar, way])), [[]]);

function pickCheapest(all) {
  const cost = least(all.map((way) => way.cost));
  const cheapest = all.filter((way) => way.cost === cost);
  return { cost, alignments: cheapest.map((way) => String([...new Set(way.positions)].sort((a, b) => a - b))) };
}

const placeWhole = (query, text, typos) => ({
  cost: wholeCost(query, text, typos),
  positions: [...text].flatMap((char, at) => (char === ' ' ? [] : [at])),
});

/** The band of typos, the least cost, and the sets of positions that have that cost. Null if the text does not match. */
export function bruteForce(query, text, { paths = false, typos = 0, syntax = 'plain', matching = 'subsequence' } = {}) {
  const natural = syntax === 'natural';
  const pricer = createPricer(text, paths);
  const placed = query
    .split(' ')
    .map((word) => placeTerm(readTerm(word, natural), text, pricer, typos, natural, matching));
  const fewest = placed.map((ways) => least(ways.map((way) => way.typos)));
  const needed = fewest.reduce((sum, count) => sum + count, 0);
  if (needed > typos) return null;
  // Where typos are priced, each term may spend those that the text does not need.
  const spare = natural ? typos - needed : 0;
  const all = combine(placed.map((ways, at) => ways.filter((way) => way.typos <= fewest[at] + spare))).map((ways) =>
    joinTerms(ways, text, pricer),
  );
  const band = natural ? 0 : needed;
  return { typos: band, ...pickCheapest([...all, placeWhole(query, text, band)]) };
}
