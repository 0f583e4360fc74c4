// One query's needles in one list, and their occurrences in one field after another.
import { withRoom } from '../../../arrays/growth.js';
import type { Work } from '../../../calls/slices.js';
import type { SearchedKeys } from '../../items/keys.js';
import { nextOf } from '../index/postings.js';
import { FIELD_END, FIELD_START, type Store } from '../index/store.js';
import type { Needle } from '../query/needle.js';
import type { Query } from '../query/query.js';
import { qualityAcross } from './abbreviations.js';
import { type ExpandedWord, openExpansions } from './expansion.js';
import type { Occurrence } from './occurrence.js';
import { mayRunOn } from './runs.js';
import { Target } from './target.js';

/** Says that a target has a word in its expansion. */
interface Link extends Omit<ExpandedWord, 'word'> {
  target: Target;
  /** The same word's next link. */
  next: Link | undefined;
}

function hasAsGood(all: readonly Occurrence[], quality: number): boolean {
  return all.some((found) => found.quality >= quality);
}

const NONE: readonly Occurrence[] = [];

export class Lookup {
  /** By span, and then by exclusion: one for each of its needles. */
  readonly targets: Target[][];
  readonly #distinct: Target[] = [];
  /** By word: the number of its first link, or 0. */
  #firstLinks = new Int32Array(0);
  readonly #links: (Link | undefined)[] = [undefined];
  #field = 0;

  constructor(
    readonly store: Store<unknown>,
    readonly query: Query,
    keys: SearchedKeys,
  ) {
    const { spans, exclusions, terms } = query;
    const distinct = this.#distinct;
    const isAlone = terms.length === 1;
    const expand = openExpansions(store.dictionary, isAlone);
    const toTarget = (needle: Needle): Target => {
      const expansion = expand(needle);
      const known = distinct.find(
        (target) => target.expansion === expansion && target.needle.accepts === needle.accepts,
      );
      return known ?? distinct[distinct.push(new Target(store, needle, expansion, keys, isAlone)) - 1];
    };
    this.targets = [...spans, ...exclusions].map(({ needles }) => needles.map(toTarget));
  }

  /** Looks each needle up among the words that the dictionary has gained. */
  *update(): Work<void> {
    for (const target of this.#distinct) {
      for (let hasMore = true; hasMore; yield) {
        hasMore = target.expansion.advance();
        this.#link(target);
      }
    }
  }

  /** Makes this the field at hand. */
  enter(field: number): void {
    const { store } = this;
    const firstLinks = this.#firstLinks;
    const links = this.#links;
    const { words, fields } = store;
    this.#field = field;
    for (const target of this.#distinct) target.found = undefined;
    for (let token = fields[field + FIELD_START], end = fields[field + FIELD_END]; token < end; token++) {
      if (firstLinks[words[token]] === 0) continue;
      for (let link = links[firstLinks[words[token]]]; link; link = link.next) {
        const { target, match, start } = link;
        if (start && !mayRunOn(nextOf(store, token), start.nextLetters, start.barred)) continue;
        const found = start ? target.findRun(field, token, start) : target.findInWord(field, token, match);
        if (found && target.found) target.found.push(found);
        else if (found) target.found = [found];
      }
    }
  }

  /** The occurrences of a span in the field at hand. An exclusion has the number that follows those of the spans. */
  find(span: number): readonly Occurrence[] {
    let all = NONE;
    for (const target of this.targets[span]) {
      let own = target.found ?? NONE;
      // An abbreviation across words counts only where the needle has nothing as good.
      const isWorthTrying = target.mayLieAcross && !hasAsGood(own, qualityAcross(target.needle, 0, true));
      const across = isWorthTrying && target.findAcross(this.#field);
      if (across && !hasAsGood(own, across.quality)) own = [...own, across];
      if (own.length > 0) all = all === NONE ? own : all.concat(own);
    }
    return all;
  }

  #link(target: Target): void {
    const { entries } = target.expansion;
    this.#firstLinks = withRoom(this.#firstLinks, this.store.dictionary.size);
    const firstLinks = this.#firstLinks;
    const links = this.#links;
    for (; target.linked < entries.length; target.linked++) {
      const { word, match, start } = entries[target.linked];
      firstLinks[word] = links.push({ target, match, start, next: links[firstLinks[word]] }) - 1;
    }
  }
}
