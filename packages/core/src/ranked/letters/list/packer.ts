import { withRoom } from '../../../arrays/growth.js';
import { ASCII_DETAILS, CLASSES, KEY_BITS, KEY_SHIFT, SMALL, SMALL_BIT } from '../../../kernel/contract/cells.js';
import {
  PACK_STRIDE,
  type Pack,
  TEXT_DETAILS,
  TEXT_END,
  TEXT_START,
  TEXT_TRAITS,
} from '../../../kernel/contract/job.js';
import { continuesCluster, MAX_CLUSTER } from '../../../unicode/clusters.js';
import { MALFORMED, pointAt, widthIn } from '../../../unicode/code-points.js';
import type { Scheme } from '../../api/options.js';
import type { Entry, EntryField } from '../../items/entries.js';
import { forEachPiece } from '../../spelling/respell.js';
import { traitsOf } from '../jobs/roles.js';
import { BACKSLASH, type FoldTable, foldTableFor, MALFORMED_IN_TEXT, shapeOf } from './fold.js';

const SLASH_CODE = 47;
/** Not every engine has one, and not every polyfill has `encodeInto`. */
const encoder = /* @__PURE__ */ (() => (typeof TextEncoder === 'undefined' ? undefined : new TextEncoder()))();

/** Folds texts into a pack. Its arrays are reused after `reset`, and are longer than what they hold until `finish`. */
export class Packer implements Pack {
  shapes = new Uint8Array(256);
  details = new Int32Array(64);
  texts = new Int32Array(16);
  firstTexts = new Int32Array(0);
  paths = false;
  compact = false;
  /** If set, gets for each detail where its cluster starts and ends in the original text. */
  origins: Int32Array | undefined = undefined;
  shapeCount = 0;
  detailCount = 0;
  textCount = 0;
  private ignoreDiacritics = true;

  reset(scheme: Scheme): this {
    this.paths = scheme.paths;
    this.ignoreDiacritics = scheme.ignoreDiacritics;
    this.shapeCount = this.detailCount = this.textCount = 0;
    if (this.firstTexts.length > 0) this.firstTexts = new Int32Array(0);
    return this;
  }

  /** Makes room at once, with some to spare for the next pack, rather than by doubling. */
  reserve(cells: number, texts: number): this {
    if (cells > this.shapes.length) this.shapes = withRoom(this.shapes, Math.ceil(1.3 * cells));
    this.texts = withRoom(this.texts, texts * PACK_STRIDE);
    return this;
  }

  addText(text: string, traits: number): void {
    const start = this.shapeCount;
    this.shapes = withRoom(this.shapes, start + text.length);
    if (this.copyIfAscii(text)) {
      this.addSpan(start, this.shapeCount, -1, traits);
      return;
    }
    const detailStart = this.detailCount;
    this.fold(text);
    this.addSpan(start, this.shapeCount, detailStart, traits);
  }

  addEntry(entry: Entry): void {
    if (typeof entry === 'string') this.addText(entry, 0);
    else for (const field of entry) this.addField(field);
  }

  addField(field: EntryField): void {
    const { text, respelling } = field;
    const traits = traitsOf(field);
    if (!respelling) {
      this.addText(text, traits);
      return;
    }
    const start = this.shapeCount;
    const detailStart = this.detailCount;
    forEachPiece(text, respelling, (piece, startsWord, from, to) => {
      const first = this.shapeCount;
      const firstDetail = this.detailCount;
      this.fold(piece);
      // A capital's shape over a small letter's detail makes a hump that still matches as the small letter.
      if (startsWord && first < this.shapeCount && CLASSES[this.shapes[first]] === SMALL)
        this.shapes[first] ^= SMALL_BIT;
      for (let at = firstDetail; this.origins && at < this.detailCount; at++) {
        this.origins[2 * at] = from;
        this.origins[2 * at + 1] = to;
      }
    });
    this.addSpan(start, this.shapeCount, detailStart, traits);
  }

  /** Adds `texts` from `from` up to `to`, with one call to the runtime for as many of them as are ASCII. */
  addStrings(texts: readonly string[], from: number, to: number): void {
    for (let next = this.addWhileAscii(texts, from, to); next < to; next++) this.addText(texts[next], 0);
  }

  /** Copies in bytes whose ASCII spans can then be added with `addSpan`. It must come before any text. */
  borrow(bytes: Uint8Array): void {
    this.shapes = withRoom(this.shapes, bytes.length);
    this.shapes.set(bytes);
    this.shapeCount = bytes.length;
    if (!this.paths) return;
    for (let at = bytes.indexOf(BACKSLASH); at >= 0; at = bytes.indexOf(BACKSLASH, at + 1))
      this.shapes[at] = SLASH_CODE;
  }

  addSpan(start: number, end: number, detailStart: number, traits: number): void {
    const at = this.textCount++ * PACK_STRIDE;
    if (at === this.texts.length) this.texts = withRoom(this.texts, at + PACK_STRIDE);
    const texts = this.texts;
    texts[at + TEXT_START] = start;
    texts[at + TEXT_END] = end;
    texts[at + TEXT_DETAILS] = detailStart;
    texts[at + TEXT_TRAITS] = traits;
  }

  /** The detail of a cell of the first text. */
  detailOfFirst(at: number): number {
    return this.texts[TEXT_DETAILS] < 0 ? ASCII_DETAILS[this.shapes[at]] : this.details[at];
  }

