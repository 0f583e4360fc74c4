// Keeps the page's address in step with its form. Safari throws if that is done 100 times in 30 seconds.

/** So many writes may come in a row, and then one for each interval. */
const BURST = 20;
const INTERVAL_MILLISECONDS = 400;

/** When all the writes so far will have had an interval each. */
let paidUntil = 0;
let timer: ReturnType<typeof setTimeout> | undefined;

export function showAddress(fragment: string): void {
  clearTimeout(timer);
  if (fragment === location.hash) return;
  const now = performance.now();
  const wait = paidUntil - now - BURST * INTERVAL_MILLISECONDS;
  if (wait > 0) {
    timer = setTimeout(showAddress, wait, fragment);
    return;
  }
  paidUntil = Math.max(paidUntil, now) + INTERVAL_MILLISECONDS;
  try {
    history.replaceState(null, '', location.pathname + location.search + fragment);
  } catch {
    // The search works without it, and the next key tries again.
  }
}
