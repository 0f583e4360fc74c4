// From a query's text to its readings: the things that it may mean, each as terms for the kernel.
//
//   './src/mian.ts:80'  ->  as typed, at no surcharge
//                           'src/mian.ts' and 'mian.ts', as a pasted path, at a small one
//
// An item must match one term of each group. Only fzf's `a | b` puts several terms in a group.
import { refuse } from '../../../calls/arguments.js';
import { ASCII_DETAILS } from '../../../kernel/contract/cells.js';
import {
  BETWEEN_TERMS,
  isRequired,
  type Job,
  MAX_TERMS,
  MAX_TYPOS,
  NEGATED,
  type Term,
} from '../../../kernel/contract/job.js';
import type { QueryOptions, Rules } from '../../api/options.js';
import { MAX_QUERY, truncate } from '../../query/truncate.js';
import { ANY_CODE } from '../../spelling/codes.js';
import { countEdits } from './edits.js';
import { toNaturalTerms } from './natural.js';
import { asWritten, readNaturally, readSpelt, readSpeltFzf, type Written } from './readings.js';
import { splitFzf } from './syntax.js';
import { foldCells, toTerm } from './terms.js';

/** In UTF-16 units. A spelling may make a query several times as long. */
const MAX_READING = 6 * MAX_QUERY;

/** One thing that the query may mean. `typos` is the most that a hit may have. */
export interface Reading extends Pick<Job, 'groups' | 'typos' | 'priced' | 'wholeDetails' | 'wholeMasks'> {
  /** What a hit pays for not being found by the query as typed. */
  surcharge: number;
  /** Whether the cutoff keeps its hits only where they stand as typed. */
  verbatim: boolean | undefined;
  /** Whether it holds a paired spelling's stand-in for a word, which only a text that the spelling has rewritten can match. */
  needsCodes: boolean;
}

export interface Query {
  /** As typed. An empty query has none. */
  groups: Term[][];
  /** How many cells there are to match. */
  size: number;
  /** The one as typed comes first, then the others by their surcharges. */
  readings: Reading[];
  paths: boolean;
}

/** Adds up `measure` for the query. A group counts as its largest term, and a negated term as nothing. */
function total(groups: Term[][], measure: (term: Term) => number): number {
  let sum = 0;
  for (const group of groups) {
    let most = 0;
    for (const term of group) if (!(term.flags & NEGATED)) most = Math.max(most, measure(term));
    sum += most;
  }
  return sum;
}

function countTypos(groups: Term[][], wanted: NonNullable<QueryOptions['typos']>): number {
  if (wanted === 0) return 0;
  const most = wanted === 'auto' ? Math.min(2, total(groups, (term) => term.needed.shapes.length) >> 2) : wanted;
  return Math.min(
    most,
    total(groups, (term) => term.allowance),
  );
}

/** An item that equals the query ranks first. This writes out the whole query, spaces included, for the kernel to compare. */
function spellWhole({ wholeDetails, wholeMasks }: Reading, exact: Term[][], text: string, rules: Rules): void {
  const spaces = exact.length > 1 ? text.trim().match(/\s+/g) : null;
  for (let at = 0; at < exact.length; at++) {
    const space = at === 0 ? '' : (spaces?.[at - 1] ?? ' ');
    if (space === ' ') wholeDetails.push(ASCII_DETAILS[32]);
    else if (space) wholeDetails.push(...foldCells(space, rules).details);
    while (wholeMasks.length < wholeDetails.length) wholeMasks.push(BETWEEN_TERMS);
    const { details, mask } = exact[at][0];
    for (let cell = 0; cell < details.length; cell++) {
      wholeDetails.push(details[cell]);
      wholeMasks.push(mask);
    }
  }
}

/** Plain loops keep these arrays of one kind in V8. With `map` the kind changes once it is hot, and the kernel is compiled again. */
function foldTerms(written: Written, rules: Rules): Term[][] {
  const groups: Term[][] = [];
  for (const group of written.groups) {
    const terms: Term[] = [];
    for (const { text, flags } of group) terms.push(toTerm(foldCells(text, rules), flags));
    groups.push(terms);
  }
  return groups;
}

