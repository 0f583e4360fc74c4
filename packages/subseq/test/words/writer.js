// Seeded lists and queries that reach both sides of each threshold of ranking by words.
import assert from 'node:assert/strict';
import { createRandom } from '../generators.js';

const WORDS =
  `the of and & a kat kats katana katting Kater moka mokas Remo remove removed tin Tinsel sat Saté Straße karta settings
  configuration configure getUser XMLPage C# C 2 02 two II 12.50 12.5 1,250 1250 555 0123 5550123 05550123 1.2.3 ² AB12c x4
  да Карта 中文 文字 さぼる 😀`.split(/\s+/);
const JOINTS = [' ', ' ', ' ', ' ', '/', '_', '-', '', '. ', ' -'];

export function createWriter(seed) {
  const random = createRandom(seed);
  const pick = (list) => list[random(list.length)];
  // On both sides of the 16 words that a name may have.
  const text = (most = pick([3, 3, 5, 5, 12, 24])) =>
    Array.from({ length: 1 + random(most) }, (_, at) => (at > 0 ? pick(JOINTS) : '') + pick(WORDS)).join('') +
    pick(['', '', '.']);
  /** Made from `source` more often than not, so that runs and abbreviations of it are found. */
  const term = (source) => {
    const words = source.split(' ');
    const near = words.slice(random(words.length)).slice(0, 1 + random(3));
    const chars = [...pick([pick(WORDS), pick(WORDS), near[0], near.join('')])].slice(0, 24);
    const at = random(chars.length);
    const changes = [
      () => chars.splice(at + 1),
      () => chars.splice(0, at),
      () => chars.splice(at, 1, pick([...'eak'])),
      () => chars.splice(at, 0, chars[at]),
      () => chars.splice(at, 2, ...chars.slice(at, at + 2).reverse()),
      () => chars.splice(1, 1 + random(2)),
      () =>
        chars.splice(
          0,
          Infinity,
          ...source
            .split(/[ /_.-]+/)
            .slice(random(2), 3)
            .flatMap((word) => [...word].slice(0, 1 + random(2))),
        ),
    ];
    for (let count = 1 + Number(random(6) === 0); count > 0; count--) changes[random(12)]?.();
    const word = chars.join('').replace(/^[^\p{L}\d]+/u, '') || 'kat';
    return pick([word, word.toLowerCase(), word.toLowerCase(), word.slice(0, 5).toWellFormed().toUpperCase()]);
  };
  const operate = (word) => [`-${word}`, `"${text(2)}"`, `name:${word}`, `-"${text(2)}"`][random(28)] ?? word;
  const query = (source = text(), hasOperators = true) => {
    if (random(12) === 0 && !/ -/.test(source)) return source;
    const words = Array.from({ length: pick([1, 1, 1, 2, 2, 2, 3, 4, 7]) }, () => term(source));
    return (hasOperators ? words.map(operate) : words).join(' ');
  };
  const record = () => ({
    name: text(4),
    tags: Array.from({ length: random(3) }, () => text(2)),
    text: text(),
    lift: random(4) / 3,
  });
  return { random, pick, text, query, record };
}

export const KEYS = [{ name: 'name', weight: 3 }, { name: 'tags', matching: 'words' }, 'text'];

export const ASKS = [
  {},
  {},
  { minScore: 0 },
  { minScore: 0 },
  { terms: 'all' },
  { syntax: 'natural' },
  { minScore: 0.6 },
  { typos: 0 },
  { typos: 2, minScore: 0 },
];

/** `expected` is the reference's. Scores are rounded to ranks, so they agree to within one. */
export function assertAgrees(hits, expected, message) {
  const byIndex = (list) => list.toSorted((a, b) => a.index - b.index);
  const [found, wanted] = [byIndex(hits), byIndex(expected)];
  assert.deepEqual(
    found.map(({ index, missing = [] }) => [index, missing.map((word) => word.normalize('NFKC'))]),
    wanted.map(({ index, missing }) => [index, missing]),
    message,
  );
  for (const [at, { score, index }] of found.entries())
    assert.ok(Math.abs(score - wanted[at].score) < 1e-5, `${message}: ${index} has ${score}, not ${wanted[at].score}`);
  assert.deepEqual(
    hits,
    found.sort((a, b) => b.score - a.score),
    message,
  );
}
