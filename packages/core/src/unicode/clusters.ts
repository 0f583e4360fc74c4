// A cluster is a code point and the marks that follow it. Normalizing never reaches across two clusters, so text can be
// folded one cluster at a time, and every folded code point traced to where it came from.
import { pointsMatching, pointsOf } from './code-points.js';

/** Longer runs of marks are cut, as in Unicode's stream-safe format, because normalizing them is quadratic. */
export const MAX_CLUSTER = 32;

// Besides marks: Hangul vowels and finals, half-width kana voicing, and two Kirat Rai vowels, which all compose.
const combines = /* @__PURE__ */ pointsMatching(/[\u1160-\u11ff\uff9e\uff9f\u{16d67}\u{16d68}\p{M}]/u);

export function continuesCluster(point: number): boolean {
  return point >= 0x300 && combines(point) > 0;
}

const LIGATURE_OR_WIDTH_FORM = /[ĲĳĿŀǄ-ǌǱ-ǳ\u3000\ufb00-\ufdff\ufe70-\uffee]/g;
// The marks of these scripts, and the selectors of emoji or text presentation.
const OPTIONAL_MARKS =
  /(?<=[\p{sc=Latn}\p{sc=Grek}\p{sc=Cyrl}\p{sc=Arab}\p{sc=Hebr}\u0640])\p{Mn}+|(?<=.)[\ufe0e-\ufe0f]/gu;
const UNDECOMPOSABLE = 'øØłŁđĐħĦıßẞæÆœŒ';
const AS_TYPED = 'o O l L d D h H i ss SS ae AE oe OE';

function dropDiacritics(cluster: string): string {
  const bare = cluster
    .normalize('NFD')
    .replace(LIGATURE_OR_WIDTH_FORM, (form) => form.normalize('NFKD'))
    .replace(OPTIONAL_MARKS, '')
    .replace(/[‘-‛]/, "'")
    .replace(/[“-‟]/, '"');
  const special = UNDECOMPOSABLE.indexOf(bare[0]);
  return special < 0 ? bare : AS_TYPED.split(' ')[special] + bare.slice(1);
}

/** The code points that a well-formed cluster is matched as: composed, and never none. */
export function foldCluster(cluster: string, ignoreDiacritics: boolean): number[] {
  return pointsOf((ignoreDiacritics ? dropDiacritics(cluster) : cluster).normalize());
}

/** Remembers what `convert` gives for recent clusters. Text has few distinct ones. */
export function cacheByCluster<T>(convert: (cluster: string) => T): (cluster: string) => T {
  const cache = new Map<string, T>();
  return (cluster) => {
    let converted = cache.get(cluster);
    if (converted === undefined) {
      if (cache.size > 30_000) cache.clear();
      converted = convert(cluster);
      cache.set(cluster, converted);
    }
    return converted;
  };
}
