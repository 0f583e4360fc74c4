// `search`: with no index for a list that it has not seen, and with one for a list that is as it was last time.
import { runToEnd } from '../calls/slices.js';
import type { RankKernel } from '../kernel/contract/job.js';
import { Catalog } from './catalog.js';
import type { Hit } from './hits/hits.js';
import { rank } from './letters/find/rank.js';
import type { List } from './letters/list/list.js';
import type { FinderOptions, SearchOptions } from './options.js';
import { Witness } from './witness.js';

interface Memory {
  kernel: RankKernel;
  witness: Witness;
  list: List<unknown> | undefined;
}

/** By array. One that has been searched only once has `null`, so that it costs nothing more. */
const memories = /* @__PURE__ */ new WeakMap<object, Memory | null>();

/** A list that changes between searches gets no index until it has stayed the same once. */
function recall<T>(kernel: RankKernel, catalog: Catalog<T>, items: T[]): List<T> {
  const known = memories.get(items);
  // Users' code may throw, or search this very array. Neither may meet a memory that is half brought up to date.
  memories.set(items, null);
  if (known === undefined) return catalog.createList(items, false);
  const memory = known?.kernel === kernel ? known : { kernel, witness: new Witness(), list: undefined };
  const isSame = memory.witness.observe(catalog, items);
  if (!isSame) memory.list = undefined;
  if (isSame || !known) memory.list ??= catalog.createList(items, true) as List<unknown>;
  const list = (memory.list as List<T> | undefined) ?? catalog.createList(items, false);
  memories.set(items, memory);
  return list;
}

export function searchOnce<T>(
  kernel: RankKernel,
  query: string | null | undefined,
  items: Iterable<T>,
  options: FinderOptions<T, string> & SearchOptions<T> = {},
): Hit<T>[] {
  const catalog = new Catalog(kernel, options);
  const read = (): List<T> =>
    Array.isArray(items) ? recall(kernel, catalog, items) : catalog.createList(items, false);
  return runToEnd(rank(catalog.prepare(query, {}, read)));
}
