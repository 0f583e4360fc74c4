import { createCombobox } from './combobox.js';
import { type Ask, startLibrary } from './library.js';
import { LISTS, type List, readOwnList } from './lists.js';
import { PEERS } from './peers.js';
import { createRow, showBeside } from './rows.js';
import { fillForm, readSettings, toQueryString, writeCode } from './settings.js';
import type { Answer } from './worker.js';

const element = <T extends HTMLElement>(id: string): T => document.getElementById(id) as T;
const input = element<HTMLInputElement>('query');
const form = element<HTMLFormElement>('settings');
const pasted = element<HTMLTextAreaElement>('own');
const chosen = (name: string): unknown => new FormData(form).get(name);

const showRows = createCombobox(input, element('hits'), (row) => {
  element('chosen').textContent = `↵ ${row.querySelector('span')?.textContent}`;
});
const cards = new Map(['subseq', ...Object.keys(PEERS)].map((library) => [library, document.createElement('section')]));
element('peers').append(...cards.values());

let list: List | undefined;
let listsAsked = 0;
let peers: Ask[] | undefined;

function showOwn(answer: Answer): void {
  const found = 'error' in answer ? undefined : answer;
  const hits = found?.own?.hits ?? [];
  showRows(hits.map((hit) => createRow(hit, list?.keys, input.value.trim() !== '')));
  showBeside(cards.get('subseq') as HTMLElement, 'subseq', answer);
  element('empty').hidden = hits.length > 0;
  element('empty').textContent = 'error' in answer ? answer.error : 'Nothing in the list fits.';
  element('status').textContent = found?.own
    ? `${found.own.count.toLocaleString()} of ${found.own.size.toLocaleString()} · ${found.milliseconds.toFixed(1)} ms`
    : '';
  if (found?.own) element('backend').textContent = `Running on ${found.own.backend}.`;
}

const askOwn = startLibrary('subseq', (answer) => list && showOwn(answer));

function startPeer(library: string): Ask {
  const show = (answer?: Answer): void => showBeside(cards.get(library) as HTMLElement, library, answer);
  show();
  return startLibrary(library, show);
}

function search(): void {
  const isComparing = chosen('compare') !== null;
  element('peers').hidden = !isComparing;
  element('copy').textContent = 'Copy';
  history.replaceState(null, '', `${location.pathname}?${toQueryString(form)}`.replace(/\?$/, ''));
  if (!list) return;
  const settings = readSettings(form, list);
  element('code').textContent = writeCode(settings, input.value);
  if (isComparing) peers ??= Object.keys(PEERS).map(startPeer);
  for (const ask of [askOwn, ...((isComparing && peers) || [])]) ask(input.value, list, settings);
}

async function chooseList(ownText = pasted.value): Promise<void> {
  const name = String(chosen('list'));
  const turn = ++listsAsked;
  pasted.hidden = name !== 'own';
  list = undefined;
  try {
    const loaded = name === 'own' ? readOwnList(ownText) : await LISTS[name]();
    if (turn !== listsAsked) return;
    list = loaded;
    input.placeholder = loaded.hint;
  } catch (error) {
    showOwn({ error: (error as Error).message });
  }
  search();
}

async function readText(file: File): Promise<string> {
  const bytes = new Uint8Array(await file.arrayBuffer());
  return new TextDecoder({ 255: 'utf-16le', 254: 'utf-16be' }[bytes[0]] ?? 'utf-8').decode(bytes);
}

form.addEventListener('submit', (event) => event.preventDefault());
form.addEventListener(
  'input',
  ({ target }) => (target === pasted || (target as HTMLInputElement).name === 'list' ? chooseList() : search()),
  true,
);
element('copy').addEventListener('click', async () => {
  await navigator.clipboard.writeText(element('code').textContent ?? '');
  element('copy').textContent = 'Copied';
});
addEventListener('dragover', (event) => event.preventDefault());
addEventListener('drop', async (event) => {
  const file = event.dataTransfer?.files[0];
  if (!file) return;
  event.preventDefault();
  fillForm(form, new URLSearchParams({ list: 'own' }));
  chooseList(await readText(file));
});

fillForm(form, new URLSearchParams(location.search));
input.focus();
chooseList();
