import { withRoom } from '../arrays/growth.js';
import { checkText } from '../calls/arguments.js';
import { ignoresCase, resolveFolding, type TextOptions } from '../calls/text-options.js';
import { type Folding, IGNORE_CASE } from '../unicode/folding.js';
import type { Unit } from '../unicode/stages.js';
import type { Text } from '../unicode/text.js';
import { needleUnits, readUnits } from '../unicode/units.js';

/** One haystack, ready for many needles. */
export interface TextIndex {
  /** Whether the needle is a subsequence of the haystack. Takes one binary search for each unit of the needle. */
  contains(needle: Text): boolean;
}

/** For each unit, the places where it stands, in order. */
type Occurrences = Map<Unit, Uint32Array>;

function listOccurrences(haystack: Text, folding: Folding): Occurrences {
  const lists = new Map<Unit, { places: Uint32Array; count: number }>();
  let place = 0;
  readUnits(haystack, folding, (unit) => {
    let list = lists.get(unit);
    if (!list) {
      list = { places: new Uint32Array(4), count: 0 };
      lists.set(unit, list);
    } else if (list.count === list.places.length) {
      list.places = withRoom(list.places, list.count + 1);
    }
    list.places[list.count++] = place++;
    return false;
  });
  return new Map(Array.from(lists, ([unit, { places, count }]) => [unit, places.slice(0, count)]));
}

function occurInOrder(units: Unit[], occurrences: Occurrences): boolean {
  let from = 0;
  for (const unit of units) {
    const places = occurrences.get(unit);
    if (!places || places[places.length - 1] < from) return false;
    let low = 0;
    for (let high = places.length - 1; low < high; ) {
      const middle = (low + high) >>> 1;
      if (places[middle] < from) low = middle + 1;
      else high = middle;
    }
    from = places[low] + 1;
  }
  return true;
}

/**
 * Indexes one haystack for many subsequence tests.
 *
 * @example
 * indexText('cartwheel').contains('cwl'); // true
 */
export function indexText(haystack: Text, options?: TextOptions): TextIndex {
  checkText('haystack', haystack);
  const folding = resolveFolding('', options);
  const smart = options?.case === 'smart';
  const usual = listOccurrences(haystack, folding);
  const withCapitals = smart ? listOccurrences(haystack, folding & ~IGNORE_CASE) : usual;
  return {
    contains(needle) {
      checkText('needle', needle);
      return smart && !ignoresCase('smart', needle)
        ? occurInOrder(needleUnits(needle, folding & ~IGNORE_CASE), withCapitals)
        : occurInOrder(needleUnits(needle, folding), usual);
    },
  };
}
