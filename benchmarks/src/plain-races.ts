// Each plain call, beside the line that a user would write in its place. Every loop is written out, so that each call
// site sees one function, as in a user's program.
import { createRequire } from 'node:module';
import type * as Exact from '@subseq/core';
import type * as Contiguous from '@subseq/core/text';

export type Library = typeof Exact & typeof Contiguous;

/** Each side gives how many it found for one needle. */
export interface PlainRace {
  name: string;
  against: string;
  /** The least multiple of the plain line's speed. */
  target: number;
  /** How the needles are made from names of the list, if it takes any. */
  cut?: 'scattered' | 'inside' | 'start' | 'end' | 'whole';
  ours(needle: string): number;
  theirs(needle: string): number;
}

const fuzzysearch: (needle: string, haystack: string) => boolean = createRequire(import.meta.url)('fuzzysearch');

const CASE = { case: 'ignore' } as const;
const SMART = { case: 'smart' } as const;
const ACCENTS = { case: 'ignore', diacritics: 'ignore' } as const;
const GRAPHEMES = { case: 'ignore', unit: 'grapheme' } as const;

const literal = (text: string): string => text.replace(/[\\^$.*+?()[\]{}|]/g, '\\$&');
const bare = (text: string): string =>
  text
    .normalize('NFD')
    .replace(/[\u0300-\u036f]/g, '')
    .toLowerCase();

function toPattern(needle: string): RegExp {
  return new RegExp(`^${[...needle].map((char) => `[^${literal(char)}]*${literal(char)}`).join('')}`, 'i');
}

function listSubsequenceRaces({ compile, isSubsequenceOf, subsequencePositions }: Library, names: string[]) {
  const buffers = names.map((name) => Buffer.from(name));
  const lowered = 'fuzzysearch on toLowerCase';
  return [
    {
      name: 'isSubsequenceOf',
      against: 'fuzzysearch',
      target: 1,
      ours: (needle) => names.filter((name) => isSubsequenceOf(needle, name)).length,
      theirs: (needle) => names.filter((name) => fuzzysearch(needle, name)).length,
    },
    {
      name: 'filter, ignoring case',
      against: 'a regular expression',
      target: 1,
      ours: (needle) => compile(needle, CASE).filter(names).length,
      theirs(needle) {
        const pattern = toPattern(needle);
        return names.filter((name) => pattern.test(name)).length;
      },
    },
    {
      name: 'isSubsequenceOf, ignoring case',
      against: lowered,
      target: 1.2,
      ours: (needle) => names.filter((name) => isSubsequenceOf(needle, name, CASE)).length,
      theirs: (needle) => names.filter((name) => fuzzysearch(needle, name.toLowerCase())).length,
    },
    {
      name: 'the same, two needles in turn',
      against: lowered,
      target: 1,
      ours: (needle) =>
        names.filter((name) => isSubsequenceOf(needle, name, SMART) || isSubsequenceOf('qz', name, SMART)).length,
      theirs: (needle) =>
        names.filter((name) => fuzzysearch(needle, name.toLowerCase()) || fuzzysearch('qz', name.toLowerCase())).length,
    },
    {
      name: 'the same on short buffers',
      against: `${lowered}, decoded`,
      target: 1,
      ours: (needle) => buffers.filter((bytes) => isSubsequenceOf(needle, bytes, CASE)).length,
      theirs: (needle) => buffers.filter((bytes) => fuzzysearch(needle, bytes.toString().toLowerCase())).length,
    },
    {
      name: 'subsequencePositions, ignoring case',
      against: `${lowered}, which gives none`,
      target: 0.7,
      ours: (needle) => names.filter((name) => subsequencePositions(needle, name, CASE)).length,
      theirs: (needle) => names.filter((name) => fuzzysearch(needle, name.toLowerCase())).length,
    },
    {
      name: 'filter, ignoring accents too',
      against: 'fuzzysearch after normalize',
      target: 3,
      ours: (needle) => compile(needle, ACCENTS).filter(names).length,
      theirs(needle) {
        const plain = bare(needle);
        return names.filter((name) => fuzzysearch(plain, bare(name))).length;
      },
    },
    {
      name: 'filter by graphemes',
      against: 'itself by code points',
      target: 0.33,
      ours: (needle) => compile(needle, GRAPHEMES).filter(names).length,
      theirs: (needle) => compile(needle, CASE).filter(names).length,
    },
  ] satisfies Omit<PlainRace, 'cut'>[];
}