/**
 * Leaves out the copies of a term after the third. They would change no match: a typo in the term costs one for each
 * copy, so three already rule it out.
 */
function dropRepeats(groups: Term[][]): Term[][] {
  if (groups.length <= MAX_TYPOS + 1) return groups;
  const copies = new Map<string, number>();
  return groups.filter((group) => {
    const key = group.map(({ flags, mask, needed }) => `${flags} ${mask} ${needed.details}`).join(';');
    copies.set(key, (copies.get(key) ?? 0) + 1);
    return (copies.get(key) as number) <= MAX_TYPOS + 1;
  });
}

/** Makes punctuation optional and allows typos, as natural syntax does. Terms that must match in a set way, by their flags, stay as they are. */
function loosen(exact: Term[][], literal: number, wanted: NonNullable<QueryOptions['typos']>): Term[][] {
  const plain = exact.filter(([term]) => term.flags === 0).map(([term]) => term);
  const flagged = exact.filter(([term]) => term.flags !== 0);
  const toGroups = (terms: Term[]): Term[][] => terms.map((term) => [term]).concat(flagged);
  const forgivesTypos = (terms: Term[]): boolean => countTypos(toGroups(terms), wanted) > 0;
  return toGroups(toNaturalTerms(plain, literal, forgivesTypos, flagged.length > 0));
}

function toReading(written: Written, rules: Rules, options: QueryOptions): Reading {
  const priced = options.syntax === 'natural';
  const wanted = options.typos ?? (priced ? 'auto' : 0);
  const exact = foldTerms(written, rules);
  const all = priced ? loosen(exact, written.literal, wanted) : exact;
  const groups = dropRepeats(all);
  const typos = countTypos(all, wanted);
  if (typos > 0 && !priced) for (const term of groups.flat()) if (term.allowance > 0) countEdits(term);
  const { surcharge, verbatim } = written;
  const needsCodes = surcharge > 0 && written.groups.some((group) => group.every(({ text }) => ANY_CODE.test(text)));
  const wholeDetails: number[] = [];
  const wholeMasks: number[] = [];
  const reading = { groups, typos, priced, wholeDetails, wholeMasks, surcharge, verbatim, needsCodes };
  if (exact.every(isRequired)) spellWhole(reading, exact, written.text, rules);
  return reading;
}

function isUsable({ groups }: Written): boolean {
  const terms = groups.flat();
  return terms.length > 0 && terms.length <= MAX_TERMS && terms.map(({ text }) => text).join('').length <= MAX_READING;
}

function listOthers(typed: Written, { paths, spellings }: Rules, { syntax }: QueryOptions): Written[] {
  const others = syntax === 'natural' ? readNaturally(typed.text, paths) : [];
  if (spellings.length > 0)
    others.push(...(syntax === 'fzf' ? readSpeltFzf(typed.groups, spellings) : readSpelt(typed.text, spellings)));
  return others.filter(isUsable).sort((a, b) => a.surcharge - b.surcharge);
}

export function parseQuery(given: string, rules: Rules, options: QueryOptions): Query {
  const text = options.syntax === 'natural' ? truncate(given) : given;
  if (text.length > MAX_QUERY && (text.length > 2 * MAX_QUERY || [...text].length > MAX_QUERY))
    refuse('query', 'at most 1,024 code points', text, true);
  const typed = options.syntax === 'fzf' ? { groups: splitFzf(text), text, surcharge: 0, literal: 0 } : asWritten(text);
  if (text.length > 2 * MAX_TERMS && typed.groups.flat().length > MAX_TERMS)
    refuse('query', 'at most 32 terms', text, true);
  const readings = [toReading(typed, rules, options)];
  const { groups } = readings[0];
  if (groups.length > 0 && (options.syntax === 'natural' || rules.spellings.length > 0))
    for (const other of listOthers(typed, rules, options)) readings.push(toReading(other, rules, options));
  return { groups, size: total(groups, (term) => term.shapes.length), readings, paths: rules.paths };
}

/** Drops the readings that cannot match, for a list in which no spelling has rewritten any text. */
export function withoutCodes(query: Query): Query {
  return query.readings.length > 1
    ? { ...query, readings: query.readings.filter(({ needsCodes }) => !needsCodes) }
    : query;
}
