// Other queries to try, as buttons after the box: Tab reaches them, and so does a finger.
import { create, element } from './dom.js';

const strip = element('suggestions');

export function showSuggestions(suggestions: string[], input: HTMLInputElement): void {
  const hadFocus = strip.contains(document.activeElement);
  const buttons = suggestions.map((text) => {
    const button = Object.assign(create('button', 'suggestion', text), { type: 'button' });
    button.addEventListener('click', () => {
      input.value = text;
      input.focus();
      input.dispatchEvent(new Event('input', { bubbles: true }));
    });
    return button;
  });
  strip.replaceChildren(...buttons);
  if (hadFocus) (buttons[0] ?? input).focus();
}