function listInfixRaces({ isInfixOf, findInfix }: Library, names: string[]) {
  const buffers = names.map((name) => Buffer.from(name));
  return [
    {
      name: 'isInfixOf',
      against: 'includes',
      target: 0.7,
      ours: (needle) => names.filter((name) => isInfixOf(needle, name)).length,
      theirs: (needle) => names.filter((name) => name.includes(needle)).length,
    },
    {
      name: 'isInfixOf, ignoring case',
      against: 'toLowerCase().includes',
      target: 1.5,
      ours: (needle) => names.filter((name) => isInfixOf(needle, name, CASE)).length,
      theirs: (needle) => names.filter((name) => name.toLowerCase().includes(needle)).length,
    },
    {
      name: 'isInfixOf, ignoring accents too',
      against: 'includes after normalize',
      target: 2,
      ours: (needle) => names.filter((name) => isInfixOf(needle, name, ACCENTS)).length,
      theirs(needle) {
        const plain = bare(needle);
        return names.filter((name) => bare(name).includes(plain)).length;
      },
    },
    {
      name: 'isInfixOf on short buffers',
      against: "Buffer's includes",
      target: 0.7,
      ours: (needle) => buffers.filter((bytes) => isInfixOf(needle, bytes)).length,
      theirs: (needle) => buffers.filter((bytes) => bytes.includes(needle)).length,
    },
    {
      name: 'findInfix, ignoring case',
      against: 'toLowerCase().indexOf',
      target: 1,
      ours: (needle) => names.filter((name) => findInfix(needle, name, CASE)).length,
      theirs: (needle) => names.filter((name) => name.toLowerCase().indexOf(needle) >= 0).length,
    },
  ] satisfies Omit<PlainRace, 'cut'>[];
}

function listEndRaces({ isPrefixOf, isSuffixOf, equalFold }: Library, names: string[]): PlainRace[] {
  return [
    {
      name: 'isPrefixOf, ignoring case',
      against: 'toLowerCase().startsWith',
      target: 1.5,
      cut: 'start',
      ours: (needle) => names.filter((name) => isPrefixOf(needle, name, CASE)).length,
      theirs: (needle) => names.filter((name) => name.toLowerCase().startsWith(needle)).length,
    },
    {
      name: 'isSuffixOf, ignoring case',
      against: 'toLowerCase().endsWith',
      target: 1.5,
      cut: 'end',
      ours: (needle) => names.filter((name) => isSuffixOf(needle, name, CASE)).length,
      theirs: (needle) => names.filter((name) => name.toLowerCase().endsWith(needle)).length,
    },
    {
      name: 'equalFold',
      against: 'two toLowerCase',
      target: 1.3,
      cut: 'whole',
      ours: (needle) => names.filter((name) => equalFold(needle, name)).length,
      theirs: (needle) => names.filter((name) => needle.toLowerCase() === name.toLowerCase()).length,
    },
  ];
}

/** On all the names as one text. */
function listLongRaces({ compile, compileWords }: Library, names: string[]): PlainRace[] {
  const text = names.join('\n');
  const bytes = Buffer.from(text);
  const vocabulary = [...new Set(text.match(/\p{Ll}{6,}|\p{Lo}{3,}/gu))];
  const raceWords = (count: number, target: number): PlainRace => {
    const words = Array.from({ length: count }, (_, at) => vocabulary[Math.floor((at * vocabulary.length) / count)]);
    const { findAll } = compileWords(words);
    const alternation = new RegExp(words.join('|'), 'g');
    return {
      name: `findAll, ${count.toLocaleString('en')} words in one text`,
      against: 'an alternation',
      target,
      ours: () => findAll(text).length,
      theirs: () => [...text.matchAll(alternation)].length,
    };
  };
  return [
    raceWords(4, 0.7),
    raceWords(1000, 1),
    {
      name: 'filterLines, ignoring accents',
      against: 'itself ignoring case only',
      target: 0.33,
      cut: 'scattered',
      ours: (needle) => compile(needle, ACCENTS).filterLines(bytes).length,
      theirs: (needle) => compile(needle, CASE).filterLines(bytes).length,
    },
  ];
}

export function listPlainRaces(library: Library, names: string[]): PlainRace[] {
  return [
    ...listSubsequenceRaces(library, names).map((race): PlainRace => ({ ...race, cut: 'scattered' })),
    ...listInfixRaces(library, names).map((race): PlainRace => ({ ...race, cut: 'inside' })),
    ...listEndRaces(library, names),
    ...listLongRaces(library, names),
  ];
}
