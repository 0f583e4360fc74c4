import { explain, warn } from './messages.js';

try {
  // Imported here, so that a backend which is forced and missing is one line like any other error.
  const { run } = await import('./run.js');
  process.exitCode = run(process.argv.slice(2));
} catch (error) {
  // A reader such as `head` has had all that it wants.
  if ((error as NodeJS.ErrnoException).code !== 'EPIPE') {
    warn(explain(error));
    process.exitCode = 2;
  }
}
