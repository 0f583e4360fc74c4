// Knuth, Morris and Pratt's search. A border of a text is a proper prefix that is also its suffix.

/** How many of `units` match once `next` follows a match of `matched` of them. */
export function extendMatch<T>(units: readonly T[], borders: readonly number[], matched: number, next: T): number {
  let length = matched;
  while (length > 0 && units[length] !== next) length = borders[length - 1];
  return units[length] === next ? length + 1 : 0;
}

/** The length of the longest border of each prefix. */
export function listBorders<T>(units: readonly T[]): number[] {
  const borders = [0];
  for (let at = 1; at < units.length; at++) borders.push(extendMatch(units, borders, borders[at - 1], units[at]));
  return borders;
}
