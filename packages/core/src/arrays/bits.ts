export function countBits(bits: number): number {
  const pairs = bits - ((bits >> 1) & 0x55555555);
  const fours = (pairs & 0x33333333) + ((pairs >> 2) & 0x33333333);
  return Math.imul((fours + (fours >> 4)) & 0x0f0f0f0f, 0x01010101) >> 24;
}

export function countAllBits(words: Int32Array): number {
  let total = 0;
  for (let at = 0; at < words.length; at++) total += countBits(words[at]);
  return total;
}
