export function countBits(bits: number): number {
  let count = 0;
  for (let left = bits; left !== 0; left &= left - 1) count++;
  return count;
}

export function countAllBits(words: Int32Array): number {
  let total = 0;
  for (let at = 0; at < words.length; at++) total += countBits(words[at]);
  return total;
}
