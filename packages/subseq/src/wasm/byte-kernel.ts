// Fits the module to the core's interface for scanning. Bytes are copied in a piece at a time, while they are in the cache.
import { type ByteKernel, byteKernel, VARIANTS } from '@subseq/core/internal';
import type { Heap } from './heap.js';

/** TypeScript is done with so many bytes before a call into the module would be. */
const SHORTEST_PIECE = 512;
const LONGEST_PIECE = 1 << 18;
/** A character that a piece cuts short is whole in the next. */
const OVERLAP = 3;

export function createByteKernel(heap: Heap): ByteKernel {
  const scan: ByteKernel['scan'] = (needle, first, last, bytes, from, positions) => {
    let char = first;
    // The pieces grow, so that an early match does not pay for copying the rest.
    for (let at = from, size = SHORTEST_PIECE; char < last; size = Math.min(8 * size, LONGEST_PIECE)) {
      const end = Math.min(at + size, bytes.length);
      if (size === SHORTEST_PIECE)
        char = byteKernel.scan(needle, char, last, end < bytes.length ? bytes.subarray(0, end) : bytes, at, positions);
      else {
        const arrays = [needle.subarray(char * VARIANTS, last * VARIANTS), bytes.subarray(at, end)];
        for (const position of heap.use((instance) =>
          instance.read(instance.exports.scan(instance.post(arrays)), Float64Array),
        ))
          positions[char++] = at + position;
      }
      if (end === bytes.length) break;
      at = Math.max(end - OVERLAP, char > first ? positions[char - 1] + 1 : 0);
    }
    return char;
  };

  const filterLines: ByteKernel['filterLines'] = (needle, bytes, separator) => {
    const parts: Uint8Array[] = [];
    for (let at = 0; at < bytes.length; ) {
      const ahead = bytes.subarray(at, at + LONGEST_PIECE);
      // Not `bytes.indexOf`: on a Buffer that goes wrong past 2 GiB.
      const size =
        ahead.lastIndexOf(separator) + 1 || Uint8Array.prototype.indexOf.call(bytes.subarray(at), separator) + 1;
      const piece = bytes.subarray(at, size > 0 ? at + size : bytes.length);
      parts.push(
        size < SHORTEST_PIECE || size > LONGEST_PIECE
          ? byteKernel.filterLines(needle, piece, separator)
          : heap.use((instance) =>
              instance.read(instance.exports.filterLines(instance.post([needle, piece]), separator), Uint8Array),
            ),
      );
      at += piece.length;
    }
    const joined = new Uint8Array(parts.reduce((size, part) => size + part.length, 0));
    parts.reduce((at, part) => {
      joined.set(part, at);
      return at + part.length;
    }, 0);
    return joined;
  };

  return { ...byteKernel, scan, filterLines };
}
