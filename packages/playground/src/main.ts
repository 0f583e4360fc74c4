import { showAddress } from './address.js';
import { showCode } from './code-panel.js';
import { createCombobox } from './combobox.js';
import { element } from './dom.js';
import { showHints } from './hints.js';
import { Library } from './library.js';
import { fetchList, type List } from './lists.js';
import { loadOwnList, watchOwnList } from './own-panel.js';
import { PEERS } from './peers.js';
import { createRow, showBeside } from './rows.js';
import { fillForm, readSettings, toFragment, writeCode } from './settings.js';
import { showSuggestions } from './suggestions.js';
import type { Answer } from './worker.js';

/** subseq reads the first 1,024 characters of a query, which are within so many UTF-16 units. */
const LONGEST_SEARCHED = 2048;

const input = element<HTMLInputElement>('query');
const form = element<HTMLFormElement>('settings');
const chosen = (name: string): unknown => new FormData(form).get(name);

const combobox = createCombobox(
  input,
  element('hits'),
  (row) => {
    element('chosen').textContent = `↵ ${row.querySelector('span')?.textContent}`;
  },
  () => showSuggestions([], input),
);
const cards = new Map(['subseq', ...Object.keys(PEERS)].map((library) => [library, document.createElement('section')]));
element('peers').append(...cards.values());

const showCard = (name: string, answer: Answer | string): void =>
  showBeside(cards.get(name) as HTMLElement, name, answer, list);
const own = new Library('subseq', showOwn);
const peers = Object.keys(PEERS).map((name) => new Library(name, (answer) => showCard(name, answer)));

let list: List | undefined;
let loading = new AbortController();

/** The note shows in place of the rows, if there are none. */
function showRows(rows: HTMLElement[], note: string, status = '', suggestions: string[] = []): void {
  showSuggestions(suggestions, input);
  combobox.show(rows);
  element('empty').hidden = rows.length > 0;
  element('empty').textContent = note;
  element('status').textContent = status;
}

function showOwn(answer: Answer): void {
  if (!element('peers').hidden) showCard('subseq', answer);
  if ('error' in answer) showRows([], answer.error);
  else if (answer.own) {
    const { hits, suggestions, count, size, backend } = answer.own;
    showRows(
      hits.map((hit) => createRow(hit, list as List, input.value.trim() !== '')),
      size > 0 ? 'Nothing in the list fits.' : 'Your list is empty. Paste some items above, or choose a file.',
      `${count.toLocaleString()} of ${size.toLocaleString()} · ${answer.milliseconds.toFixed(1)} ms`,
      suggestions,
    );
    element('backend').textContent = `Ranked ${backend}.`;
  }
}

/** Whatever still shows an earlier answer says that it waits. */
function showWaiting(note: string): void {
  combobox.wait();
  for (const name of cards.keys()) showCard(name, note);
  element('status').textContent = element('empty').textContent = note;
  element('chosen').textContent = '';
}

function search(): void {
  const isComparing = chosen('compare') !== null;
  element('peers').hidden = !isComparing;
  const isByWords = chosen('by') === 'words';
  element<HTMLSelectElement>('syntax').disabled = isByWords;
  element('suggestions').hidden = !isByWords;
  showHints(list, isByWords);
  // `maxlength` stops only what is typed or pasted.
  if (input.value.length > input.maxLength) input.value = input.value.slice(0, input.maxLength);
  showAddress(toFragment(form));
  const query = input.value.trimStart().slice(0, LONGEST_SEARCHED);
  const question = list && { query, list, settings: readSettings(form, list) };
  if (question) showWaiting('Searching…');
  showCode(question ? writeCode(question.settings, query) : '');
  own.ask(question);
  for (const peer of peers) peer.ask(isComparing ? question : undefined);
}

async function chooseList(): Promise<void> {
  const name = String(chosen('list'));
  loading.abort();
  loading = new AbortController();
  const { signal } = loading;
  list = undefined;
  element('own-panel').hidden = name !== 'own';
  element('retry').hidden = true;
  showRows([], '');
  showWaiting('Loading…');
  search();
  try {
    const loaded = await (name === 'own' ? loadOwnList(signal) : fetchList(name, signal));
    if (signal.aborted) return;
    list = loaded;
    search();
  } catch (error) {
    if (signal.aborted) return;
    showRows([], (error as Error).message);
    for (const library of cards.keys()) showCard(library, 'No list');
    element('retry').hidden = name === 'own';
  }
}

function openAddress(): void {
  fillForm(form, new URLSearchParams(location.hash.slice(1)));
  chooseList();
}

form.addEventListener('submit', (event) => event.preventDefault());
form.addEventListener('input', ({ target }) => {
  const { name } = target as HTMLInputElement;
  if (name === 'list') chooseList();
  else if (name) search();
});
element('retry').addEventListener('click', chooseList);
// After Back or a reload, a browser puts the controls as they were once this has run, and fires no event for them.
addEventListener('pageshow', () => {
  const [{ type }] = performance.getEntriesByType('navigation') as PerformanceNavigationTiming[];
  if (type !== 'navigate') setTimeout(chooseList);
});
addEventListener('hashchange', openAddress);
watchOwnList(chooseList);
input.focus();
openAddress();
