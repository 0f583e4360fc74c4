import { checkOptions, checkString } from '../../calls/arguments.js';
import { createEntryReader, type Entry, type ReadEntry, respellEntry } from '../items/entries.js';
import { chooseKeys, type KeyReader, type SearchedKeys, toKeyReaders } from '../items/keys.js';
import type { Spelling } from '../spelling/spelling.js';
import { byWords } from '../words/way.js';
import {
  ALL_OPTIONS,
  checkTerms,
  type FinderOptions,
  type Rules,
  ranksByWords,
  type SearchOptions,
  type Settings,
  toRules,
  toSettings,
} from './options.js';
import type { Request, Way } from './way.js';

/** What tells the package's entries and backends apart. */
export interface Engine {
  defaults: SearchOptions<unknown>;
  /** `subseq/box` has none. */
  byLetters: Way | undefined;
}

/** The options that a list is read and searched by. A Finder keeps one, and `search` makes one for each call. */
export class Catalog<T> {
  readonly rules: Rules;
  readonly keys: KeyReader<T>[];
  readonly readEntry: ReadEntry<T>;
  readonly defaults: Settings<T>;
  readonly hasWriters: boolean;
  readonly #searchedKeys: SearchedKeys;

  constructor(
    readonly engine: Engine,
    options: FinderOptions<T, string> & SearchOptions<T>,
  ) {
    checkOptions(options, ALL_OPTIONS);
    this.keys = toKeyReaders(options.keys ?? []);
    this.rules = toRules(options);
    this.hasWriters = this.rules.spellings.some((spelling) => spelling.write);
    this.readEntry = createEntryReader(this.keys, options.boost);
    this.defaults = toSettings(options, engine.defaults);
    this.#searchedKeys = chooseKeys(this.keys, this.rules.matching, options.only);
    if (options.syntax) this.#check(this.defaults);
  }

  chooseWay(settings: Settings<T>): Way {
    const way = ranksByWords(settings) ? byWords : this.engine.byLetters;
    if (way) return way;
    throw new RangeError(
      `syntax "${settings.syntax}" with these options ranks by letters, which subseq/box cannot: import from "subseq"`,
    );
  }

  /** The spellings whose way of writing a text must be added to its entry, for this way to rank. */
  listWriters(way: Way): Spelling[] {
    return this.rules.spellings.filter((spelling) => spelling.write && way.needsWritten(spelling));
  }

  /** The entry as this way needs it. Even with no writer of its own, a way must be rid of what was written for the other. */
  respell(way: Way, entry: Entry): Entry {
    return this.hasWriters ? respellEntry(entry, this.listWriters(way)) : entry;
  }

  toRequest(query: string | null | undefined, options: SearchOptions<T>): Request<T> {
    const text = query ?? '';
    const { rules } = this;
    const settings = toSettings(options, this.defaults);
    const keys = options.only ? chooseKeys(this.keys, rules.matching, options.only) : this.#searchedKeys;
    checkString('query', text);
    this.#check(settings);
    return { text, rules, keys, settings, later: false, signal: undefined };
  }

  #check(settings: Settings<T>): void {
    // That an entry cannot rank by letters is the first thing to say.
    this.chooseWay(settings);
    checkTerms(settings);
  }
}
