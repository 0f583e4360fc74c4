import { createRequire } from 'node:module';

export function readVersion(): string {
  const require = createRequire(import.meta.url);
  return require('subseq/package.json').version;
}
