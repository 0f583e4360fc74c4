// What is shown of a hit, and of a library's answer.
import { type Hit, highlight, type Marked, snippet } from 'subseq/box';
import { create } from './dom.js';
import { textAt, titleKeyOf } from './fields.js';
import { labelsOf, NO_TEXT } from './labels.js';
import type { Item, List } from './lists.js';
import type { Answer } from './worker.js';

const SHOWN_BESIDE = 5;
const MOST_NOTES = 3;
const NOTE_LENGTH = 60;

function mark(found: Marked): (Node | string)[] {
  return highlight(found).map(({ text, matched }) => (matched ? create('mark', '', text) : text));
}

export function createRow(hit: Hit<Item>, list: List, scored: boolean): HTMLElement {
  const { item, fields, missing = [] } = hit;
  const { shown = {} } = list;
  const title = titleKeyOf(item, list);
  const fieldOf = (key: string | undefined): Marked =>
    fields?.find((field) => field.key === key) ?? { text: textAt(item, key), ranges: [] };
  const others = (fields ?? []).filter(({ key }) => ![title, ...Object.values(shown)].includes(key));
  const distinct = [...new Map(others.map((field) => [field.text, field])).values()];
  const notes = [...(shown.note ? [fieldOf(shown.note)] : []), ...distinct.slice(0, MOST_NOTES)].map((field) =>
    create('em', '', ...mark(snippet(field, { length: NOTE_LENGTH }))),
  );
  if (missing.length > 0) notes.push(create('em', 'missing', 'Missing: ', create('s', '', missing.join(' '))));
  if (shown.prose) notes.push(create('q', '', ...mark(snippet(fieldOf(shown.prose)))));
  const icon = shown.icon ? `${textAt(item, shown.icon)} ` : '';
  const named = fields ? fieldOf(title) : hit;
  const label = create('span', '', ...(named.text.trim() ? mark(snippet(named)) : [NO_TEXT]));
  const score = create('small', '', scored ? (Math.floor(hit.score * 1000) / 1000).toFixed(3) : '');
  return create('div', '', create('p', '', icon, label, ...notes), score);
}

/** A string stands in for an answer that is not there. */
export function showBeside(card: HTMLElement, library: string, answer: Answer | string, list: List | undefined): void {
  const found = typeof answer !== 'string' && 'indexes' in answer ? answer : undefined;
  const rows = (found?.indexes ?? []).slice(0, SHOWN_BESIDE).map((at) => create('li', '', labelsOf(list as List)[at]));
  const note = typeof answer === 'string' ? answer : 'error' in answer ? answer.error : 'No hits';
  card.ariaLabel = library;
  card.replaceChildren(
    create('h2', '', library, create('small', '', found ? `${found.milliseconds.toFixed(1)} ms` : '')),
    rows.length > 0 ? create('ol', '', ...rows) : create('p', '', note),
  );
}
