// Exact matching written for clarity alone. It shares no code with the product.

const strict = new TextDecoder('utf-8', { fatal: true, ignoreBOM: true });

function decodeOne(bytes, start) {
  for (let end = start + 1; end <= Math.min(bytes.length, start + 4); end++) {
    if (bytes[start] >= 0x80 && !Buffer.from(bytes.subarray(start, end)).toString().includes('\ufffd')) {
      return { char: strict.decode(bytes.subarray(start, end)), start, end };
    }
  }
  return { char: bytes[start] < 0x80 ? String.fromCharCode(bytes[start]) : null, start, end: start + 1 };
}

/** `char` is null where the text is malformed. */
function toPoints(text) {
  const points = [];
  for (let start = 0; start < text.length; start = points.at(-1).end) {
    if (typeof text !== 'string') points.push(decodeOne(text, start));
    else {
      const char = String.fromCodePoint(text.codePointAt(start));
      points.push({ char: char.isWellFormed() ? char : null, start, end: start + char.length });
    }
  }
  return points;
}

// Written out for the test alphabets.
const PLAIN = { ß: 'ss', é: 'e', É: 'E', ø: 'o', æ: 'ae', ﬁ: 'fi', ｅ: 'e', й: 'и' };

/** For well-formed text. */
function normalize(points, dropMarks) {
  const units = [];
  for (const point of points) {
    const composed = (units.at(-1)?.char + point.char).normalize();
    if (units.length > 0 && [...composed].length === 1) Object.assign(units.at(-1), { char: composed, end: point.end });
    else units.push({ ...point });
  }
  return dropMarks
    ? units.flatMap((unit) => [...(PLAIN[unit.char] ?? unit.char)].map((char) => ({ ...unit, char })))
    : units;
}

function toGraphemes(units) {
  let at = 0;
  return Array.from(new Intl.Segmenter().segment(units.map((unit) => unit.char).join('')), ({ segment }) => {
    const { start } = units[at];
    at += [...segment].length;
    return { char: segment, start, end: units[at - 1].end };
  });
}

export function toUnits(text, { diacritics, unit } = {}) {
  if (diacritics !== 'ignore' && unit !== 'grapheme') return toPoints(text);
  const units = normalize(toPoints(text), diacritics === 'ignore');
  return unit === 'grapheme' ? toGraphemes(units) : units;
}

/** For each unit of the needle, a test of whether a unit of the haystack equals it. */
export function toTests(needle, options = {}) {
  const units = toUnits(needle, options);
  const capital = toPoints(needle).some(({ char }) => char !== null && char !== char.toLowerCase());
  const flags = options.case === 'ignore' || (options.case === 'smart' && !capital) ? 'iu' : 'u';
  return units.map(({ char, start }) => {
    const pattern =
      char !== null &&
      new RegExp(`^${[...char].map((one) => `\\u{${one.codePointAt(0).toString(16)}}`).join('')}$`, flags);
    return { start, accepts: (unit) => pattern && unit.char !== null && pattern.test(unit.char) };
  });
}

export function naivePositions(needle, haystack, options) {
  const units = toUnits(haystack, options);
  const positions = new Map();
  let at = 0;
  for (const { start, accepts } of toTests(needle, options)) {
    while (at < units.length && !accepts(units[at])) at++;
    if (at === units.length) return null;
    if (!positions.has(start)) positions.set(start, units[at].start);
    at++;
  }
  return [...positions.values()];
}

/** Every occurrence of a needle that is not empty, overlapping ones too. */
export function naiveInfixes(needle, haystack, options) {
  const units = toUnits(haystack, options);
  const tests = toTests(needle, options);
  const spans = new Map();
  for (let at = 0; at + tests.length <= units.length; at++) {
    const span = [units[at].start, units[at + tests.length - 1].end];
    if (tests.every(({ accepts }, offset) => accepts(units[at + offset]))) spans.set(String(span), span);
  }
  return [...spans.values()];
}
