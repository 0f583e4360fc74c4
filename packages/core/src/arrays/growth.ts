/** The array itself if it has `room` elements, or else a copy that does and is at least twice as long. */
export function withRoom<T extends Uint8Array | Uint16Array | Int32Array | Uint32Array | Float32Array | Float64Array>(
  array: T,
  room: number,
): T {
  if (room <= array.length) return array;
  const grown = new (array.constructor as new (length: number) => T)(Math.max(room, 2 * array.length));
  grown.set(array);
  return grown;
}
