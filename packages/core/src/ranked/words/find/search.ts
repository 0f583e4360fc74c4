// All that one search by words needs of its query and its list.
import { withRoom } from '../../../arrays/growth.js';
import type { Work } from '../../../calls/slices.js';
import type { Request } from '../../way.js';
import type { Shelf } from '../list/list.js';
import { FOLDER, KEY_SHIFT, RESPELT, type Store } from '../list/store.js';
import { Meanings } from '../match/meanings.js';
import { Seeker } from '../match/seeker.js';
import type { Probe } from '../query/probe.js';
import type { Query } from '../query/query.js';
import { strengthOf } from '../score.js';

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
  /** By word: 1 if some probe has a verdict on it. */
  sought = new Uint8Array(0);
  /** How many of each seeker's words are in `sought`. */
  private readonly noted = new Map<Seeker, number>();

  constructor(
    readonly shelf: Shelf<unknown>,
    readonly query: Query,
    readonly request: Request<never>,
  ) {
    const { keys, settings } = request;
    const { store, meanings: known } = shelf;
    const isAlone = query.terms.length === 1;
    const isAnywhere = keys.some((key) => key?.matching === 'substring');
    shelf.meanings = new Map();
    const toSeeker = (probe: Probe): Seeker => {
      const isInside = isAnywhere || (isAlone && probe.text.length > 1);
      const { typed, keepsCase, cuts, needsCuts, needsOtherCuts, isExact, ways, typos, isLast, isSameStem } = probe;
      const name = [
        typed,
        keepsCase,
        cuts,
        needsCuts,
        needsOtherCuts,
        isExact,
        ways,
        typos,
        isLast,
        !isSameStem,
        isInside,
      ].join(' ');
      const meanings = shelf.meanings.get(name) ?? known.get(name) ?? new Meanings(store.dictionary, probe, isInside);
      shelf.meanings.set(name, meanings);
      return new Seeker(store, probe, meanings, keys, isAlone);
    };
    this.store = store;
    this.seekers = query.spans.map(({ probes }) => probes.map(toSeeker));
    this.excluders = query.exclusions.map(({ probe }) => toSeeker(probe));
    this.weights = query.terms.map(({ weight }) => weight);
    this.weighsRarity = settings.syntax === 'web';
    for (const seeker of [...this.seekers.flat(), ...this.excluders]) this.noted.set(seeker, 0);
    for (let role = 0; role < keys.length << KEY_SHIFT; role++) {
      const key = keys[role >> KEY_SHIFT];
      this.strengths.push(key ? strengthOf(key.timesLighter, (role & FOLDER) !== 0, (role & RESPELT) !== 0) : 0);
    }
  }

  /** Looks each probe up among the words that the dictionary has gained. */
  *lookUp(): Work<void> {
    const { size } = this.store.dictionary;
    if (size > this.sought.length) this.sought = withRoom(this.sought, size);
    for (const [seeker, noted] of this.noted) {
      const { meanings } = seeker;
      meanings.update();
      const { words } = meanings;
      for (let at = noted; at < words.length; at++) this.sought[words[at]] = 1;
      this.noted.set(seeker, words.length);
      yield;
    }
  }
}
