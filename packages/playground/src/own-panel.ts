// The controls for a visitor's own list: the text box, the file that stands in for it, and the choice of title.
import { element } from './dom.js';
import type { List } from './lists.js';
import { decode, readOwnList } from './own-list.js';

/** Typing and pasting can fire an event for every line, so the text is read once they pause. */
const PAUSE_MILLISECONDS = 100;
/** Chromium can take many seconds to paste this much into a page like this one, but sets the same text at once. */
const LONG_PASTE = 20_000;

const pasted = element<HTMLTextAreaElement>('own');
const picker = element<HTMLInputElement>('picker');
const titles = element<HTMLSelectElement>('title');

let file: { name: string; text: Promise<string> } | undefined;
let chosenTitle: string | undefined;

/** Calls `onChange` whenever `loadOwnList` would give another list. */
export function watchOwnList(onChange: () => void): void {
  let isPausing = false;

  function useFile(chosen: File | undefined): void {
    file = chosen && {
      name: chosen.name,
      text: chosen.arrayBuffer().then((bytes) => decode(new Uint8Array(bytes), chosen.name)),
    };
    picker.value = '';
    pasted.hidden = file !== undefined;
    element('file').hidden = !file;
    element('file-name').textContent = file?.name ?? '';
    onChange();
  }

  function readSoon(): void {
    if (isPausing) return;
    isPausing = true;
    setTimeout(() => {
      isPausing = false;
      onChange();
    }, PAUSE_MILLISECONDS);
  }

  pasted.addEventListener('input', readSoon);
  pasted.addEventListener('paste', (event) => {
    const text = event.clipboardData?.getData('text/plain') ?? '';
    if (text.length < LONG_PASTE) return;
    event.preventDefault();
    pasted.setRangeText(text, pasted.selectionStart, pasted.selectionEnd, 'end');
    readSoon();
  });
  titles.addEventListener('change', () => {
    chosenTitle = titles.value;
    onChange();
  });
  picker.addEventListener('change', () => picker.files?.[0] && useFile(picker.files[0]));
  element('remove').addEventListener('click', () => {
    useFile(undefined);
    pasted.focus();
  });
  addEventListener('dragover', (event) => event.preventDefault());
  addEventListener('drop', (event) => {
    const dropped = event.dataTransfer?.files[0];
    if (!dropped) return;
    event.preventDefault();
    element<HTMLInputElement>('use-own').checked = true;
    useFile(dropped);
  });
}

function showKeys(keys: string[], title = '', source = ''): void {
  element('shape').hidden = keys.length === 0 && !source;
  element('keys').textContent = [source && `Items of “${source}”.`, keys.length > 0 && `Keys: ${keys.join(', ')}.`]
    .filter(Boolean)
    .join(' ');
  element('title-label').hidden = keys.length === 0;
  titles.replaceChildren(...keys.map((key) => new Option(key, key, false, key === title)));
}

export async function loadOwnList(signal: AbortSignal): Promise<List> {
  if (file) showKeys([]);
  const text = await (file?.text ?? pasted.value);
  signal.throwIfAborted();
  showKeys([]);
  const { source, ...list } = readOwnList(text);
  const keys = list.keys?.map((key) => key.name) ?? [];
  if (chosenTitle !== undefined && keys.includes(chosenTitle)) list.title = chosenTitle;
  showKeys(keys, list.title, source);
  return list;
}
