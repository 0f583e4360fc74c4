// All that one search by words needs of its query and its list.
import { withRoom } from '../../../arrays/growth.js';
import type { Work } from '../../../calls/slices.js';
import type { Request } from '../../api/way.js';
import type { Shelf } from '../list/list.js';
import { FOLDER, KEY_SHIFT, RESPELT, type Store } from '../list/store.js';
import { looksLikeInitials, Meanings } from '../match/meanings.js';
import { Seeker } from '../match/seeker.js';
import { AS_TYPED, type Probe } from '../query/probe.js';
import type { Query } from '../query/query.js';
import { strengthOf } from '../score.js';

/** The same for two probes of which the dictionary says the same. */
function nameOf(probe: Probe, isInside: boolean): string {
  const { typed, keepsCase, cuts, needsCuts, needsOtherCuts, isExact, ways, typos, isLast, isSameStem } = probe;
  return [typed, keepsCase, cuts, needsCuts, needsOtherCuts, isExact, ways, typos, isLast, !isSameStem, isInside].join(
    ' ',
  );
}

export class Search {
  readonly store: Store<unknown>;
  /** By span, one for each of its probes. */
  readonly seekers: Seeker[][];
  readonly excluders: Seeker[];
  /** By a field's role. It is 0 for a key that is not searched. */
  readonly strengths: number[] = [];
  /** By term. Under web syntax they are not known until the holders of each have been counted. */
  readonly weights: number[];
  readonly weighsRarity: boolean;
  /** By span: what the quality of a doubtful match is multiplied by. It is less where the list has the word as typed. */
  readonly doubts: number[];
  readonly allSeekers: Seeker[];
  /** By word: the start of a chain through `links`, of the seekers that have a verdict on it, or 0. */
  sought = new Int32Array(0);
  /** A link is the number of a seeker and the next link. */
  readonly links = [0, 0];
  /** How many of each seeker's words are in `sought`. */
  private readonly noted: number[];

  constructor(
    readonly shelf: Shelf<unknown>,
    readonly query: Query,
    readonly request: Request<never>,
    /** Whether it looks only for words as typed, and outside folders. */
    readonly isStrict = false,
  ) {
    const { keys, settings } = request;
    const { store } = shelf;
    const isAlone = query.terms.length === 1;
    const isAnywhere = keys.some((key) => key?.matching === 'substring');
    const known = shelf.meanings;
    if (!isStrict) shelf.meanings = new Map();
    const toSeeker = (given: Probe): Seeker => {
      const probe = isStrict ? { ...given, ways: given.ways & AS_TYPED, typos: 0, isSameStem: undefined } : given;
      const isInside = isAnywhere || isAlone;
      const name = nameOf(probe, isInside);
      const meanings = shelf.meanings.get(name) ?? known.get(name) ?? new Meanings(store.dictionary, probe, isInside);
      shelf.meanings.set(name, meanings);
      return new Seeker(store, probe, meanings, keys, isAlone);
    };
    this.store = store;
    this.seekers = query.spans.map(({ probes }) => probes.map(toSeeker));
    this.excluders = query.exclusions.map(({ probe }) => toSeeker(probe));
    this.weights = query.terms.map(({ weight }) => weight);
    this.weighsRarity = settings.syntax === 'web';
    this.doubts = query.spans.map(() => 1);
    this.allSeekers = [...this.seekers.flat(), ...this.excluders];
    this.noted = this.allSeekers.map(() => 0);
    for (let role = 0; role < keys.length << KEY_SHIFT; role++) {
      const key = keys[role >> KEY_SHIFT];
      this.strengths.push(key ? strengthOf(key.timesLighter, (role & FOLDER) !== 0, (role & RESPELT) !== 0) : 0);
    }
  }

  /** Among several words, one that the list has as it is was not meant as initials, unless it was typed in capitals. */
  looksAcross(span: number, { acrossTrust, probe }: Seeker): boolean {
    return acrossTrust > 0 && (this.doubts[span] === 1 || this.query.words.length === 1 || looksLikeInitials(probe));
  }

  /** Looks each probe up among the words that the dictionary has gained. */
  *lookUp(): Work<void> {
    const { size } = this.store.dictionary;
    if (size > this.sought.length) this.sought = withRoom(this.sought, size);
    for (let number = 0; number < this.allSeekers.length; number++, yield) {
      this.allSeekers[number].meanings.update();
      this.link(number);
    }
  }

  private link(number: number): void {
    const { sought, links } = this;
    const { words } = this.allSeekers[number].meanings;
    // Most words are sought by one seeker only, and those share a link.
    const alone = links.push(number, 0) - 2;
    // The dictionary may have grown during a pause, but by no word that this search has a token of.
    for (let at = this.noted[number]; at < words.length; at++) {
      const word = words[at];
      if (word < sought.length) sought[word] = sought[word] === 0 ? alone : links.push(number, sought[word]) - 2;
    }
    this.noted[number] = words.length;
  }
}
