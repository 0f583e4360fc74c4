// The plain form of a text, which is what is split and searched. It is composed, has each compatibility form and each
// digit as its ordinary character, and has nothing invisible. So Ｃ＋＋, CO₂ and ١٢٣ become C++, CO2 and 123.
import { bisect } from '../../../arrays/bisect.js';
import { cacheByCluster, continuesCluster, MAX_CLUSTER } from '../../../unicode/clusters.js';
import { tabulate } from '../../../unicode/code-points.js';

/** Tatweel only stretches a word. Tags are invisible too, but tell the flags of England and Wales apart. */
const INVISIBLE = /(?![\u{e0020}-\u{e007f}])[\p{DI}\u0640]/gu;
/** Trade marks would become the end of a word, Korean letters the parts of syllables, and lone accents a space. */
const KEPT = /^[™℠\u3131-\u318e¨¯´¸\u02d8-\u02dd\u0384]/;
const DIGIT = /\p{Nd}/gu;

/** The digits of each script stand in a row from 0 to 9, and some such rows follow each other. */
function toAsciiDigit(digit: string): string {
  const point = digit.codePointAt(0) as number;
  let zero = point;
  while (String.fromCodePoint(zero - 1).search(DIGIT) === 0) zero--;
  return String((point - zero) % 10);
}

function convert(cluster: string): string {
  const visible = cluster.replace(INVISIBLE, '');
  const normal = visible.normalize(KEPT.test(visible) ? 'NFC' : 'NFKC').replace(INVISIBLE, '');
  // Arabic has a decimal point and a thousands' comma of its own.
  return normal.replace(DIGIT, toAsciiDigit).replace('\u066b', '.').replace('\u066c', ',');
}

const convertCached = /* @__PURE__ */ cacheByCluster(convert);

const STAYS = 0;
const CHANGES = 1;
/** A mark, or something invisible, which is converted with the character before it. */
const FOLLOWS = 2;

const behaviourOf = /* @__PURE__ */ tabulate((point) => {
  const char = String.fromCodePoint(point);
  const plain = convert(char);
  return plain === '' || continuesCluster(point) ? FOLLOWS : plain === char ? STAYS : CHANGES;
});

const widthAt = (text: string, at: number): number => ((text.codePointAt(at) as number) > 0xffff ? 2 : 1);

function behaviourAt(text: string, at: number): number {
  return at >= text.length || text.charCodeAt(at) < 0xa0 ? STAYS : behaviourOf(text.codePointAt(at) as number);
}

/** A stretch of a text, and what stands for it in the plain form. */
export interface Change {
  start: number;
  end: number;
  plainStart: number;
  plainEnd: number;
}

/** Runs of ASCII, Russian and Chinese are plain as they are. */
const MAY_CHANGE = /[^\0-\x9f\u0410-\u044f\u4e00-\u9fff]/g;

export function toPlain(text: string, changes?: Change[]): string {
  let plain = '';
  let copied = 0;
  for (let start = 0, end = 0; start < text.length; start = end) {
    const unit = text.charCodeAt(start);
    if (unit < 0xa0 || (unit >= 0x4e00 && unit <= 0x9fff)) {
      MAY_CHANGE.lastIndex = start;
      if (!MAY_CHANGE.test(text)) break;
      // The character before may be the one that a mark is on.
      start = MAY_CHANGE.lastIndex - 2;
    }
    end = start + widthAt(text, start);
    let stays = behaviourAt(text, start) === STAYS;
    for (let size = 1; size < MAX_CLUSTER && behaviourAt(text, end) === FOLLOWS; size++, stays = false)
      end += widthAt(text, end);
    if (stays) continue;
    const cluster = text.slice(start, end);
    const converted = convertCached(cluster);
    if (converted === cluster) continue;
    plain += text.slice(copied, start);
    const plainStart = plain.length;
    // 1½ is not 11/2.
    plain += converted.includes('⁄') && /\p{Nd}/u.test(text[start - 1] ?? '') ? ` ${converted}` : converted;
    changes?.push({ start, end, plainStart, plainEnd: plain.length });
    copied = end;
  }
  return copied === 0 ? text : plain + text.slice(copied);
}

/** The stretch of the text that a stretch of its plain form comes from. */
export function toWritten(changes: Change[], start: number, end: number): [start: number, end: number] {
  const originOf = (at: number, isEnd: boolean): number => {
    const change = changes[bisect(changes.length, (number) => changes[number].plainStart <= at) - 1];
    if (change && at < change.plainEnd) return isEnd ? change.end : change.start;
    return at + Number(isEnd) + (change ? change.end - change.plainEnd : 0);
  };
  return changes.length > 0 ? [originOf(start, false), originOf(end - 1, true)] : [start, end];
}
