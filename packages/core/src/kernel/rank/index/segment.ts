// Makes a segment of a pack. The planes are filled a block at a time, for 32 items, and then laid out plane by plane.
import type { Work } from '../../../calls/slices.js';
import { CLASSES, INSIDE, KINDS, SLASH } from '../../contract/cells.js';
import { PACK_STRIDE, type Pack } from '../../contract/job.js';
import {
  ALL_ITEMS,
  BUCKET_COUNT,
  BUCKETS,
  DETAILED,
  FOLDER_HOLDS,
  FOLDER_PAIRS,
  FOLDER_STARTS,
  LENGTHS,
  lengthClass,
  NAME_ENDS,
  NAME_FIRST,
  NAME_HOLDS,
  NAME_LAST,
  NAME_PAIRS,
  NAME_STARTS,
  PLANE_COUNT,
  pairOf,
  ZONE_COUNT,
  ZONES,
  zoneStep,
} from '../../contract/planes.js';
import { STEP } from '../../contract/weights.js';
import { Field, findName } from '../align/field.js';

export interface SegmentIndex {
  /** The planes that hold any item, end to end, after one that holds none. */
  words: Int32Array;
  /** Where each plane starts in `words`. */
  planes: Int32Array;
  /** The least base cost of each item, in steps. */
  baseCosts: Uint8Array;
  leastBaseCost: number;
  /** The first plane of each zone. */
  zones: number[];
}

export interface Segment {
  count: number;
  pack: Pack;
  names: Int32Array;
  index: SegmentIndex | undefined;
}

/** Sets the bits of `items` in `block`, which has one word for each plane. */
function markFolder(block: Int32Array, field: Field, items: number): void {
  const { shapes, start, name } = field;
  let classes = (SLASH << 3) | field.classAt(0);
  let previous = 0;
  for (let at = 0; at < name; at++) {
    const bucket = BUCKETS[shapes[start + at]];
    classes = ((classes << 3) & 511) | CLASSES[shapes[start + at + 1]];
    block[FOLDER_HOLDS + bucket] |= items;
    if (KINDS[classes] !== INSIDE) block[FOLDER_STARTS + bucket] |= items;
    if (at > 0) block[FOLDER_PAIRS + pairOf(previous, bucket)] |= items;
    previous = bucket;
  }
}

function markName(block: Int32Array, field: Field, items: number): void {
  const { shapes, start, name, length } = field;
  block[LENGTHS + lengthClass(length)] |= items;
  if (field.detailStart >= 0) block[DETAILED] |= items;
  if (length === 0) return;
  let previous = BUCKETS[shapes[start + name]];
  let classes = (field.classAt(name) << 3) | field.classAt(name + 1);
  block[NAME_HOLDS + previous] |= items;
  block[NAME_STARTS + previous] |= items;
  block[NAME_FIRST + previous] |= items;
  for (let at = name + 1; at < length; at++) {
    const shape = shapes[start + at];
    const bucket = BUCKETS[shape];
    classes = ((classes << 3) & 511) | (at + 1 < length ? CLASSES[shapes[start + at + 1]] : SLASH);
    block[NAME_HOLDS + bucket] |= items;
    block[NAME_PAIRS + pairOf(previous, bucket)] |= items;
    if (KINDS[classes] !== INSIDE) {
      block[NAME_STARTS + bucket] |= items;
      block[(shape === 46 || shape === 47 ? NAME_LAST : NAME_ENDS) + previous] |= items;
    }
    previous = bucket;
  }
  block[NAME_LAST + previous] |= items;
}

function markZones(block: Int32Array, { shapes, start, length }: Field, items: number): void {
  const step = zoneStep(length);
  for (let at = 0; at < length; at++)
    block[ZONES + ((at * step) >> 16) * BUCKET_COUNT + BUCKETS[shapes[start + at]]] |= items;
}

/** The block is that of the 32 items from `first`. */
function markBlock(
  block: Int32Array,
  pack: Pack,
  names: Int32Array,
  first: number,
  baseCosts: Uint8Array,
  hasZones: boolean,
): void {
  const single = pack.firstTexts.length === 0;
  const field = new Field();
  for (let item = first; item < Math.min(baseCosts.length, first + 32); item++) {
    const end = single ? item + 1 : pack.firstTexts[item + 1];
    for (let text = single ? item : pack.firstTexts[item]; text < end; text++) {
      field.view(pack, text, names[text], 0, false);
      markFolder(block, field, 1 << item);
      if (hasZones) markZones(block, field, 1 << item);
      markName(block, field, 1 << item);
      baseCosts[item] = Math.min(baseCosts[item], field.baseCost() / STEP);
    }
    block[ALL_ITEMS] |= 1 << item;
  }
}

function uniteBlock(used: Int32Array, block: Int32Array): void {
  for (let plane = 0; plane < PLANE_COUNT; plane++) used[plane] |= block[plane];
}

function scatterBlock(words: Int32Array, planes: Int32Array, block: Int32Array, word: number): void {
  for (let plane = 0; plane < PLANE_COUNT; plane++) words[planes[plane] + word] = block[plane];
}

function* buildIndex(pack: Pack, names: Int32Array, count: number): Work<SegmentIndex> {
  const wordCount = (count + 31) >> 5;
  const blocks = new Int32Array(wordCount * PLANE_COUNT);
  const used = new Int32Array(PLANE_COUNT);
  const baseCosts = new Uint8Array(count).fill(255);
  const hasZones = !pack.compact || names.every((name) => name === 0);
  const blockOf = (word: number): Int32Array => blocks.subarray(word * PLANE_COUNT, (word + 1) * PLANE_COUNT);
  for (let word = 0; word < wordCount; word++, yield) {
    markBlock(blockOf(word), pack, names, 32 * word, baseCosts, hasZones);
    uniteBlock(used, blockOf(word));
  }
  let size = wordCount;
  const planes = used.map((bits) => {
    if (bits === 0) return 0;
    size += wordCount;
    return size - wordCount;
  });
  const words = new Int32Array(size);
  for (let word = 0; word < wordCount; word++, yield) scatterBlock(words, planes, blockOf(word), word);
  const zones = hasZones
    ? Array.from({ length: ZONE_COUNT }, (_, zone) => ZONES + zone * BUCKET_COUNT)
    : [FOLDER_HOLDS, NAME_HOLDS];
  return {
    words,
    planes,
    baseCosts,
    leastBaseCost: Math.min(...baseCosts),
    zones,
  };
}

export function* createSegment(source: Pack, indexed: boolean): Work<Segment> {
  const pack: Pack = {
    ...source,
    shapes: source.shapes.slice(),
    details: source.details.slice(),
    texts: source.texts.slice(),
    firstTexts: source.firstTexts.slice(),
  };
  const names = new Int32Array(pack.texts.length / PACK_STRIDE);
  for (let text = 0; text < names.length; text++) names[text] = findName(pack, text);
  const count = pack.firstTexts.length > 0 ? pack.firstTexts.length - 1 : names.length;
  return { count, pack, names, index: indexed ? yield* buildIndex(pack, names, count) : undefined };
}
