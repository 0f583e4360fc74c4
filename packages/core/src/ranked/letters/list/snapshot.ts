import { indexAt } from '../../items/entries.js';
import { findSlot, isRemoved, type ListSegment } from './segments.js';

/** The list at one moment: its segments, and then, if there are any, segments of updated items. Each run is in index order. */
export type Snapshot<T> = [segments: ListSegment<T>[]] | [segments: ListSegment<T>[], patched: ListSegment<T>[]];

/** Visits the items of one of the snapshot's segments, updated ones in their places, while `visit` returns true. */
export function visitItems<T>(
  [, patched]: Snapshot<T>,
  segment: ListSegment<T>,
  visit: (segment: ListSegment<T>, slot: number) => boolean,
): boolean {
  for (let slot = 0; slot < segment.items.length; slot++) {
    if (!isRemoved(segment, slot)) {
      if (!visit(segment, slot)) return false;
      continue;
    }
    for (const other of patched ?? []) {
      const place = findSlot(other, indexAt(segment, slot));
      if (place >= 0 && !visit(other, place)) return false;
    }
  }
  return true;
}