  finish(): Pack {
    return {
      shapes: this.shapes.subarray(0, this.shapeCount),
      details: this.details.subarray(0, this.detailCount),
      texts: this.texts.subarray(0, this.textCount * PACK_STRIDE),
      firstTexts: this.firstTexts,
      paths: this.paths,
      compact: this.compact,
    };
  }

  /** Returns the first text that it did not add. */
  private addWhileAscii(texts: readonly string[], from: number, to: number): number {
    // In a list that is mostly not ASCII, joining the texts would be in vain.
    if (!encoder?.encodeInto || this.detailCount > this.shapeCount / 2) return from;
    const joined = texts.slice(from, to).join('');
    let start = this.shapeCount;
    this.shapes = withRoom(this.shapes, start + joined.length);
    this.texts = withRoom(this.texts, (this.textCount + to - from) * PACK_STRIDE);
    const room = this.shapes.subarray(start, start + joined.length);
    const { read } = encoder.encodeInto(this.paths ? joined.replaceAll('\\', '/') : joined, room);
    const asciiEnd = start + (read === joined.length ? read : joined.search(/[\x80-\uffff]/));
    // As `addSpan` does, but with no call, since most lists are done before the engine has compiled this.
    const spans = this.texts;
    let next = from;
    for (let at = this.textCount * PACK_STRIDE; next < to; next++, at += PACK_STRIDE) {
      const end = start + texts[next].length;
      if (end > asciiEnd) break;
      spans[at + TEXT_START] = start;
      spans[at + TEXT_END] = end;
      spans[at + TEXT_DETAILS] = -1;
      spans[at + TEXT_TRAITS] = 0;
      start = end;
    }
    this.textCount += next - from;
    this.shapeCount = start;
    return next;
  }

  private copyIfAscii(text: string): boolean {
    const { shapes, shapeCount, paths } = this;
    for (let at = 0; at < text.length; at++) {
      const code = text.charCodeAt(at);
      if (code > 0x7f) return false;
      shapes[shapeCount + at] = code === BACKSLASH && paths ? SLASH_CODE : code;
    }
    this.shapeCount += text.length;
    return true;
  }

  private fold(text: string): void {
    const table = foldTableFor(this.ignoreDiacritics);
    for (let at = 0; at < text.length; ) {
      at = this.foldKnown(table, text, at);
      if (at < text.length) at = this.foldCluster(table, text, at);
    }
  }

  /** Folds the characters that the table already knows, up to the first that it does not, and returns where that is. */
  private foldKnown(table: FoldTable, text: string, from: number): number {
    const { shapeCount, detailCount } = this;
    this.makeRoom(text.length - from);
    const { shapes, details, origins } = this;
    let at = from;
    for (; at < text.length; at++) {
      const unit = text.charCodeAt(at);
      const detail = table.details[unit];
      if (detail === 0) break;
      shapes[shapeCount + at - from] = table.shapes[unit];
      details[detailCount + at - from] = detail;
    }
    // A letter that a mark follows is folded together with it.
    if (at > from && at < text.length && continuesCluster(pointAt(text, at))) at--;
    for (let start = from, place = 2 * detailCount; origins && start < at; start++) {
      origins[place++] = start;
      origins[place++] = start + 1;
    }
    this.shapeCount += at - from;
    this.detailCount += at - from;
    return at;
  }

  /** Folds one cluster, and returns its end. */
  private foldCluster(table: FoldTable, text: string, start: number): number {
    const point = pointAt(text, start);
    const firstEnd = start + widthIn(text, point);
    let end = firstEnd;
    // No mark joins what is malformed or a control character.
    for (let size = 1; point >= 0x20 && size < MAX_CLUSTER && end < text.length; size++) {
      const next = pointAt(text, end);
      if (!continuesCluster(next)) break;
      end += widthIn(text, next);
    }
    const alone = end > firstEnd ? -1 : point === MALFORMED ? MALFORMED_IN_TEXT : table.point(point);
    if (alone >= 0) this.addCell(alone, start, end);
    else for (const detail of table.cluster(text.slice(start, end))) this.addCell(detail, start, end);
    return end;
  }

  private makeRoom(cells: number): void {
    if (this.shapeCount + cells > this.shapes.length) this.shapes = withRoom(this.shapes, this.shapeCount + cells);
    // Room for all the shapes to come, since memory that is never touched costs less than doubling does.
    if (this.detailCount + cells > this.details.length)
      this.details = withRoom(this.details, this.detailCount + this.shapes.length - this.shapeCount);
    if (this.origins && this.origins.length < 2 * this.details.length)
      this.origins = withRoom(this.origins, 2 * this.details.length);
  }

  private addCell(folded: number, start: number, end: number): void {
    const detail =
      this.paths && folded >> KEY_SHIFT === BACKSLASH ? (folded & ~KEY_BITS) | (SLASH_CODE << KEY_SHIFT) : folded;
    this.makeRoom(1);
    if (this.origins) {
      this.origins[2 * this.detailCount] = start;
      this.origins[2 * this.detailCount + 1] = end;
    }
    this.shapes[this.shapeCount++] = shapeOf(detail);
    this.details[this.detailCount++] = detail;
  }
}

let scratch: Packer | undefined;

/** An empty packer that records origins, for work that is done with it before any other can start. */
export function scratchPacker(scheme: Scheme): Packer {
  // One very long text should not keep its memory.
  if (!scratch || scratch.shapes.length > 1 << 16) scratch = new Packer();
  scratch.origins ??= new Int32Array(0);
  return scratch.reset(scheme);
}
