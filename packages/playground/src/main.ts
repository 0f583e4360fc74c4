import type { FinderOptions, SearchOptions } from 'subseq';
import { createCombobox } from './combobox.js';
import type { Answer, Request } from './worker.js';

const element = <T extends HTMLElement>(id: string): T => document.getElementById(id) as T;
const input = element<HTMLInputElement>('query');
const form = element<HTMLFormElement>('options');
const pasted = element<HTMLTextAreaElement>('list');
const empty = element('empty');

const worker = new Worker(new URL('./worker.ts', import.meta.url), { type: 'module' });
const show = createCombobox(input, element('hits'), (hit) => {
  element('chosen').textContent = `↵ ${hit.text}`;
});
let latest = 0;
let list = '';

function search(): void {
  const { typos, syntax } = Object.fromEntries(new FormData(form));
  const allowed = /\d/.test(String(typos)) ? Number(typos) : typos || undefined;
  const options = { limit: 50, syntax, typos: allowed } as SearchOptions<string>;
  worker.postMessage({ id: ++latest, query: input.value, options } satisfies Request);
}

function useList(text: string): void {
  const chosen = new FormData(form);
  const { typos, syntax, spelling, keyboard, ...options } = Object.fromEntries(chosen);
  const spellings = [...chosen.getAll('spelling'), keyboard].filter(Boolean) as string[];
  list = text;
  worker.postMessage({ list, options: options as FinderOptions<string>, spellings } satisfies Request);
  search();
}

/** Uses the visitor's list, or the cities if it is blank. */
async function chooseList(): Promise<void> {
  const { default: cities } = await import('virtual:cities');
  useList(pasted.value.trim() ? pasted.value : cities);
}

async function readText(file: File): Promise<string> {
  const bytes = new Uint8Array(await file.arrayBuffer());
  return new TextDecoder({ 255: 'utf-16le', 254: 'utf-16be' }[bytes[0]] ?? 'utf-8').decode(bytes);
}

worker.addEventListener('message', ({ data: answer }: MessageEvent<Answer>) => {
  if (answer.id !== latest) return;
  const failed = 'error' in answer;
  show(failed ? [] : answer.hits);
  empty.hidden = !failed && answer.hits.length > 0;
  empty.textContent = failed ? answer.error : 'Nothing holds those letters in that order. Try fewer, or allow a typo.';
  if (!failed) element('backend').textContent = `Running on ${answer.backend}.`;
  element('status').textContent = failed
    ? ''
    : `${answer.count.toLocaleString()} of ${answer.size.toLocaleString()} · ${answer.milliseconds.toFixed(1)} ms`;
});

input.addEventListener('input', search);
form.addEventListener('change', ({ target }) =>
  ['typos', 'syntax'].includes((target as HTMLSelectElement).name) ? search() : useList(list),
);
pasted.addEventListener('input', chooseList);
addEventListener('dragover', (event) => event.preventDefault());
addEventListener('drop', async (event) => {
  const file = event.dataTransfer?.files[0];
  if (!file) return;
  event.preventDefault();
  useList(await readText(file));
});

input.focus();
chooseList();
