// Lists the test files itself: Node 20 takes no glob, and later versions take no folder.
import { spawnSync } from 'node:child_process';
import { mkdtempSync, readdirSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';

const files = readdirSync('tests', { recursive: true })
  .filter((name) => name.endsWith('.test.js'))
  .map((name) => join('tests', name));
// One more than two cores can run, since many tests wait for a system.
const CONCURRENCY = 3;
// The mock NRF keeps its subscriptions there.
const stateFolder = mkdtempSync(join(tmpdir(), 'sbi-state-'));
const { status } = spawnSync(
  process.execPath,
  ['--test', '--test-reporter=spec', `--test-concurrency=${CONCURRENCY}`, ...files],
  {
    stdio: 'inherit',
    env: { ...process.env, XDG_STATE_HOME: stateFolder },
  },
);
rmSync(stateFolder, { recursive: true, force: true });
process.exit(status ?? 1);
