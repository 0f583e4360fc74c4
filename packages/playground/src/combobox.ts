import { type Hit, highlight } from 'subseq';

/** Text goes in as text nodes, so no item can become markup. */
function createOption(hit: Hit<string>, scored: boolean): HTMLElement {
  const option = Object.assign(document.createElement('div'), {
    id: `hit-${hit.index}`,
    role: 'option',
    ariaSelected: 'false',
  });
  const label = document.createElement('span');
  for (const { text, matched } of highlight(hit)) {
    label.append(matched ? Object.assign(document.createElement('mark'), { textContent: text }) : text);
  }
  option.append(
    label,
    Object.assign(document.createElement('small'), {
      textContent: scored ? (Math.floor(hit.score * 1000) / 1000).toFixed(3) : '',
    }),
  );
  return option;
}

/** The ARIA combobox pattern: focus stays in the input, which names the active option. Returns a way to show hits. */
export function createCombobox(
  input: HTMLInputElement,
  listbox: HTMLElement,
  choose: (hit: Hit<string>) => void,
): (hits: Hit<string>[]) => void {
  let hits: Hit<string>[] = [];
  let active = 0;

  function activate(index: number, open = hits.length > 0): void {
    listbox.children[active]?.setAttribute('aria-selected', 'false');
    active = index;
    listbox.hidden = !open;
    input.ariaExpanded = String(open);
    input.removeAttribute('aria-activedescendant');
    if (!open) return;
    const option = listbox.children[active];
    option.ariaSelected = 'true';
    input.setAttribute('aria-activedescendant', option.id);
  }

  input.addEventListener('keydown', (event) => {
    if (event.isComposing || hits.length === 0) return;
    if (event.key === 'ArrowDown' || event.key === 'ArrowUp') {
      event.preventDefault();
      activate(listbox.hidden ? active : (active + hits.length + (event.key === 'ArrowDown' ? 1 : -1)) % hits.length);
      listbox.children[active].scrollIntoView({ block: 'nearest' });
    } else if (event.key === 'Enter' && !listbox.hidden) choose(hits[active]);
    else if (event.key === 'Escape') activate(0, false);
  });

  listbox.addEventListener('click', ({ target }) => {
    const index = [...listbox.children].findIndex((option) => option.contains(target as Node));
    if (index < 0) return;
    activate(index);
    choose(hits[index]);
    input.focus();
  });

  return (found) => {
    hits = found;
    listbox.replaceChildren(...hits.map((hit) => createOption(hit, input.value.trim() !== '')));
    listbox.scrollTop = 0;
    activate(0);
  };
}
