// Reads a visitor's list from a file's bytes or from pasted text.
import { keysOf } from 'subseq/box';
import { textAt } from './fields.js';
import type { Item, List } from './lists.js';

/** `source` is the property that held the items, when the JSON was an object around them. */
export type OwnList = List & { source?: string };

const BYTE_ORDER_MARKS: Record<string, string> = { '255,254': 'utf-16le', '254,255': 'utf-16be' };
const SAMPLED_LENGTH = 4096;
/** As a share of the characters. Random bytes have a tenth. */
const MOST_CONTROLS = 0.05;
/** A log in colour has many. */
const ESCAPE = '\x1b';

function decodeAny(bytes: Uint8Array): string {
  const marked = BYTE_ORDER_MARKS[String(bytes.subarray(0, 2))];
  try {
    return new TextDecoder(marked ?? 'utf-8', { fatal: !marked }).decode(bytes);
  } catch {
    // What is not UTF-8 most often comes from a spreadsheet on Windows.
    return new TextDecoder('windows-1252').decode(bytes);
  }
}

/** Any bytes can be decoded somehow, so what is no text is told by its control characters. */
export function decode(bytes: Uint8Array, name: string): string {
  const text = decodeAny(bytes);
  const controls =
    text
      .slice(0, SAMPLED_LENGTH)
      .match(/[^\P{Cc}\s]/gu)
      ?.filter((char) => char !== ESCAPE).length ?? 0;
  if (
    text.includes('\0') ||
    text.startsWith('%PDF-') ||
    controls > MOST_CONTROLS * Math.min(text.length, SAMPLED_LENGTH)
  )
    throw new Error(
      `${name} is not text, but binary data such as a picture or a document. Save the list as text or JSON, in UTF-8.`,
    );
  return text;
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

/** Whether they are records of one kind, as in an object by ids, and not the unlike parts of one record. */
function areAlike(values: unknown[]): boolean {
  if (values.length < 2 || values.some((value) => isText(value) || Array.isArray(value))) return false;
  const holders = new Map<string, number>();
  for (const value of values)
    for (const name of Object.keys(value as object)) holders.set(name, (holders.get(name) ?? 0) + 1);
  return [...holders.values()].some((count) => 2 * count > values.length);
}

const valuesOf = (object: unknown): unknown[] => Object.values(object as object).filter((value) => value !== null);

/** The arrays and the objects by ids in some JSON, at any depth but not inside one another, each with its path. */
function findLists(value: unknown, path: string[] = []): [string, unknown[]][] {
  if (isText(value)) return [];
  if (Array.isArray(value)) return [[path.join('.'), value]];
  if (areAlike(valuesOf(value))) return [[path.join('.'), valuesOf(value)]];
  return Object.entries(value as object).flatMap(([name, each]) => findLists(each, [...path, name]));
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
  if (values.some(isText)) throw new Error('The list must hold only texts, or only objects.');
  const [items, keys] = [values as Item[], keysOf(values)];
  if (keys.length === 0) throw new Error('No property of these objects holds text.');
  return { items, keys: keys.map((name) => ({ name })), title: guessTitle(items, keys) };
}

/** The longest list in some JSON, or failing that its values, or else one item a line. */
export function readOwnList(text: string): OwnList {
  const json = readJson(text);
  if (isText(json)) return { items: toLines(text) };
  const [longest] = findLists(json).sort((a, b) => b[1].length - a[1].length);
  if (longest) return { ...fromArray(longest[1]), source: longest[0] };
  if (valuesOf(json).length < 2) throw new Error('This JSON object holds no array of items.');
  return fromArray(valuesOf(json));
}
