// Reads a visitor's list from a file's bytes or from pasted text.
import { keysOf } from 'subseq/box';
import { textAt } from './label.js';
import type { Item, List } from './lists.js';

/** `source` is the property that held the items, when the JSON was an object around them. */
export type OwnList = List & { source?: string };

const BYTE_ORDER_MARKS: Record<string, string> = { '255,254': 'utf-16le', '254,255': 'utf-16be' };

export function decode(bytes: Uint8Array): string {
  const marked = BYTE_ORDER_MARKS[String(bytes.subarray(0, 2))];
  try {
    return new TextDecoder(marked ?? 'utf-8', { fatal: !marked }).decode(bytes);
  } catch {
    // What is not UTF-8 most often comes from a spreadsheet on Windows.
    return new TextDecoder('windows-1252').decode(bytes);
  }
}

const isText = (value: unknown): boolean => Object(value) !== value;
const toLines = (text: string): string[] => text.split(/[\r\n]+/).filter((line) => line.trim());

/** One JSON value, or one object a line; `undefined` for other text. */
function readJson(text: string): unknown {
  try {
    return JSON.parse(text);
  } catch (error) {
    // A line of a log may start with a bracket too.
    if (!/^\s*(\[\s*[{"]|\{\s*")/.test(text)) return undefined;
    try {
      return toLines(text).map((line) => JSON.parse(line));
    } catch {
      throw new Error(`This looks like JSON, but is not: ${(error as Error).message}`);
    }
  }
}

/** The arrays in a JSON object, at any depth but not inside one another, each with its path. */
function listArrays(value: unknown, path: string[] = []): [string, unknown[]][] {
  if (Array.isArray(value)) return [[path.join('.'), value]];
  return isText(value)
    ? []
    : Object.entries(value as object).flatMap(([name, each]) => listArrays(each, [...path, name]));
}

/** A key that is named like a title, or else one that holds letters and is no id. */
function guessTitle(items: Item[], keys: string[]): string {
  const holdsWords = (key: string): boolean => items.some((item) => /\p{L}/u.test(textAt(item, key)));
  return (
    keys.find((key) => /^(title|name|label)$/i.test(key)) ??
    keys.find((key) => /(title|name|label)$/i.test(key)) ??
    keys.find((key) => !/(^|[._]|uu)id$|[a-z]Id$/.test(key) && holdsWords(key)) ??
    keys[0]
  );
}

function fromArray(values: unknown[]): List {
  if (values.every(isText)) return { items: values.map((value) => String(value ?? '')) };
  if (values.some(isText)) throw new Error('The array must hold only texts, or only objects.');
  const [items, keys] = [values as Item[], keysOf(values)];
  if (keys.length === 0) throw new Error('No property of these objects holds text.');
  return { items, keys: keys.map((name) => ({ name })), title: guessTitle(items, keys) };
}

/** A JSON array, the longest array in a JSON object, or else one item a line. */
export function readOwnList(text: string): OwnList {
  const json = readJson(text);
  if (isText(json)) return { items: toLines(text) };
  const [longest] = listArrays(json).sort((a, b) => b[1].length - a[1].length);
  if (!longest) throw new Error('This JSON object holds no array of items.');
  return { ...fromArray(longest[1]), source: longest[0] };
}
