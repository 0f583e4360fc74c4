import { checkString, refuse } from '../../../calls/arguments.js';
import { ASCII_DETAILS } from '../../../kernel/contract/cells.js';
import {
  BARRED,
  BETWEEN_TERMS,
  isRequired,
  type Job,
  MAX_TERMS,
  MAX_TYPOS,
  NEGATED,
  type Term,
} from '../../../kernel/contract/job.js';
import { ANY_CODE } from '../../codes.js';
import { checkTerms, type QueryOptions, type Rules } from '../../options.js';
import type { Writers } from '../../respell.js';
import { countEdits } from './edits.js';
import { addLeeway, allowOwnTypos, listFees, priceLacking, WHOLE_ONLY_FEES } from './grading.js';
import { toNaturalTerms, truncate } from './natural.js';
import { asWritten, readLeniently, readNaturally, readSpelt, readSpeltFzf, type Written } from './readings.js';
import { splitFzf } from './syntax.js';
import { foldCells, toTerm } from './terms.js';

const MAX_QUERY = 1024;
/** In UTF-16 units. A spelling may make a query several times as long. */
const MAX_READING = 6 * MAX_QUERY;

/** One thing that the query may mean. `typos` is the most that a hit may have. */
export interface Reading extends Pick<Job, 'groups' | 'typos' | 'priced' | 'wholeDetails' | 'wholeMasks'> {
  surcharge: number;
  verbatim: boolean | undefined;
  paired: boolean | undefined;
  /** Where terms may be lacking: the typed word that each group stands for. */
  words: string[] | undefined;
}

export interface QuerySettings extends QueryOptions {
  minScore?: number | 'auto' | undefined;
}

/** What the readings of one query share. */
interface Context {
  rules: Rules;
  settings: QuerySettings;
  typed: Written;
  /** What it costs to lack each typed word. */
  lacking: Map<string, number>;
}

export interface Query {
  /** As typed. An empty query has none. */
  groups: Term[][];
  /** How many cells there are to match. */
  size: number;
  /** The one as typed comes first, then the others by their surcharges. */
  readings: Reading[];
  paths: boolean;
  /** Whether `minScore` is `'auto'`. */
  hidesJunk: boolean;
}

/** The sum over the groups of the most that `measure` gives for a term which may be present. */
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

/** Not by `map`, whose arrays change their kind once it is compiled, so that all that reads them is compiled again. */
function foldTerms(written: Written, rules: Rules): Term[][] {
  const groups: Term[][] = [];
  for (const group of written.groups) {
    const terms: Term[] = [];
    for (const { text, flags } of group) terms.push(toTerm(foldCells(text, rules), flags));
    groups.push(terms);
  }
  return groups;
}

/** A further copy of a term would change no match, since one more than `MAX_TYPOS` already rules out a typo in it. */
function listUnrepeated(groups: Term[][]): number[] {
  const all = groups.map((_, at) => at);
  if (groups.length <= MAX_TYPOS + 1) return all;
  const keys = groups.map((group) =>
    String(group.map(({ flags, mask, needed }) => [flags, mask, needed.details, ';'])),
  );
  return all.filter((at) => keys.filter((key, other) => other < at && key === keys[at]).length <= MAX_TYPOS);
}

/** A word of another reading may be lacking only if it is clear which typed word it stands for. */
function chargeFees(groups: Term[][], sources: number[], written: Written, { typed, lacking }: Context): string[] {
  const isAlone = groups.length === 1;
  // Otherwise a paired reading could match an item that its spelling has not written, by its other words alone.
  const hasCodes = ANY_CODE.test(written.text);
  const isRespelt = (text: string): boolean => (hasCodes ? ANY_CODE.test(text) : !lacking.has(text));
  const needsRespelt = written.paired && !written.groups.every(([{ text }]) => isRespelt(text));
  return groups.map(([term], at) => {
    const { text } = written.groups[sources[at]][0];
    const word = written.groups.length === typed.groups.length ? typed.groups[sources[at]][0].text : text;
    if (written === typed) lacking.set(word, priceLacking(term));
    const isShortened = word !== text && /^\d+$/.test(text) && word.endsWith(text);
    addLeeway(term, isAlone, !isAlone || isShortened);
    const fees = isShortened ? WHOLE_ONLY_FEES : listFees(term, isAlone, at + 1 === groups.length);
    term.grading.push(...fees, (term.flags === 0 && !(needsRespelt && isRespelt(text)) && lacking.get(word)) || BARRED);
    return word;
  });
}

