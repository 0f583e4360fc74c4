import { checkOptions } from '../calls/arguments.js';
import type { RankKernel } from '../kernel/contract/job.js';
import type { Search } from './find/search.js';
import { listPasses } from './jobs/passes.js';
import { type KeyReader, listRoles, type Matching, toKeyReader } from './keys.js';
import { createEntryReader } from './list/entries.js';
import { List } from './list/list.js';
import {
  ALL_OPTIONS,
  type FinderOptions,
  type Rules,
  type SearchOptions,
  type Settings,
  toRules,
  toSettings,
} from './options.js';
import { parseQuery } from './query/query.js';

/** A list together with the options that it is read and searched by. A Finder keeps one, and `search` makes one. */
export class Catalog<T> {
  readonly list: List<T>;
  private readonly rules: Rules;
  private readonly keys: KeyReader<T>[];
  private readonly matching: Matching | undefined;
  private readonly defaults: Settings<T>;
  private readonly roles: number[];

  constructor(
    private readonly kernel: RankKernel,
    options: FinderOptions<T, string> & SearchOptions<T>,
    private readonly indexed: boolean,
  ) {
    checkOptions(options, ALL_OPTIONS);
    this.keys = Array.from(options.keys ?? [], toKeyReader<T>);
    this.rules = toRules(options, this.keys);
    this.matching = options.matching;
    this.defaults = toSettings(options);
    this.roles = listRoles(this.keys, this.matching, options.only);
    this.list = new List(
      kernel,
      this.rules,
      createEntryReader(this.keys, options.boost, this.rules.spellings),
      indexed,
    );
  }

  /** `fill` runs once the query has been accepted, so that a wrong one is refused before any item is read. */
  prepare(text: string | null | undefined, options: SearchOptions<T>, fill?: () => void): Search<T> {
    const { kernel, indexed, rules } = this;
    const settings = toSettings(options, this.defaults);
    const roles = options.only ? listRoles(this.keys, this.matching, options.only) : this.roles;
    const query = parseQuery(text, rules, settings);
    fill?.();
    return {
      kernel,
      snapshot: this.list.snapshot(),
      indexed,
      scheme: rules,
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
