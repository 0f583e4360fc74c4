import { mkdirSync, writeFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { format } from './report.js';

export interface Panel {
  title: string;
  bars: { label: string; value: number; note?: string }[];
}

const WIDTH = 420;
const LABELS = 112;
const ROW = 22;

function escapeXml(text: string): string {
  return text.replace(/[&<>"]/g, (char) => `&#${char.charCodeAt(0)};`);
}

function drawPanel({ title, bars }: Panel, left: number, top: number): string[] {
  const longest = Math.max(...bars.map((bar) => bar.value));
  const rows = bars
    .toSorted((a, b) => a.value - b.value)
    .flatMap(({ label, value, note }, row) => {
      const y = top + 12 + row * ROW;
      const width = Math.max(1, ((WIDTH - LABELS - 140) * value) / longest);
      return [
        `<text x="${left + LABELS - 8}" y="${y + 12}" text-anchor="end">${escapeXml(label)}</text>`,
        `<rect x="${left + LABELS}" y="${y}" width="${width.toFixed(1)}" height="16" rx="2" fill="${label.includes('subseq') ? '#2563eb' : '#a8b0bd'}"/>`,
        `<text x="${(left + LABELS + width + 6).toFixed(1)}" y="${y + 12}">${format(value)} ms${note ? `, ${escapeXml(note)}` : ''}</text>`,
      ];
    });
  return [`<text x="${left + 12}" y="${top}" font-weight="600">${escapeXml(title)}</text>`, ...rows];
}

/** Horizontal bars, two panels to a row, each panel on a linear scale of its own. */
function drawChart(title: string, panels: Panel[]): string {
  const rowHeight = 40 + ROW * Math.max(...panels.map((panel) => panel.bars.length));
  const height = 48 + rowHeight * Math.ceil(panels.length / 2);
  return [
    `<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 ${2 * WIDTH} ${height}" font-family="system-ui, sans-serif" font-size="13" fill="#1f2937" role="img">`,
    `<title>${escapeXml(title)}</title>`,
    '<rect width="100%" height="100%" rx="8" fill="#fff"/>',
    `<text x="12" y="26" font-size="15" font-weight="600">${escapeXml(title)}</text>`,
    ...panels.flatMap((panel, at) => drawPanel(panel, (at % 2) * WIDTH, 58 + rowHeight * (at >> 1))),
    '</svg>\n',
  ].join('\n');
}

export function saveChart(name: string, title: string, panels: Panel[]): void {
  const chart = new URL(`../results/${name}.svg`, import.meta.url);
  mkdirSync(new URL('.', chart), { recursive: true });
  writeFileSync(chart, drawChart(title, panels));
  console.log(`\nThe chart is in ${fileURLToPath(chart)}`);
}
