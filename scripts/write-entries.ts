import { readFileSync, writeFileSync } from 'node:fs';
import { MANIFESTS } from './entries.js';

for (const [path, fields] of Object.entries(MANIFESTS)) {
  const manifest: object = JSON.parse(readFileSync(path, 'utf8'));
  writeFileSync(path, `${JSON.stringify({ ...manifest, ...fields }, null, 2)}\n`);
}
