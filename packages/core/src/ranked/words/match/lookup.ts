// One query's needles in one list, and their occurrences in one field after another.
import { withRoom } from '../../../arrays/growth.js';
import type { Work } from '../../../calls/slices.js';
import type { SearchedKeys } from '../../items/keys.js';
import { nextOf } from '../index/postings.js';
import { FIELD_END, FIELD_ROLE, FIELD_START, PROSE, type Store } from '../index/store.js';
import type { Needle } from '../query/needle.js';
import type { Query } from '../query/query.js';
import { openExpansions } from './expansion.js';
import type { Occurrence } from './occurrence.js';
import { mayRunOn, type RunStart } from './runs.js';
import { Target } from './target.js';
import type { WordMatch } from './word-match.js';

/** A target, with the tokens of the field at hand whose words it has in its expansion. */
class Watch {
  /** Both arrays are longer than `count`. */
  readonly tokens: number[] = [];
  readonly links: Link[] = [];
  count = 0;
  /** Several terms may have the same needle. In prose they then have the same occurrences, which may be many. */
  isShared = false;
  kept: readonly Occurrence[] | undefined = undefined;
  /** How many of the expansion's words have links, and how many of its starts of runs. */
  linkedWords = 0;
  linkedStarts = 0;

  constructor(readonly target: Target) {}
}

/** Says that a target has a word in its expansion: as a match, or else as the start of a run. */
interface Link {
  watch: Watch;
  match: WordMatch | undefined;
  start: RunStart | undefined;
  /** The same word's next link. */
  next: Link | undefined;
}

const NONE: readonly Occurrence[] = [];

export class Lookup {
  /** By span, one for each of its needles. */
  readonly targets: Target[][];
  /** By span, and then by exclusion. */
  private readonly watches: Watch[][];
  private readonly allWatches: Watch[] = [];
  /** By word: the number of its first link, or 0. */
  private firstLinks = new Int32Array(0);
  private readonly links: (Link | undefined)[] = [undefined];
  private field = 0;

  constructor(
    readonly store: Store<unknown>,
    readonly query: Query,
    keys: SearchedKeys,
  ) {
    const { spans, exclusions, terms } = query;
    const groups = [...spans.map(({ needles }) => needles), ...exclusions.map(({ needle }) => [needle])];
    const isAlone = terms.length === 1;
    const isAnywhere = isAlone || keys.some((key) => key?.matching === 'substring');
    const expansions = openExpansions(store.dictionary, groups.flat(), isAnywhere);
    let next = 0;
    const toWatch = (needle: Needle): Watch => {
      const expansion = expansions[next++];
      const isAlike = ({ target }: Watch): boolean =>
        target.expansion === expansion && target.needle.key === needle.key && target.needle.accepts === needle.accepts;
      const known = this.allWatches.find(isAlike);
      if (known) known.isShared = true;
      else this.allWatches.push(new Watch(new Target(store, needle, expansion, keys, isAlone)));
      return known ?? this.allWatches[this.allWatches.length - 1];
    };
    this.watches = groups.map((needles) => needles.map(toWatch));
    this.targets = this.watches.map((watches) => watches.map(({ target }) => target));
  }

  /** Looks each needle up among the words that the dictionary has gained. */
  *update(): Work<void> {
    for (const watch of this.allWatches) {
      watch.target.expansion.update();
      this.link(watch);
      yield;
    }
  }

  /** Makes this the field at hand. */
  enter(field: number): void {
    const { firstLinks, links } = this;
    const { words, fields } = this.store;
    this.field = field;
    for (const watch of this.allWatches) {
      watch.count = 0;
      watch.kept = undefined;
    }
    for (let token = fields[field + FIELD_START], end = fields[field + FIELD_END]; token < end; token++) {
      if (firstLinks[words[token]] === 0) continue;
      for (let link = links[firstLinks[words[token]]]; link; link = link.next) {
        const { watch, start } = link;
        if (start && !mayRunOn(nextOf(this.store, token), start.nextLetters, start.barred)) continue;
        watch.tokens[watch.count] = token;
        watch.links[watch.count++] = link;
      }
    }
  }

  /** The occurrences of a span in the field at hand. An exclusion has the number that follows those of the spans. */
  find(span: number, looksAcross: boolean): readonly Occurrence[] {
    let all = NONE;
    for (const watch of this.watches[span]) {
      const own = watch.count > 0 || looksAcross ? (watch.kept ?? this.findOwn(watch, looksAcross)) : NONE;
      if (own.length > 0) all = all === NONE ? own : all.concat(own);
    }
    return all;
  }

  private findOwn(watch: Watch, looksAcross: boolean): readonly Occurrence[] {
    const { target, tokens, links, count } = watch;
    const all: Occurrence[] = [];
    let best = 0;
    for (let at = 0; at < count; at++) {
      const { match, start } = links[at];
      const found = match
        ? target.findInWord(this.field, tokens[at], match)
        : target.findRun(this.field, tokens[at], start as RunStart);
      if (found) all.push(found);
      if (found && found.quality > best) best = found.quality;
    }
    // An abbreviation across words counts only where the needle has nothing as good.
    const across = looksAcross && best < target.bestAcross ? target.findAcross(this.field) : undefined;
    if (across && across.quality > best) all.push(across);
    if (watch.isShared && this.store.fields[this.field + FIELD_ROLE] & PROSE) watch.kept = all;
    return all;
  }

  private link(watch: Watch): void {
    const { words, matches, runStarts } = watch.target.expansion;
    this.firstLinks = withRoom(this.firstLinks, this.store.dictionary.size);
    const { firstLinks, links } = this;
    const add = (word: number, match: WordMatch | undefined, start: RunStart | undefined): void => {
      firstLinks[word] = links.push({ watch, match, start, next: links[firstLinks[word]] }) - 1;
    };
    for (let at = watch.linkedStarts; at < runStarts.length; at++) add(runStarts[at].word, undefined, runStarts[at]);
    for (let at = watch.linkedWords; at < words.length; at++) add(words[at], matches[at], undefined);
    watch.linkedWords = words.length;
    watch.linkedStarts = runStarts.length;
  }
}
