import { withRoom } from '../../../arrays/growth.js';
import { findName } from '../../../kernel/rank/align/field.js';
import type { Segment } from '../../../kernel/rank/index/segment.js';
import type { Scheme } from '../../api/options.js';
import type { Entry } from '../../items/entries.js';
import { scratchPacker } from '../list/packer.js';

let names = /* @__PURE__ */ new Int32Array(16);

/** A segment of one item, for the TypeScript kernel. It is valid until the next text is folded. */
export function packOne(entry: Entry, scheme: Scheme): Segment {
  const pack = scratchPacker(scheme);
  pack.addEntry(entry);
  if (pack.textCount > 1) pack.firstTexts = Int32Array.of(0, pack.textCount);
  names = withRoom(names, pack.textCount);
  for (let text = 0; text < pack.textCount; text++) names[text] = findName(pack, text);
  return { count: 1, pack, names, index: undefined };
}
