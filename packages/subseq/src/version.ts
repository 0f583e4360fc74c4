import { createRequire } from 'node:module';

export function readVersion(): string {
  return createRequire(import.meta.url)('subseq/package.json').version;
}
