import { createRequire } from 'node:module';

export function readVersion(): string {
  const require = createRequire(import.meta.url);
  // Each file that holds this is two folders below the manifest. In a bundle it is not, and the name may still work.
  try {
    const { name, version } = require('../../package.json');
    if (name === 'subseq') return version;
  } catch {}
  return require('subseq/package.json').version;
}
