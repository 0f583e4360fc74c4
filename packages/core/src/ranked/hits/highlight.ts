import { checkOptions, checkString, refuse } from '../../calls/arguments.js';

export interface Marked {
  readonly text: string;
  readonly ranges: readonly (readonly [start: number, end: number])[];
}

export interface HighlightPart {
  text: string;
  matched: boolean;
}

/**
 * Cuts a hit's text into the parts that matched and those between them.
 *
 * @example
 * highlight({ text: 'FooBar', ranges: [[3, 6]] }); // [{ text: 'Foo', matched: false }, { text: 'Bar', matched: true }]
 */
export function highlight(found: Marked): HighlightPart[] {
  if (typeof found !== 'object' || !found) refuse('found', 'an object with text and ranges', found);
  const { text, ranges } = found;
  checkString('found.text', text);
  if (!Array.isArray(ranges)) refuse('found.ranges', 'an array', ranges);
  const parts: HighlightPart[] = [];
  let at = 0;
  for (const range of ranges) {
    if (!Array.isArray(range)) refuse('each of found.ranges', 'an array of start and end', range);
    const [start, end] = range;
    if (!(Number.isInteger(start) && Number.isInteger(end) && at <= start && start <= end && end <= text.length)) {
      refuse('each of found.ranges', 'in order and within the text', `[${start}, ${end}]`, true);
    }
    if (start > at) parts.push({ text: text.slice(at, start), matched: false });
    if (end > start) parts.push({ text: text.slice(start, end), matched: true });
    at = end;
  }
  if (at < text.length) parts.push({ text: text.slice(at), matched: false });
  return parts;
}

const ESCAPES: Record<string, string> = { '&': '&amp;', '<': '&lt;', '>': '&gt;', '"': '&quot;', "'": '&#39;' };

// What stands inside these is run, or is not parsed as text, so escaping would not keep it text.
const RAW_ELEMENT = /^(script|style|iframe|noembed|noframes|noscript|plaintext|textarea|title|xmp)$/i;

function checkTag(name: string, value: unknown): void {
  if (typeof value !== 'string' || !/^[a-z][a-z\d-]*$/i.test(value) || RAW_ELEMENT.test(value)) {
    refuse(name, 'a plain element name, such as "mark" or "b"', value, typeof value === 'string');
  }
}

/**
 * A hit's text as HTML, all of it escaped, with the parts that matched in `tag`.
 *
 * @example
 * highlightHtml({ text: 'a<b', ranges: [[2, 3]] }); // 'a&lt;<mark>b</mark>'
 */
export function highlightHtml(found: Marked, options?: { tag?: string | undefined }): string {
  const tag = options?.tag ?? 'mark';
  checkOptions(options, { tag: checkTag });
  checkTag('tag', tag);
  return highlight(found)
    .map(({ text, matched }) => {
      const escaped = text.replace(/[&<>"']/g, (char) => ESCAPES[char]);
      return matched ? `<${tag}>${escaped}</${tag}>` : escaped;
    })
    .join('');
}
