// Loading sixty modules one by one takes longer than searching a million lines, so the command ships as one file.
import { rmSync } from 'node:fs';
import { build } from 'esbuild';

await build({
  entryPoints: ['dist/command/main.js'],
  outfile: 'dist/bin/command.cjs',
  bundle: true,
  platform: 'node',
  target: 'node20',
  // `createRequire` takes a path as well as a URL.
  define: { 'import.meta.url': '__filename' },
  ignoreAnnotations: true,
});
rmSync('dist/command', { recursive: true });
