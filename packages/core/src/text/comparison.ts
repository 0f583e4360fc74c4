import { checkText } from '../calls/arguments.js';
import { foldCase } from '../unicode/case-folding.js';
import { pointAt, utf8Length, utf8Width, widthIn } from '../unicode/code-points.js';
import { IGNORE_CASE } from '../unicode/folding.js';
import type { Text } from '../unicode/text.js';
import { standsQuickly } from './quick.js';

/**
 * Whether two texts are equal under Unicode simple case folding.
 *
 * @example
 * equalFold('ΣΑΣ', 'σας'); // true
 */
export function equalFold(a: Text, b: Text): boolean {
  checkText('a', a);
  checkText('b', b);
  if (typeof a !== 'string' || typeof b !== 'string') return areEqualFolded(a, b);
  // No character has a case of another length in UTF-16.
  return a.length === b.length && (standsQuickly(a, b, 0, 1, IGNORE_CASE) ?? areEqualFolded(a, b));
}

function areEqualFolded(a: Text, b: Text): boolean {
  let inA = 0;
  let inB = 0;
  while (inA < a.length && inB < b.length) {
    const ofA = pointAt(a, inA);
    const ofB = pointAt(b, inB);
    if (ofA < 0 || foldCase(ofA) !== foldCase(ofB)) return false;
    inA += widthIn(a, ofA);
    inB += widthIn(b, ofB);
  }
  return inA === a.length && inB === b.length;
}

/** Gives the text's UTF-8 a byte at a time, then -1. A lone surrogate is encoded like any other code point. */
function createByteReader(text: Text): () => number {
  let at = 0;
  if (typeof text !== 'string') return () => text[at++] ?? -1;
  let point = 0;
  let remaining = 0;
  return () => {
    if (remaining > 0) return 0x80 | ((point >> (6 * --remaining)) & 0x3f);
    point = text.codePointAt(at) ?? -1;
    at += widthIn(text, point);
    remaining = utf8Width(point) - 1;
    return remaining === 0 ? point : ((0x780 >> remaining) & 0xff) | (point >> (6 * remaining));
  };
}

/**
 * Orders texts by code point, which is the order of their UTF-8 bytes.
 *
 * @example
 * compare('\uff5e', '😀'); // -1, where JavaScript's < has it the other way
 */
export function compare(a: Text, b: Text): -1 | 0 | 1 {
  checkText('a', a);
  checkText('b', b);
  if (typeof a !== 'string' || typeof b !== 'string') return compareBytes(a, b);
  const shared = Math.min(a.length, b.length);
  for (let at = 0; at < shared; at++) {
    const ofA = a.charCodeAt(at);
    const ofB = b.charCodeAt(at);
    // Below the surrogates, code units are in the order of their code points.
    if (ofA !== ofB) return ofA >= 0xd800 || ofB >= 0xd800 ? compareBytes(a, b) : ofA < ofB ? -1 : 1;
  }
  return a.length === b.length ? 0 : a.length < b.length ? -1 : 1;
}

function compareBytes(a: Text, b: Text): -1 | 0 | 1 {
  const nextOfA = createByteReader(a);
  const nextOfB = createByteReader(b);
  for (;;) {
    const ofA = nextOfA();
    const ofB = nextOfB();
    if (ofA !== ofB) return ofA < ofB ? -1 : 1;
    if (ofA < 0) return 0;
  }
}

/**
 * The length in UTF-8, without encoding it.
 *
 * @example
 * byteLength('né😀'); // 7
 */
export function byteLength(text: Text): number {
  checkText('text', text);
  return typeof text === 'string' ? utf8Length(text) : text.length;
}
