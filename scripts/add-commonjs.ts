// Gives the package in the working folder a CommonJS copy in `dist/require`. Each argument is a list of entries that
// share one bundle. They are bundled since, module by module, every constant of the kernel would be read by a getter.
import { cpSync, readdirSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { build } from 'esbuild';

const target = join('dist', 'require');
rmSync(target, { recursive: true, force: true });
for (const file of readdirSync('dist', { recursive: true, encoding: 'utf8' })) {
  if (file.endsWith('.d.ts')) cpSync(join('dist', file), join(target, file));
}
writeFileSync(join(target, 'package.json'), '{ "type": "commonjs" }\n');

for (const entries of process.argv.slice(2).map((list) => list.split(','))) {
  const bundle = entries.length > 1 ? `${entries[0]}-shared.js` : `${entries[0]}.js`;
  const contents = entries
    .map((entry, at) => `export * ${entries.length > 1 ? `as entry${at}` : ''} from './${entry}.js';`)
    .join('\n');
  await build({
    stdin: { contents, resolveDir: 'dist' },
    outfile: join(target, bundle),
    bundle: true,
    packages: 'external',
    platform: 'node',
    target: 'es2022',
    sourcemap: true,
    // `createRequire` takes a path as well as a URL.
    define: { 'import.meta.url': '__filename' },
  });
  for (const [at, entry] of entries.length > 1 ? entries.entries() : []) {
    writeFileSync(join(target, `${entry}.js`), `module.exports = { ...require('./${bundle}').entry${at} };\n`);
  }
}
