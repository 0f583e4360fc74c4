// A visitor's whole stay, in a process of its own. It takes the path of the script, and prints the time.
import { readFileSync } from 'node:fs';
import { runInThisContext } from 'node:vm';

console.log(runInThisContext(readFileSync(JSON.parse(process.argv[2]), 'utf8')));
