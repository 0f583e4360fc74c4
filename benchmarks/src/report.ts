export function format(value: number | string | null | undefined): string {
  if (typeof value !== 'number') return value ?? '';
  return value >= 1000 ? Math.round(value).toLocaleString('en') : value.toPrecision(3);
}

/** In Markdown, so that it can go straight into the docs. */
export function printTable(title: string, header: string[], rows: (number | string | null | undefined)[][]): void {
  const cells = [header, ...rows.map((row) => row.map(format))];
  const widths = header.map((_, column) => Math.max(...cells.map((row) => row[column].length)));
  const lines = cells.map((row) => `| ${row.map((cell, column) => cell.padEnd(widths[column])).join(' | ')} |`);
  lines.splice(1, 0, `|${widths.map((width) => '-'.repeat(width + 2)).join('|')}|`);
  console.log(`\n### ${title}\n\n${lines.join('\n')}`);
}

/** What is compared, the figure measured, and the least that it should be. Higher is better. */
export type Target = [name: string, ratio: number, least: number];

export function printTargets(targets: Target[]): void {
  const rows = targets.map(([name, ratio, least]) => [name, ratio, least, ratio >= least ? 'met' : 'MISSED']);
  printTable('Targets', ['figure', 'measured', 'at least', 'verdict'], rows);
}

export interface Setting {
  folder: string | undefined;
  /** A folder of lists with queries that people wrote. */
  written: string | undefined;
  /** A folder of lists of objects, with such queries. */
  objects: string | undefined;
  lists: string[];
  /** Whether `lists` were named, rather than all that the folder has. */
  isPicked: boolean;
  /** Another checkout, built, to compare with. */
  baseline: string | undefined;
  /** The instruction sets of this processor, best first. */
  isas: string[];
}
