// A path as it comes from a compiler, a browser or a shell.

const QUOTES = /^["'`‘“<]+|["'`’”>]+$/g;
const LOCATION = /(?:(?::\d+){1,2}:?|\(\d+(?:, ?\d+)?\):?|#L\d+(?:C\d+)?(?:-L?\d+(?:C\d+)?)?)$/;
const ROOT = /^(?:(?:\.\.?|~)?[\\/])+/;
/** Items are seldom deeper than this. */
const MAX_TAILS = 16;

function decode(url: string): string {
  try {
    return decodeURIComponent(url);
  } catch {
    return url;
  }
}

export function unwrapPath(query: string): string {
  const bare = query.trim().replace(QUOTES, '').replace(LOCATION, '').replace(QUOTES, '');
  return (/^file:\/\//i.test(bare) ? decode(bare.slice(7)) : bare).replace(ROOT, '');
}

/** What follows each separator, longest first. */
export function listTails(path: string): string[] {
  return Array.from(path.matchAll(/[\\/](?=[^\\/])/g), ({ index }) => path.slice(index + 1)).slice(-MAX_TAILS);
}
