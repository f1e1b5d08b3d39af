import { chmodSync } from 'node:fs';
import { builtInSuite } from '../dist/harness/run/plan.js';
import { writeSnapshots } from '../dist/harness/vectors/snapshot.js';

// tsc writes plain files, but a `bin` must be executable.
chmodSync(new URL('../dist/cli/main.js', import.meta.url), 0o755);

try {
  writeSnapshots(builtInSuite);
} catch (error) {
  console.error(`error: ${error.message}`);
  process.exitCode = 1;
}
