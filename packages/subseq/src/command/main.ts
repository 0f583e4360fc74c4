import { explain, warn } from './messages.js';

// Imported late, so that a backend which is forced and missing is one line like any other error.
import('./run.js')
  .then(({ run }) => {
    process.exitCode = run(process.argv.slice(2));
  })
  .catch((error: NodeJS.ErrnoException) => {
    // A reader such as `head` has had all that it wants.
    if (error.code === 'EPIPE') return;
    warn(explain(error));
    process.exitCode = 2;
  });
