const KATAKANA_OFFSET = 0x60;

function isVoicing(point = ''): boolean {
  return point === 'ﾞ' || point === 'ﾟ';
}

/** Half-width katakana has its voicing as a character of its own, which goes with the one before. */
export function toHiragana(point: string, at: number, points: readonly string[]): string {
  if (isVoicing(point)) return /[ｦ-ﾝ]/.test(points[at - 1] ?? '') ? '' : point;
  return (point >= 'ｦ' && isVoicing(points[at + 1]) ? point + points[at + 1] : point)
    .normalize('NFKC')
    .replace(/[ァ-ヶヽヾ]/, (char) => String.fromCharCode(char.charCodeAt(0) - KATAKANA_OFFSET));
}
