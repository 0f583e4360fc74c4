// One search over a snapshot of the list: ask the kernel for each number of typos in turn, filter, and make hits.

import { runToEnd, type Work } from '../calls/slices.js';
import { costOf, type Job, type RankKernel, shelfOf, slotOf } from '../kernel/contract/job.js';
import { bareHit, type Hit, hasKeys, TraceReader } from './hits/hits.js';
import { EMPTY_QUERY_SCORE, toMaxCost, toScore } from './hits/scale.js';
import type { Entry } from './list/entries.js';
import { indexAt, isRemoved, type Page } from './list/pages.js';
import type { Rules, SearchOptions } from './options.js';
import { type Query, toJob } from './query/query.js';

export interface Search<T> {
  kernel: RankKernel;
  pages: Page<T>[];
  rules: Rules;
  query: Query;
  options: SearchOptions<T>;
}

type Run = (job: Job) => Float64Array | Promise<Float64Array>;

const HITS_PER_PAUSE = 256;

function* listEverything<T>({ pages, options }: Search<T>): Work<Hit<T>[]> {
  const { limit = Infinity, minScore = 0, where } = options;
  const hits: Hit<T>[] = [];
  for (const page of minScore > EMPTY_QUERY_SCORE ? [] : pages) {
    for (let slot = 0; slot < page.items.length && hits.length < limit; slot++) {
      if (isRemoved(page, slot) || (where && !where(page.items[slot]))) continue;
      hits.push(bareHit(page.items[slot], indexAt(page, slot), EMPTY_QUERY_SCORE, page.entries[slot]));
    }
    yield;
  }
  return hits;
}

/** Makes hits of those that `where` accepts, up to the limit. */
function addHits<T>(search: Search<T>, job: Job, ranked: Float64Array, hits: Hit<T>[]): void {
  const { kernel, pages, query } = search;
  const { limit = Infinity, where, ranges = true } = search.options;
  const first = hits.length;
  const entries: Entry[] = [];
  for (let at = 0; at < ranked.length && hits.length < limit; at++) {
    const cost = costOf(ranked[at]);
    const page = pages[shelfOf(ranked[at])];
    const slot = slotOf(ranked[at]);
    if (where && !where(page.items[slot])) continue;
    ranked[entries.length] = ranked[at];
    entries.push(page.entries[slot]);
    hits.push(bareHit(page.items[slot], indexAt(page, slot), toScore(query, job.typos, cost), page.entries[slot]));
  }
  if (entries.length === 0 || !(ranges || hasKeys(entries[0]))) return;
  const accepted = entries.length < ranked.length ? ranked.subarray(0, entries.length) : ranked;
  const reader = new TraceReader(kernel.trace(pages, job, accepted), search.rules, ranges);
  for (let at = 0; at < entries.length; at++) reader.fill(hits[first + at], entries[at]);
}

function* rankMatches<T>(search: Search<T>, run: Run): Work<Hit<T>[]> {
  const { limit = Infinity, minScore = 0, where } = search.options;
  const hits: Hit<T>[] = [];
  for (let typos = 0; typos <= search.query.typos; typos++) {
    const maxCost = toMaxCost(search.query, typos, minScore);
    // How many `where` will turn down is not known, so the kernel is asked for more until enough have passed.
    let asked = (limit - hits.length) * (where ? 4 : 1);
    for (let seen = 0; hits.length < limit && maxCost >= 0; asked *= 16) {
      const job = toJob(search.query, typos, asked, maxCost);
      const running = run(job);
      const ranked = running instanceof Promise ? ((yield running) as Float64Array) : running;
      for (; seen < ranked.length && hits.length < limit; seen += HITS_PER_PAUSE) {
        if (seen > 0) yield;
        addHits(
          search,
          job,
          seen === 0 && ranked.length <= HITS_PER_PAUSE ? ranked : ranked.subarray(seen, seen + HITS_PER_PAUSE),
          hits,
        );
      }
      if (ranked.length < asked) break;
      seen = ranked.length;
    }
  }
  return hits;
}

export function rank<T>(search: Search<T>, run: Run): Work<Hit<T>[]> {
  return search.query.groups.length === 0 ? listEverything(search) : rankMatches(search, run);
}

export function rankNow<T>(search: Search<T>): Hit<T>[] {
  return runToEnd(rank(search, (job) => search.kernel.search(search.pages, job)));
}
