export const MAX_QUERY = 1024;

/** The first `MAX_QUERY` code points and 32 words, for a syntax that takes whatever is pasted. */
export function truncate(query: string): string {
  const start = query.trimStart();
  const kept = start.length > MAX_QUERY ? [...start.slice(0, 2 * MAX_QUERY)].slice(0, MAX_QUERY).join('') : start;
  return kept.length < 64 ? kept : (/^(?:\S+(?:\s+|$)){0,32}/.exec(kept) as string[])[0];
}
