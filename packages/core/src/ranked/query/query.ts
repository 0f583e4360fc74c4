import { listBorders } from '../../arrays/borders.js';
import { checkString, refuse } from '../../calls/arguments.js';
import { ignoresCase } from '../../calls/text-options.js';
import { foldingBit, KEY_BITS, VARIANT_BITS } from '../../kernel/contract/cells.js';
import {
  BETWEEN_TERMS,
  CONTIGUOUS,
  isRequired,
  type Job,
  MAX_COST,
  MAX_TERMS,
  NEGATED,
  type RankKernel,
  type Shelf,
  type Term,
} from '../../kernel/contract/job.js';
import { MALFORMED_IN_QUERY, MALFORMED_IN_TEXT } from '../list/fold.js';
import { scratchPacker } from '../list/packer.js';
import type { QueryOptions, Rules } from '../options.js';
import { drawBoundGraph } from './bound-graph.js';
import { splitFzf, splitPlain, type WrittenTerm } from './syntax.js';

const MAX_QUERY = 1024;

export interface Query extends Pick<Job, 'groups' | 'wholeDetails' | 'wholeMasks'> {
  /** The most typos that a hit may have. */
  typos: number;
  /** How many cells there are to match. */
  size: number;
  paths: boolean;
}

function foldText(text: string, rules: Rules): Pick<Term, 'shapes' | 'details'> {
  const packer = scratchPacker(rules);
  packer.addText(text, 0);
  const shapes: number[] = [];
  const details: number[] = [];
  for (let at = 0; at < packer.shapeCount; at++) {
    const detail = packer.detailOfFirst(at);
    shapes.push(packer.shapes[at] | foldingBit(packer.shapes[at]));
    details.push(detail === MALFORMED_IN_TEXT ? MALFORMED_IN_QUERY : detail);
  }
  return { shapes, details };
}

function foldTerm({ text, flags }: WrittenTerm, rules: Rules): Term {
  const { shapes, details } = foldText(text, rules);
  const mask = ignoresCase(rules.case, text) ? KEY_BITS : KEY_BITS | VARIANT_BITS;
  const borders = flags & CONTIGUOUS ? listBorders(details.map((detail) => detail & mask)) : [];
  return { flags, mask, allowance: flags === 0 ? (shapes.length - 1) >> 1 : 0, shapes, details, borders };
}

/** `spaces` are the stretches of white space between the terms. */
function spellWhole(query: Query, spaces: string[], rules: Rules): void {
  query.groups.forEach(([term], at) => {
    for (const detail of at > 0 ? foldText(spaces[at - 1] ?? ' ', rules).details : []) {
      query.wholeDetails.push(detail);
      query.wholeMasks.push(BETWEEN_TERMS);
    }
    for (const detail of term.details) {
      query.wholeDetails.push(detail);
      query.wholeMasks.push(term.mask);
    }
  });
}

export function parseQuery(text: string, rules: Rules, options: QueryOptions): Query {
  checkString('query', text);
  if (text.length > MAX_QUERY && (text.length > 2 * MAX_QUERY || [...text].length > MAX_QUERY)) {
    refuse('query', 'at most 1,024 code points', text, true);
  }
  const written = options.syntax === 'fzf' ? splitFzf(text) : splitPlain(text);
  if (written.reduce((count, group) => count + group.length, 0) > MAX_TERMS)
    refuse('query', 'at most 32 terms', text, true);

  const groups = written.map((group) => group.map((term) => foldTerm(term, rules)));
  const query: Query = {
    groups,
    wholeDetails: [],
    wholeMasks: [],

    typos: 0,
    size: 0,
    paths: rules.paths,
  };

  let allowance = 0;
  for (const group of groups) {
    let size = 0;
    let most = 0;
    for (const term of group) {
      if (term.flags & NEGATED) continue;
      size = Math.max(size, term.shapes.length);
      most = Math.max(most, term.allowance);
    }
    query.size += size;
    allowance += most;
  }
  if (groups.every(isRequired)) spellWhole(query, groups.length > 1 ? (text.trim().match(/\s+/g) ?? []) : [], rules);
  const wanted = options.typos === 'auto' ? Math.min(2, query.size >> 2) : (options.typos ?? 0);
  query.typos = Math.min(wanted, allowance);
  return query;
}

/** The job of finding the items that need exactly `typos` typos. A finite `limit` makes it worth bounding them. */
export function toJob(query: Query, typos: number, limit = Infinity, maxCost = MAX_COST): Job {
  const { groups, wholeDetails, wholeMasks } = query;
  const edges = limit < Infinity ? drawBoundGraph(groups, typos, query.paths) : [];
  return { groups, typos, wholeDetails, wholeMasks, edges, limit, maxCost };
}

/** How many items match, with any number of typos that the query allows. */
export function countMatches(kernel: RankKernel, shelves: Shelf<unknown>[], query: Query): number {
  let total = 0;
  for (let typos = 0; typos <= query.typos; typos++) total += kernel.count(shelves, toJob(query, typos));
  return total;
}