function toReading(written: Written, context: Context): Reading {
  const { rules, settings } = context;
  const priced = settings.syntax === 'natural';
  const some = settings.terms === 'some';
  const wanted = settings.typos ?? (priced ? 'auto' : 0);
  const exact = foldTerms(written, rules);
  const toGroups = (terms: Term[]): Term[][] => terms.map((term) => [term]);
  const forgivesTypos = (terms: Term[]): boolean => {
    for (const term of some ? terms : []) term.allowance = allowOwnTypos(term, wanted, terms.length === 1);
    return some || countTypos(toGroups(terms), wanted) > 0;
  };
  const sources: number[] = [];
  // Stems and a pasted path's tails are taken as they are.
  const plain = exact.filter(([term]) => term.flags === 0).map(([term]) => term);
  const all =
    priced && plain.length > 0
      ? toGroups(toNaturalTerms(plain, written.literal, forgivesTypos, sources, plain.length < exact.length)).concat(
          exact.filter(([term]) => term.flags !== 0),
        )
      : exact;
  const kept = listUnrepeated(all);
  const groups: Term[][] = [];
  for (const at of kept) groups.push(all[at]);
  const typos = countTypos(all, some ? MAX_TYPOS : wanted);
  if (typos > 0 && !priced) for (const term of groups.flat()) if (term.allowance > 0) countEdits(term);
  for (const term of settings.minScore === 'auto' && !some ? groups.flat() : []) {
    term.allowance = Math.min(term.allowance, typos);
    addLeeway(term, groups.length === 1, false);
    term.grading.push(0, 0, 0, 0, 0);
  }
  const words = some
    ? chargeFees(
        groups,
        kept.map((at) => sources[at] ?? at),
        written,
        context,
      )
    : undefined;
  const wholeDetails: number[] = [];
  const wholeMasks: number[] = [];
  const { surcharge, verbatim, paired } = written;
  const reading = { groups, typos, priced, wholeDetails, wholeMasks, surcharge, verbatim, paired, words };
  if (exact.every(isRequired)) spellWhole(reading, exact, written.text, rules);
  return reading;
}

function isUsable({ groups }: Written): boolean {
  const terms = groups.flat();
  return terms.length > 0 && terms.length <= MAX_TERMS && terms.map(({ text }) => text).join('').length <= MAX_READING;
}

function listOthers({ typed, rules, settings: { syntax, terms } }: Context, writers: Writers | undefined): Written[] {
  const { spellings } = rules;
  // A reading in codes can find nothing until some text has been written in them.
  const mayFind = ({ groups }: Written): boolean =>
    writers?.size !== 0 || !groups.some((group) => group.every(({ text }) => ANY_CODE.test(text)));
  const others = syntax === 'natural' ? readNaturally(typed.text, rules.paths) : [];
  if (terms === 'some') others.push(...readLeniently(typed, rules.hasWords));
  if (spellings.length > 0)
    others.push(...(syntax === 'fzf' ? readSpeltFzf(typed.groups, spellings) : readSpelt(typed.text, spellings)));
  return others.filter((other) => isUsable(other) && mayFind(other)).sort((a, b) => a.surcharge - b.surcharge);
}

export function parseQuery(
  query: string | null | undefined,
  rules: Rules,
  options: QuerySettings,
  writers?: Writers,
): Query {
  const given = query ?? '';
  checkString('query', given);
  checkTerms(options);
  const text = options.syntax === 'natural' ? truncate(given, MAX_QUERY) : given;
  if (text.length > MAX_QUERY && (text.length > 2 * MAX_QUERY || [...text].length > MAX_QUERY)) {
    refuse('query', 'at most 1,024 code points', text, true);
  }
  const typed = options.syntax === 'fzf' ? { groups: splitFzf(text), text, surcharge: 0, literal: 0 } : asWritten(text);
  if (text.length > 2 * MAX_TERMS && typed.groups.flat().length > MAX_TERMS)
    refuse('query', 'at most 32 terms', text, true);
  const context = { rules, settings: options, typed, lacking: new Map() };
  const readings = [toReading(typed, context)];
  const { groups } = readings[0];
  if (groups.length > 0 && (options.syntax === 'natural' || rules.spellings.length > 0))
    for (const other of listOthers(context, writers)) readings.push(toReading(other, context));
  return {
    groups,
    size: total(groups, (term) => term.shapes.length),
    readings,
    paths: rules.paths,
    hidesJunk: options.minScore === 'auto',
  };
}
