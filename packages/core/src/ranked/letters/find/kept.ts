// The best hits that `minScore: 'auto'` keeps. Whether one is kept depends on the better ones, so they are judged in order
// of rank. If too few are kept, the kernel is asked again, for more.
import type { Work } from '../../../calls/slices.js';
import { CLASSES, DIGIT } from '../../../kernel/contract/cells.js';
import { LEFT_OUT, MATCHING_BITS, WORDS } from '../../../kernel/contract/job.js';
import { Judge, openCutoff } from '../cutoff/cutoff.js';
import { AS_TYPED, LOOSE, MISSPELT, SCATTERED } from '../cutoff/standing.js';
import type { ListSegment } from '../list/segments.js';
import { type Finding, findBest } from './best.js';
import { type ItemTest, keepAccepted } from './matches.js';
import type { Search } from './search.js';

const JUDGED_PER_PAUSE = 256;
/** How many hits are asked for at first if there is no small limit, and how many times as many each next time. */
const MOST_AT_FIRST = 128;
const GROWTH = 8;
/**
 * In hits times cells of the query. If so many of the best are all scatter, most likely the rest are too, and to judge
 * every match is far quicker than to rank it.
 */
const MOST_RANKED_IN_VAIN = 1500;

/** A search that matches every item in which the terms stand as typed, and few others. */
function toStrictSearch<T>(search: Search<T>): Search<T> {
  const passes = search.passes
    .filter(({ band }) => band === 0)
    .map((pass) => ({ ...pass, reading: { ...pass.reading, typos: 0 } }));
  // A number may start after its leading zeros, which the kernel takes to be inside a word.
  const hasNumber = passes.some(({ reading }) =>
    reading.groups.flat().some(({ needed }) => CLASSES[needed.shapes[0]] === DIGIT),
  );
  const roles = search.roles.map((rule) => (rule === LEFT_OUT || hasNumber ? rule : (rule & ~MATCHING_BITS) | WORDS));
  return { ...search, passes, roles };
}

export function* findKept<T>(search: Search<T>, wanted: number, traced: boolean): Work<Finding<ListSegment<T>>[]> {
  const { where } = search.settings;
  const judge = new Judge(search.query, search.roles, search.rules);
  const cutoff = openCutoff();
  const kept: Finding<ListSegment<T>>[] = [];
  let isExhausted = false;
  let isAllScatter = true;

  const stands: ItemTest<T> = ({ entries }, slot) => judge.standingOf(entries[slot]) !== SCATTERED;

  /** Goes through the hits of these segments until there are enough, or none within `worstRank`. Returns those that it judged. */
  function* judgeBest(
    runs: ListSegment<T>[][],
    first: number,
    worstRank: () => number,
  ): Work<Finding<ListSegment<T>>[]> {
    for (let asked = first, judged = 0; ; asked *= GROWTH) {
      const isFirst = runs === search.snapshot && judged === 0;
      const ceiling = worstRank();
      const findings = yield* findBest(search, runs, asked, traced && isFirst, ceiling);
      for (; judged < findings.length && kept.length < wanted; judged++) {
        const finding = findings[judged];
        const worst = [MISSPELT, LOOSE, AS_TYPED].find((standing) => finding.rank <= cutoff.worstKept(standing));
        const standing = judge.standingOf(finding.segment.entries[finding.slot], worst);
        isAllScatter &&= standing === SCATTERED;
        if (finding.rank <= cutoff.worstKept(standing) && (!where || where(finding.segment.items[finding.slot]))) {
          cutoff.note(standing, finding.rank);
          kept.push(finding);
        } else finding.source.traces = [];
        if (judged % JUDGED_PER_PAUSE === JUDGED_PER_PAUSE - 1) yield;
      }
      isExhausted = findings.length < asked && ceiling === Infinity;
      if (kept.length === wanted || findings.length < asked || findings[asked - 1].rank > worstRank()) return findings;
      if (isAllScatter && asked * search.query.size >= MOST_RANKED_IN_VAIN)
        return yield* judgeBest(yield* keepAccepted(search, stands, findings), first, worstRank);
    }
  }

  const judged = yield* judgeBest(search.snapshot, Math.min(wanted, MOST_AT_FIRST), () => cutoff.worstKept(LOOSE));
  if (kept.length === wanted || isExhausted) return kept;
  // From here on only a hit that stands as typed is kept, however dear it is.
  const rest = yield* keepAccepted(toStrictSearch(search), undefined, judged);
  yield* judgeBest(rest, wanted - kept.length, () => Infinity);
  return kept;
}
