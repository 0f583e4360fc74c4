// Adds up the JSON reports of the test runs that are named, as the last line of CI.
import { existsSync, readFileSync } from 'node:fs';

let passed = 0;
let failed = 0;
for (const path of process.argv.slice(2)) {
  const report = existsSync(path) ? JSON.parse(readFileSync(path, 'utf8')) : undefined;
  passed += report?.numPassedTests ?? 0;
  // A run that broke outside any test, or never started, has failed too.
  failed += report?.success ? 0 : Math.max(1, report?.numFailedTests ?? 0);
}
console.log(`${passed} passed, ${failed} failed`);
process.exitCode = failed > 0 ? 1 : 0;
