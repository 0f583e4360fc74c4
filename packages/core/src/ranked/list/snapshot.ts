import { findSlot, indexAt, isRemoved, type Page } from './pages.js';

/** The list at one moment: its pages, and then, if there are any, pages of updated items. Each run is in index order. */
export type Snapshot<T> = [pages: Page<T>[]] | [pages: Page<T>[], patched: Page<T>[]];

/** Visits the items of one of the snapshot's pages, updated ones in their places, while `visit` returns true. */
export function visitItems<T>(
  [, patched]: Snapshot<T>,
  page: Page<T>,
  visit: (page: Page<T>, slot: number) => boolean,
): boolean {
  for (let slot = 0; slot < page.items.length; slot++) {
    if (!isRemoved(page, slot)) {
      if (!visit(page, slot)) return false;
      continue;
    }
    for (const other of patched ?? []) {
      const place = findSlot(other, indexAt(page, slot));
      if (place >= 0 && !visit(other, place)) return false;
    }
  }
  return true;
}
