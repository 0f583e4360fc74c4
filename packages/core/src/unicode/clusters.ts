// A cluster is a code point and the marks that follow it. Normalizing never reaches across two clusters, so text can be
// folded one cluster at a time, and every folded code point traced to where it came from.
import { pointsMatching, pointsOf } from './code-points.js';

/** Longer runs of marks are cut, as in Unicode's stream-safe format, because normalizing them is quadratic. */
export const MAX_CLUSTER = 32;

// Besides marks: Hangul vowels and finals, half-width kana voicing, and two Kirat Rai vowels, which all compose.
const combines = /* @__PURE__ */ pointsMatching(/[\u1160-\u11ff\uff9e\uff9f\u{16d67}\u{16d68}\p{M}]/u);

export function continuesCluster(point: number): boolean {
  // Punctuation is the commonest thing above the marks, and need not wait for the pattern to be compiled.
  return point >= 0x300 && !(point >= 0x2000 && point < 0x20d0) && combines(point) > 0;
}

// Ĳ, Ŀ, Ǆ to ǌ and Ǳ, the wide space, presentation forms, and full and half widths.
const LIGATURE_OR_WIDTH_FORM = /[\u0132\u0133\u013f\u0140\u01c4-\u01cc\u01f1-\u01f3\u3000\ufb00-\ufdff\ufe70-\uffee]/g;
// The marks of these scripts, and the selectors of emoji or text presentation. Safari before 16.4 has no lookbehind.
const OPTIONAL_MARKS = /([\p{sc=Latn}\p{sc=Grek}\p{sc=Cyrl}\p{sc=Arab}\p{sc=Hebr}\u0640])\p{Mn}+|(.)[\ufe0e-\ufe0f]+/gu;
// Small Latin letters with a stroke or a bar, and what else does not decompose. Each follows what is typed for it.
const UNDECOMPOSABLE = `aⱥbƀcȼꞓdđꟈeɇfꞙgǥꞡhħiɨıjɉkꝁꝃꝅꞣlłƚⱡꝉnꞥoøꝋpᵽꝑqꝗꝙrɍꞧsꞩꟊtŧⱦuʉꞹvꝟyɏzƶssßaeæoeœ'‘’‚‛"“”„‟`;

function dropDiacritics(cluster: string): string {
  const bare = cluster
    .normalize('NFD')
    .replace(LIGATURE_OR_WIDTH_FORM, (form) => form.normalize('NFKD'))
    .replace(OPTIONAL_MARKS, '$1$2');
  const small = bare[0].toLowerCase();
  const typed = small > 'z' && /([ -z]+)[^ -z]*$/.exec(UNDECOMPOSABLE.slice(0, UNDECOMPOSABLE.indexOf(small) + 1));
  return typed ? (small === bare[0] ? typed[1] : typed[1].toUpperCase()) + bare.slice(1) : bare;
}

/** The code points that a well-formed cluster is matched as: composed, and never none. */
export function foldCluster(cluster: string, ignoreDiacritics: boolean): number[] {
  return pointsOf((ignoreDiacritics ? dropDiacritics(cluster) : cluster).normalize());
}

/** Remembers what `convert` gives for recent clusters. Text has few distinct ones. */
export function cacheByCluster<T>(convert: (cluster: string) => T): (cluster: string) => T {
  const cache = new Map<string, T>();
  return (cluster) => {
    if (cache.size > 30_000) cache.clear();
    return cache.get(cluster) ?? (cache.set(cluster, convert(cluster)).get(cluster) as T);
  };
}
