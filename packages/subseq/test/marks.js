import { highlight } from 'subseq';

/** A hit's text with brackets round what matched. */
export const bracket = (found) =>
  highlight(found)
    .map(({ text, matched }) => (matched ? `[${text}]` : text))
    .join('');

export const positionsOf = ({ ranges }) =>
  ranges.flatMap(([start, end]) => Array.from({ length: end - start }, (_, at) => start + at));
