// One search over a snapshot of the list: ask the kernel for each number of typos in turn, filter, and make hits.
import { type Job, PLACES, SEGMENT_ITEMS } from '../kernel/job.js';
import type { Work } from '../slices.js';
import { bareHit, type Hit, traceHit } from './hits.js';
import type { Rules, SearchOptions } from './options.js';
import { indexAt, isRemoved, type Page } from './pages.js';
import { type Query, toJob } from './query.js';
import { EMPTY_QUERY_SCORE, toMaxCost, toScore } from './scale.js';

export interface Search<T> {
  pages: Page<T>[];
  rules: Rules;
  query: Query;
  options: SearchOptions<T>;
}

const HITS_PER_PAUSE = 64;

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

function* rankMatches<T>(search: Search<T>, run: (job: Job) => Float64Array | Promise<Float64Array>): Work<Hit<T>[]> {
  const { pages, rules, query } = search;
  const { limit = Infinity, minScore = 0, where, ranges = true } = search.options;
  const hits: Hit<T>[] = [];
  for (let typos = 0; typos <= query.typos; typos++) {
    const maxCost = toMaxCost(query, typos, minScore);
    // How many `where` will turn down is not known, so the kernel is asked for more until enough have passed.
    let asked = (limit - hits.length) * (where ? 4 : 1);
    for (let seen = 0; hits.length < limit && maxCost >= 0; asked *= 16) {
      const job = toJob(query, typos, asked, maxCost);
      const running = run(job);
      const ranked = running instanceof Promise ? ((yield running) as Float64Array) : running;
      for (; seen < ranked.length && hits.length < limit; seen++) {
        const cost = Math.floor(ranked[seen] / PLACES);
        const place = ranked[seen] - cost * PLACES;
        const page = pages[Math.floor(place / SEGMENT_ITEMS)];
        const slot = place % SEGMENT_ITEMS;
        if (seen % HITS_PER_PAUSE === HITS_PER_PAUSE - 1) yield;
        if (where && !where(page.items[slot])) continue;
        const hit = bareHit(page.items[slot], indexAt(page, slot), toScore(query, typos, cost), page.entries[slot]);
        traceHit(hit, page.entries[slot], rules, job, cost, ranges);
        hits.push(hit);
      }
      if (ranked.length < asked) break;
    }
  }
  return hits;
}

export function rank<T>(search: Search<T>, run: (job: Job) => Float64Array | Promise<Float64Array>): Work<Hit<T>[]> {
  return search.query.groups.length === 0 ? listEverything(search) : rankMatches(search, run);
}
