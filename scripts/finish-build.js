import { chmodSync, existsSync, readdirSync, rmSync } from 'node:fs';
import { builtInSuite } from '../dist/harness/run/plan.js';
import { writeSnapshots } from '../dist/harness/vectors/snapshot.js';

// tsc writes plain files, but a `bin` must be executable.
chmodSync(new URL('../dist/cli/main.js', import.meta.url), 0o755);

// tsc leaves the output of a spec that has gone, and Playwright would still run it.
const inProject = (path) => new URL(`../${path}`, import.meta.url);
for (const name of readdirSync(inProject('dist/suites'), { recursive: true })) {
  if (name.endsWith('.spec.js') && !existsSync(inProject(`suites/${name.replace(/js$/, 'ts')}`)))
    rmSync(inProject(`dist/suites/${name}`));
}

try {
  writeSnapshots(builtInSuite);
} catch (error) {
  console.error(`error: ${error.message}`);
  process.exitCode = 1;
}
