export interface Combobox {
  /** Says that the options are for an earlier query. The keys that are pressed until the next `show` are meant for its. */
  wait(): void;
  show(options: HTMLElement[]): void;
}

const STEPS: Record<string, number> = { ArrowDown: 1, ArrowUp: -1 };
const KEYS = ['Enter', 'Escape', ...Object.keys(STEPS)];

/** The ARIA combobox pattern: focus stays in the input, which names the active option. */
export function createCombobox(
  input: HTMLInputElement,
  listbox: HTMLElement,
  choose: (option: HTMLElement) => void,
  dismiss: () => void,
): Combobox {
  let hits: HTMLElement[] = [];
  let active = 0;
  let isWaiting = false;
  let heldKeys: string[] = [];

  function activate(index: number, open = hits.length > 0): void {
    hits[active]?.setAttribute('aria-selected', 'false');
    active = index;
    listbox.hidden = !open;
    input.ariaExpanded = String(open);
    input.removeAttribute('aria-activedescendant');
    if (!open) return;
    hits[active].ariaSelected = 'true';
    input.setAttribute('aria-activedescendant', hits[active].id);
  }

  function press(key: string): void {
    if (key === 'Escape') {
      activate(0, false);
      dismiss();
    } else if (key === 'Enter') {
      if (!listbox.hidden) choose(hits[active]);
    } else if (hits.length > 0) {
      activate(listbox.hidden ? active : (active + hits.length + STEPS[key]) % hits.length);
      hits[active].scrollIntoView({ block: 'nearest' });
    }
  }

  input.addEventListener('input', () => {
    heldKeys = [];
  });

  input.addEventListener('keydown', (event) => {
    const { key } = event;
    if (event.isComposing || !KEYS.includes(key)) return;
    if (key in STEPS) event.preventDefault();
    // Escape acts at once, and takes back the keys before it.
    if (isWaiting) heldKeys = key === 'Escape' ? [key] : [...heldKeys, key];
    if (!isWaiting || key === 'Escape') press(key);
  });

  listbox.addEventListener('click', ({ target }) => {
    const index = hits.findIndex((option) => option.contains(target as Node));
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
      isWaiting = false;
      for (const key of heldKeys.splice(0)) press(key);
    },
  };
}
