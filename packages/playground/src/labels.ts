// One line for each item, for the cards that compare libraries. No two items of a list get the same.
import { textAt, titleKeyOf } from './fields.js';
import type { Item, List } from './lists.js';

const LONGEST_PART = 80;
const MOST_PARTS = 4;

export const NO_TEXT = '(no text)';

/** The title and the note. When it `isFull`, other keys follow. */
function describe(item: Item, list: List, isFull: boolean): string {
  const keys = [titleKeyOf(item, list), list.shown?.note, ...(isFull ? (list.keys ?? []).map((key) => key.name) : [])];
  const texts = typeof item === 'string' ? [item] : keys.map((key) => (key === undefined ? '' : textAt(item, key)));
  const parts = [...new Set(texts.map((text) => text.replace(/\s+/g, ' ').trim()))].filter(Boolean);
  return parts.slice(0, MOST_PARTS).map(shorten).join(' · ') || NO_TEXT;
}

/** Paths differ at their ends, so the middle goes. */
function shorten(text: string): string {
  if (text.length <= LONGEST_PART) return text;
  const [start, end] = [text.slice(0, LONGEST_PART / 2), text.slice(-LONGEST_PART / 2)];
  return `${start.replace(/[\ud800-\udbff]$/, '')}…${end.replace(/^[\udc00-\udfff]/, '')}`;
}

/** Makes the labels that several items share more exact. */
function refine(labels: string[], exact: (at: number) => string): string[] {
  const counts = new Map<string, number>();
  for (const label of labels) counts.set(label, (counts.get(label) ?? 0) + 1);
  return labels.map((label, at) => (counts.get(label) === 1 ? label : exact(at)));
}

function listLabels(list: List): string[] {
  const brief = list.items.map((item) => describe(item, list, false));
  const full = refine(brief, (at) => describe(list.items[at], list, true));
  return refine(full, (at) => `${full[at]} (item ${at + 1})`);
}

const known = new WeakMap<List, string[]>();

/** By index. */
export function labelsOf(list: List): string[] {
  if (!known.has(list)) known.set(list, listLabels(list));
  return known.get(list) as string[];
}
