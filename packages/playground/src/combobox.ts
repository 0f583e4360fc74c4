/** The ARIA combobox pattern: focus stays in the input, which names the active option. Returns a way to show options. */
export function createCombobox(
  input: HTMLInputElement,
  listbox: HTMLElement,
  choose: (option: HTMLElement) => void,
): (options: HTMLElement[]) => void {
  let hits: HTMLElement[] = [];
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
    for (const [at, option] of hits.entries())
      Object.assign(option, { id: `hit-${at}`, role: 'option', ariaSelected: 'false' });
    listbox.replaceChildren(...hits);
    listbox.scrollTop = 0;
    activate(0);
  };
}
