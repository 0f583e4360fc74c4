import { checkOptions } from '../calls/arguments.js';
import type { RankKernel } from '../kernel/contract/job.js';
import { createEntryReader } from './entries.js';
import { type KeyReader, listRoles, toKeyReader } from './keys.js';
import type { Search } from './letters/find/search.js';
import { listPasses } from './letters/jobs/passes.js';
import { List } from './letters/list/list.js';
import { parseQuery } from './letters/query/query.js';
import {
  ALL_OPTIONS,
  checkTerms,
  type FinderOptions,
  type Rules,
  type SearchOptions,
  type Settings,
  toRules,
  toSettings,
} from './options.js';
import type { Writers } from './respell.js';

/** The options that a list is read and searched by. A Finder keeps one, and `search` makes one for each call. */
export class Catalog<T> {
  readonly rules: Rules;
  readonly keys: KeyReader<T>[];
  readonly boost: FinderOptions<T>['boost'];
  private readonly matching: FinderOptions<T>['matching'];
  private readonly defaults: Settings<T>;
  private readonly roles: number[];

  constructor(
    private readonly kernel: RankKernel,
    options: FinderOptions<T, string> & SearchOptions<T>,
  ) {
    checkOptions(options, ALL_OPTIONS);
    if (options.syntax) checkTerms(options);
    this.keys = Array.from(options.keys ?? [], toKeyReader<T>);
    this.rules = toRules(options, this.keys);
    this.boost = options.boost;
    this.matching = options.matching;
    this.defaults = toSettings(options);
    this.roles = listRoles(this.keys, this.matching, options.only);
  }

  createList(items: Iterable<T>, indexed: boolean): List<T> {
    const writers: Writers = new Set();
    const readEntry = createEntryReader(this.keys, this.boost, this.rules.spellings, writers);
    const list = new List(this.kernel, this.rules, readEntry, indexed, writers);
    list.add(items);
    return list;
  }

  /** A function that gives the list runs once the query has been accepted, so that a wrong one is refused at once. */
  prepare(text: string | null | undefined, options: SearchOptions<T>, source: List<T> | (() => List<T>)): Search<T> {
    const { kernel, rules } = this;
    const settings = toSettings(options, this.defaults);
    const roles = options.only ? listRoles(this.keys, this.matching, options.only) : this.roles;
    const query = parseQuery(text, rules, settings, typeof source === 'function' ? undefined : source.writers);
    const list = typeof source === 'function' ? source() : source;
    return {
      kernel,
      snapshot: list.snapshot(),
      indexed: list.indexed,
      rules,
      roles,
      query,
      passes: listPasses(query, query.hidesJunk),
      cutoff: undefined,
      worstRank: Infinity,
      settings,
      later: false,
      signal: undefined,
    };
  }
}
