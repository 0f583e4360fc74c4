// Run before a build, so that no file of an earlier one is packed.
import { rmSync } from 'node:fs';

rmSync('dist', { recursive: true, force: true });
