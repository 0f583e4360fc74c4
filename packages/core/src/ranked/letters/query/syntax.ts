// From a query's text to its terms, still as text.
import { AT_TEXT_END, AT_TEXT_START, CONTIGUOUS, NEGATED } from '../../../kernel/contract/job.js';

export interface WrittenTerm {
  text: string;
  flags: number;
}

export function splitPlain(query: string): WrittenTerm[][] {
  const groups: WrittenTerm[][] = [];
  for (const text of query.match(/\S+/g) ?? []) {
    const term = { text, flags: 0 };
    groups.push([term]);
  }
  return groups;
}

function readOperators(token: string): WrittenTerm {
  let text = token;
  let flags = 0;
  if (text[0] === '!') {
    text = text.slice(1);
    flags = NEGATED | CONTIGUOUS;
  }
  if (text !== '$' && text.endsWith('$')) {
    text = text.slice(0, -1);
    flags |= CONTIGUOUS | AT_TEXT_END;
  }
  // A quote turns exactness round, and as in fzf it cancels a closing `$`.
  if (text[0] === "'") return { text: text.slice(1), flags: flags & NEGATED ? NEGATED : CONTIGUOUS };
  return text[0] === '^' ? { text: text.slice(1), flags: flags | CONTIGUOUS | AT_TEXT_START } : { text, flags };
}

/** An operator with no text yet is left out. A bar with nothing to join is a character like any other. */
export function splitFzf(query: string): WrittenTerm[][] {
  const groups: WrittenTerm[][] = [];
  let joining = false;
  let afterBar = false;
  for (const token of query.match(/(?:\\ |\S)+/g) ?? []) {
    afterBar = token === '|' && groups.length > 0 && !afterBar;
    if (afterBar) {
      joining = true;
      continue;
    }
    const term = readOperators(token.replaceAll('\\ ', ' '));
    if (term.text === '') continue;
    if (joining) groups[groups.length - 1].push(term);
    else groups.push([term]);
    joining = false;
  }
  return groups;
}
