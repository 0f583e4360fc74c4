// The lines under the box, which say what can be typed in the list at hand.
import { element } from './dom.js';
import type { List } from './lists.js';

const MOST_KEYS = 12;

function tryOut(queries: string[] = []): string {
  return queries.length > 0 ? `Try ${queries.map((query) => `‘${query}’`).join(', ')}.` : '';
}

export function showHints(list: List | undefined, isByWords: boolean): void {
  const keys = list?.keys?.map((key) => key.name) ?? [];
  element('hint').textContent = tryOut(list?.hints?.[isByWords ? 'words' : 'letters']);
  element('operators').hidden = !isByWords;
  element('key-hint').hidden = keys.length === 0;
  element('key-names').textContent = [...keys.slice(0, MOST_KEYS), ...(keys.length > MOST_KEYS ? ['…'] : [])].join(
    ', ',
  );
  element('examples').textContent = tryOut(list?.hints?.operators);
}
