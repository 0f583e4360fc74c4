// The best hits that the cutoff keeps. Hits are judged best first, so that each is measured against all better ones.
import type { Work } from '../../../calls/slices.js';
import { isPositive, SEGMENT_ITEMS, WORD_PREFIX } from '../../../kernel/contract/job.js';
import { lengthOf } from '../../items/entries.js';
import { AS_TYPED, LOOSE, MISSPELT, openCutoff } from '../cutoff/cutoff.js';
import { type Docket, Judge, withMatching } from '../cutoff/judge.js';
import { RANKS_PER_BAND } from '../hits/scale.js';
import type { ListSegment } from '../list/segments.js';
import { packOne } from '../once/pack-one.js';
import { type Finding, findBest } from './best.js';
import { keepAccepted, toItemTest } from './matches.js';
import type { Search } from './search.js';

type Found<T> = Finding<ListSegment<T>>;

/** In cells of text times cells of the query. */
const JUDGED_PER_PAUSE = 50_000;
/** How many hits are asked for at first if there is no small limit, and how many times as many each next time. */
const MOST_AT_FIRST = 128;
const GROWTH = 8;

/** A search that matches just the items in which the terms stand as typed. The judge lets `a | !b` stand in any item. */
function toStrictSearch<T>(search: Search<T>): Search<T> {
  const passes = search.passes
    .filter(({ band }) => band === 0)
    .map((pass) => {
      const groups = pass.reading.groups.filter((group) => group.length === 1 || group.every(isPositive));
      return { ...pass, reading: { ...pass.reading, groups, typos: 0 } };
    });
  return { ...search, passes, roles: withMatching(search.roles, WORD_PREFIX) };
}

class Keeper<T> {
  readonly kept: Found<T>[] = [];
  private readonly cutoff = openCutoff();
  private readonly judge: Judge;

  constructor(
    private readonly search: Search<T>,
    private readonly wanted: number,
  ) {
    this.judge = new Judge(search.kernel, search.query, search.roles);
  }

  /** Goes through the hits until there are enough, or none that could be kept for less than standing as typed. */
  *keepClose(traced: boolean): Work<Found<T>[]> {
    const { search, wanted, cutoff } = this;
    const passes = search.passes.map((pass) => ({
      ...pass,
      worstRank: pass.band * RANKS_PER_BAND + this.judge.dearest,
    }));
    for (let asked = Math.min(wanted, MOST_AT_FIRST), judged = 0; ; judged = asked, asked *= GROWTH) {
      const findings = yield* findBest(
        { ...search, passes },
        search.snapshot,
        asked,
        traced && judged === 0,
        cutoff.worstKept(LOOSE),
      );
      yield* this.keep(findings, judged);
      if (this.kept.length === wanted || findings.length < asked || findings[asked - 1].rank > cutoff.worstKept(LOOSE))
        return findings;
    }
  }

  private *keep(findings: Found<T>[], from: number): Work<void> {
    const { search, cutoff, kept } = this;
    const { where } = search.settings;
    for (let first = from; first < findings.length && kept.length < this.wanted; yield) {
      const batch: Found<T>[] = [];
      for (let work = 0; first < findings.length && work < JUDGED_PER_PAUSE; first++) {
        batch.push(findings[first]);
        work += lengthOf(findings[first].segment.entries[findings[first].slot]) * search.query.size;
      }
      const standings = this.judge.standingsOf(this.toDocket(batch));
      for (let at = 0; at < batch.length && kept.length < this.wanted; at++) {
        const { rank, segment, slot, source } = batch[at];
        if (rank <= cutoff.worstKept(standings[at]) && (!where || where(segment.items[slot]))) {
          cutoff.note(standings[at], rank);
          kept.push(batch[at]);
        } else source.traces = [];
      }
    }
  }

  private toDocket(batch: Found<T>[]): Docket<unknown> {
    const segments = [...new Set(batch.map(({ segment }) => segment))];
    return {
      segments,
      places: batch.map(({ segment, slot }) => segments.indexOf(segment) * SEGMENT_ITEMS + slot),
      worst: batch.map(
        ({ rank }) => [MISSPELT, LOOSE].find((standing) => rank <= this.cutoff.worstKept(standing)) ?? AS_TYPED,
      ),
      packOf: (item) => [packOne(batch[item].segment.entries[batch[item].slot], this.search.rules).pack, 0],
    };
  }
}

export function* findKept<T>(search: Search<T>, wanted: number, traced: boolean): Work<Found<T>[]> {
  const keeper = new Keeper(search, wanted);
  const judged = yield* keeper.keepClose(traced);
  // Hits with a counted typo are kept only if none stands as typed.
  const hasTypos = keeper.kept[0]?.rank >= RANKS_PER_BAND;
  const kept = hasTypos ? [] : keeper.kept;
  if (kept.length === wanted) return kept;
  const { where } = search.settings;
  const rest = yield* keepAccepted(toStrictSearch(search), where && toItemTest(where), judged);
  const dear = yield* findBest(search, rest, wanted - kept.length);
  return dear.length > 0 ? kept.concat(dear) : keeper.kept;
}
