// The rules of docs/ranking.md for ASCII, by trying every alignment. Only the weights come from the product.
import * as W from '../../../core/dist/kernel/contract/weights.js';

const [INSIDE, HUMP, WORD, FOLDER, NAME, SEPARATOR] = [0, 1, 2, 3, 4, 5];
const isWordChar = (char = '') => /[a-z\d]/i.test(char);

function plainKind(text, at) {
  if (!isWordChar(text[at])) return SEPARATOR;
  if (at === 0 || text[at - 1] === '/') return FOLDER;
  if (!isWordChar(text[at - 1])) return WORD;
  return /^([a-z][A-Z\d]|[A-Z]\d|\d[a-zA-Z]|[A-Z][A-Z][a-z])/.test(text.slice(at - 1)) ? HUMP : INSIDE;
}

function* subsets(count, size, from = 0) {
  if (size === 0) yield [];
  else for (let at = from; at < count; at++) for (const rest of subsets(count, size - 1, at + 1)) yield [at, ...rest];
}

const spelling = (typed, found) => (typed === found ? 0 : /[A-Z]/.test(typed) ? W.CAPITAL_MISSING : W.CAPITAL_UNTYPED);

function createPricer(text, paths) {
  const name = paths ? text.slice(0, -1).lastIndexOf('/') + 1 : 0;
  const kind = (at) => (at === name ? NAME : at > name && plainKind(text, at) === FOLDER ? WORD : plainKind(text, at));
  const gap = (from, to) => {
    let cost = 0;
    for (let at = from; at < to; at++)
      cost += W.SKIP_CHAR + ([HUMP, WORD, FOLDER].includes(plainKind(text, at)) ? W.SKIP_WORD : 0);
    return cost;
  };
  const ending = (next) =>
    next === text.length ? 0 : './'.includes(text[next]) ? 1 : ({ [INSIDE]: 4, [HUMP]: 3 }[kind(next)] ?? 2);
  const price = (term, positions) => {
    const [first, last] = [positions[0], positions.at(-1)];
    let cost = W.OPEN[kind(first)] + W.LATE * Math.min(Math.max(first - name, 0), W.LATE_LIMIT);
    positions.forEach((at, index) => {
      const from = positions[index - 1] + 1;
      cost += spelling(term[index], text[at]) + (at < name ? W.IN_FOLDER : 0);
      const jump = W.JUMP[kind(at)] + gap(from, at) + (kind(from) === INSIDE ? W.LEAVE_WORD : 0);
      if (from < at) cost += /^[aeiou]$/.test(text.slice(from, at)) ? Math.min(jump, W.DROP_VOWEL) : jump;
    });
    return cost + W.CLOSE[ending(last + 1)] + (last < name ? W.ENDS_IN_FOLDER : 0);
  };
  return { price, gap, handicap: W.NAME_LENGTH[text.length - name] + W.FOLDER_LENGTH[name] };
}

/** Every way to place the terms, each with the cost of the cheaper of its readings. */
function placeTerms(terms, text, paths) {
  const { price, gap, handicap } = createPricer(text, paths);
  let placements = [[]];
  for (const term of terms) {
    const ways = [...subsets(text.length, term.length)].filter((way) =>
      way.every((at, index) => text[at].toLowerCase() === term[index].toLowerCase()),
    );
    placements = placements.flatMap((sofar) => ways.map((way) => [...sofar, way]));
  }
  return placements.map((ways) => {
    const joints = ways.slice(1).map((way, at) => [ways[at].at(-1) + 1, way[0]]);
    let cost = W.NOT_WHOLE + Math.ceil(handicap / terms.length) * terms.length;
    for (const [at, way] of ways.entries()) cost += price(terms[at], way);
    for (const [from, to] of joints)
      cost += from <= to ? Math.min(gap(from, to), W.FAR_APART) + (text[to - 1] === ' ' ? 0 : W.NO_SPACE) : W.APART;
    return { cost, positions: ways.flat() };
  });
}

/** The ways to delete `count` characters from the terms, each term keeping more than half. */
function* deletions([term, ...others], count) {
  if (term === undefined) {
    if (count === 0) yield [];
    return;
  }
  for (let own = 0; own <= count && 2 * own < term.length; own++) {
    for (const gone of subsets(term.length, own)) {
      for (const rest of deletions(others, count - own))
        yield [[...term].filter((_, at) => !gone.includes(at)).join(''), ...rest];
    }
  }
}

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

/** The fewest typos, the least cost with them, and the sets of positions that have that cost. Null if none match. */
export function bruteForce(query, text, { paths = false, typos: most = 0 } = {}) {
  for (let typos = 0; typos <= most; typos++) {
    const all = [...deletions(query.split(' '), typos)].flatMap((terms) => placeTerms(terms, text, paths));
    if (all.length === 0) continue;
    const whole = wholeCost(query, text, typos);
    if (whole < Infinity)
      all.push({ cost: whole, positions: [...text].flatMap((char, at) => (char === ' ' ? [] : [at])) });
    const cost = all.reduce((least, way) => Math.min(least, way.cost), Infinity);
    const cheapest = all.filter((way) => way.cost === cost);
    return {
      typos,
      cost,
      alignments: cheapest.map((way) => String([...new Set(way.positions)].sort((a, b) => a - b))),
    };
  }
  return null;
}
