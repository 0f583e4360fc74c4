export const element = <T extends HTMLElement>(id: string): T => document.getElementById(id) as T;

/** Strings go in as text nodes, so no item can become markup. */
export function create(tag: string, className: string, ...children: (Node | string)[]): HTMLElement {
  const created = Object.assign(document.createElement(tag), className && { className });
  created.append(...children);
  return created;
}
