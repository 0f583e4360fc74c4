export interface Combobox {
  /** Says that the options are for an earlier query. Until the next `show`, Enter waits. */
  wait(): void;
  show(options: HTMLElement[]): void;
}

/** The ARIA combobox pattern: focus stays in the input, which names the active option. */
export function createCombobox(
  input: HTMLInputElement,
  listbox: HTMLElement,
  choose: (option: HTMLElement) => void,
): Combobox {
  let hits: HTMLElement[] = [];
  let active = 0;
  let isWaiting = false;
  let isEnterHeld = false;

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

  input.addEventListener('input', () => {
    isEnterHeld = false;
  });

  input.addEventListener('keydown', (event) => {
    if (event.isComposing) return;
    if (isWaiting && (event.key === 'Enter' || event.key === 'Escape')) isEnterHeld = event.key === 'Enter';
    if (hits.length === 0) return;
    if (event.key === 'ArrowDown' || event.key === 'ArrowUp') {
      event.preventDefault();
      activate(listbox.hidden ? active : (active + hits.length + (event.key === 'ArrowDown' ? 1 : -1)) % hits.length);
      listbox.children[active].scrollIntoView({ block: 'nearest' });
    } else if (event.key === 'Enter' && !listbox.hidden && !isWaiting) choose(hits[active]);
    else if (event.key === 'Escape') activate(0, false);
  });

  listbox.addEventListener('click', ({ target }) => {
    const index = [...listbox.children].findIndex((option) => option.contains(target as Node));
    if (index < 0) return;
    activate(index);
    choose(hits[index]);
    input.focus();
  });

  return {
    wait() {
      isWaiting = true;
      listbox.ariaBusy = 'true';
    },
    show(found) {
      hits = found;
      for (const [at, option] of hits.entries())
        Object.assign(option, { id: `hit-${at}`, role: 'option', ariaSelected: 'false' });
      listbox.replaceChildren(...hits);
      listbox.scrollTop = 0;
      listbox.ariaBusy = 'false';
      activate(0);
      if (isEnterHeld && hits.length > 0) choose(hits[0]);
      isWaiting = isEnterHeld = false;
    },
  };
}
