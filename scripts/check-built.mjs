// Runs before a package is packed. Each argument is a file or a folder of it that a whole build does not leave empty.
import { readdirSync, statSync } from 'node:fs';

for (const path of process.argv.slice(2)) {
  const found = statSync(path, { throwIfNoEntry: false });
  const isBuilt = found?.isDirectory()
    ? readdirSync(path, { recursive: true, encoding: 'utf8' }).some((name) => name.endsWith('.node'))
    : found?.size;
  if (isBuilt) continue;
  console.error(`This package cannot be packed, since ${path} is missing or empty. Run \`pnpm build\` first.`);
  process.exitCode = 1;
}
