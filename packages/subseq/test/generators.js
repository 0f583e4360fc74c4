import fc from 'fast-check';

export const utf8 = (text) => new TextEncoder().encode(text);

export function check(property, numRuns = 300) {
  return fc.assert(property, { seed: 20_261_221, numRuns });
}

/** Small alphabets, so that random needles often match. */
export const textOf = (pieces, maxLength = 12, minLength = 0) =>
  fc.array(fc.constantFrom(...pieces), { minLength, maxLength, size: 'max' }).map((chosen) => chosen.join(''));

export const CASED = [...'abAkKKsSſσςΣтТᲄé\0Ã©中丮𠀧𠀨𐐀𐐨'];
export const ACCENTED = [...'aAesSßéÉøæﬁｅйかが한ि🧙\r\n', 'क', 'e\u0301', 'か\u3099', '\u1112\u1161', '🧙🏽‍♂', '🇩🇪'];

export const illFormedString = (max) => textOf([...CASED, '\ud840', '\udc28'], max);

export const illFormedBytes = (max) =>
  fc
    .array(
      fc.constantFrom(
        ...CASED.map((char) => [...utf8(char)]),
        [0x80],
        [0xc3],
        [0xa9],
        [0xe4, 0xb8],
        [0xff],
        [0xc0, 0xaf],
        [0xed, 0xa0, 0x80],
        [0xf4, 0x90, 0x80, 0x80],
      ),
      { maxLength: max, size: 'max' },
    )
    .map((pieces) => Uint8Array.from(pieces.flat()));

export const anyText = (max) => fc.oneof(illFormedString(max), illFormedBytes(max));

export const eitherKind = (strings) =>
  fc.tuple(strings, fc.boolean()).map(([text, asBytes]) => (asBytes ? utf8(text) : text));

export const caseOptions = fc.record({ case: fc.constantFrom('respect', 'ignore', 'smart') }, { requiredKeys: [] });

export const textOptions = fc.record(
  {
    case: fc.constantFrom('respect', 'ignore', 'smart'),
    diacritics: fc.constantFrom('respect', 'ignore'),
    unit: fc.constantFrom('codePoint', 'grapheme'),
  },
  { requiredKeys: [] },
);

/** A seeded source of whole numbers below `limit`, for inputs too large to shrink. */
export function createRandom(seed) {
  let state = seed;
  return (limit) => {
    state = (Math.imul(state, 1_664_525) + 1_013_904_223) >>> 0;
    return Math.floor((state / 2 ** 32) * limit);
  };
}

const SYLLABLES = [
  'ka',
  'Re',
  'mo',
  'tin',
  'Lé',
  'sa',
  'XM',
  '42',
  'ßo',
  'да',
  'Ну',
  '中',
  'at',
  'e',
  '/',
  '/',
  ' ',
  '_',
  '.',
  '-',
];

export function makeNames(count, seed = 1) {
  const random = createRandom(seed);
  const length = () => 1 + random(random(20) === 0 ? 70 : 9);
  return Array.from({ length: count }, () =>
    Array.from({ length: length() }, () => SYLLABLES[random(SYLLABLES.length)]).join(''),
  );
}

/** Queries made by dropping, and now and then changing, characters of the names. */
export function makeQueries(names, count, seed = 2) {
  const random = createRandom(seed);
  return Array.from({ length: count }, () => {
    const keep = 2 + random(8);
    const chars = [...names[random(names.length)]].filter(() => random(10) < keep).slice(0, random(8) === 0 ? 60 : 9);
    if (random(3) === 0) chars[random(chars.length)] = 'kez '[random(4)];
    return random(2) ? chars.join('').toLowerCase() : chars.join('');
  });
}

/** Queries of one to four words of the names, some cut short, misspelt or from another name. Every ninth has 12 to 31. */
export function makeWordQueries(names, count, seed = 3) {
  const random = createRandom(seed);
  return Array.from({ length: count }, (_, turn) => {
    const own = names[random(names.length)];
    const makeWord = () => {
      const words = (random(4) ? own : names[random(names.length)]).split(random(3) ? /[ /_.-]+/ : ' ');
      const chars = [...(words[random(words.length)] || 'ka')].slice(0, random(9) ? 2 + random(9) : 70);
      if (random(3) === 0) chars.splice(random(chars.length), random(2), ...['', 'e', 'k', '0'][random(4)]);
      return random(2) ? chars.join('').toLowerCase() : chars.join('');
    };
    return Array.from({ length: turn % 9 === 8 ? 12 + random(20) : 1 + random(4) }, makeWord).join(' ');
  });
}
