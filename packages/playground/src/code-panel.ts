// The code for the search at hand, and the button that copies it.
import { element } from './dom.js';

const panel = element('code');
const button = element<HTMLButtonElement>('copy');

export function showCode(code: string): void {
  panel.textContent = code;
  button.textContent = 'Copy';
  button.disabled = code === '';
}

button.addEventListener('click', async () => {
  try {
    await navigator.clipboard.writeText(panel.textContent ?? '');
    button.textContent = 'Copied';
  } catch {
    // There is no clipboard over plain HTTP, and a browser may refuse it anywhere.
    getSelection()?.selectAllChildren(panel);
    button.textContent = 'Not copied: use the selection';
  }
});
