// Whether a binary was built from the sources as they are now.
import { createHash } from 'node:crypto';
import { existsSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';

export function listSources(): string[] {
  const files = readdirSync('src', { recursive: true, encoding: 'utf8' }).filter((file) => /\.(cc|h)$/.test(file));
  return ['generated/rules.h', ...files.map((file) => `src/${file.replaceAll('\\', '/')}`).sort()];
}

function hashSources(recipe: string): string {
  const hash = createHash('sha256').update(recipe);
  for (const path of listSources()) hash.update(readFileSync(path));
  return hash.digest('hex');
}

export function isUpToDate(stamp: string, recipe: string): boolean {
  return existsSync(stamp) && readFileSync(stamp, 'utf8') === hashSources(recipe);
}

export function recordSources(stamp: string, recipe: string): void {
  writeFileSync(stamp, hashSources(recipe));
}
