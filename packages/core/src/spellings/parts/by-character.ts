import type { Spelling } from '../../ranked/spelling/spelling.js';

/**
 * A spelling that brings queries and texts to one form. `convert` gives that form for each code point that `changes`
 * matches, and may look at its neighbours.
 */
export function byCharacter(
  name: string,
  changes: RegExp,
  convert: (point: string, at: number, points: readonly string[]) => string,
  syllabic = false,
): Spelling {
  const convertAll = (points: readonly string[]): string[] =>
    points.map((point, at) => (changes.test(point) ? convert(point, at, points) : point));
  return {
    name,
    syllabic,
    read(query) {
      const composed = query.normalize();
      return changes.test(composed) ? [convertAll([...composed]).join('')] : [];
    },
    write: (points) => (changes.test(points.join('')) ? [convertAll(points)] : []),
  };
}
