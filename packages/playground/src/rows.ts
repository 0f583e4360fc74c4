// What is shown of a hit, and of a library's answer. Text goes in as text nodes, so no item can become markup.
import { type Hit, highlight, type Marked } from 'subseq';
import { labelOf } from './label.js';
import type { Item, List } from './lists.js';
import type { Answer } from './worker.js';

const SHOWN_BESIDE = 5;

function create(tag: string, className: string, ...children: (Node | string)[]): HTMLElement {
  const element = Object.assign(document.createElement(tag), className && { className });
  element.append(...children);
  return element;
}

function mark(found: Marked): (Node | string)[] {
  return highlight(found).map(({ text, matched }) => (matched ? create('mark', '', text) : text));
}

export function createRow(hit: Hit<Item>, keys: List['keys'], scored: boolean): HTMLElement {
  const { item, fields, missing = [] } = hit;
  const title = fields ? fields.find(({ key, at }) => key === keys?.[0].name && at === undefined) : hit;
  const notes = (fields ?? [])
    .filter((field) => field !== title)
    .slice(0, 3)
    .map((field) => create('em', '', ...mark(field)));
  if (missing.length > 0) notes.push(create('em', 'missing', 'Missing: ', create('s', '', missing.join(' '))));
  const icon = typeof item === 'object' && typeof item.emoji === 'string' ? `${item.emoji} ` : '';
  const label = create('span', '', ...mark(title ?? { text: labelOf(item, keys), ranges: [] }));
  const score = create('small', '', scored ? (Math.floor(hit.score * 1000) / 1000).toFixed(3) : '');
  return create('div', '', create('p', '', icon, label, ...notes), score);
}

export function showBeside(card: HTMLElement, library: string, answer?: Answer): void {
  const found = answer && 'labels' in answer ? answer : undefined;
  const rows = (found?.labels ?? []).slice(0, SHOWN_BESIDE).map((label) => create('li', '', label));
  const note = !answer ? 'Loading…' : 'error' in answer ? answer.error : 'No hits';
  card.ariaLabel = library;
  card.replaceChildren(
    create('h2', '', library, create('small', '', found ? `${found.milliseconds.toFixed(1)} ms` : '')),
    rows.length > 0 ? create('ol', '', ...rows) : create('p', '', note),
  );
}
