// Node can require() an ES module, but TypeScript's `node16` resolution refuses to. This gives the package in the
// working folder CommonJS-flavoured declarations, and entries that forward to the one ES module copy of the code.
import { cpSync, readdirSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';

const target = join('dist', 'require');
rmSync(target, { recursive: true, force: true });
for (const file of readdirSync('dist', { recursive: true, encoding: 'utf8' })) {
  if (file.endsWith('.d.ts')) cpSync(join('dist', file), join(target, file));
}
writeFileSync(join(target, 'package.json'), '{ "type": "commonjs" }\n');
for (const entry of process.argv.slice(2)) {
  writeFileSync(join(target, `${entry}.js`), `module.exports = require('../${entry}.js');\n`);
}
