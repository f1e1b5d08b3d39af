// Measures each speed target as a ratio, side by side in one run. Exits 1 when one is missed.
// `npm run bench -- findings` takes only the measures that it names.
import { mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { cpus, tmpdir } from 'node:os';
import { join } from 'node:path';
import { captureRuns } from './capture.js';
import { findingsRun } from './findings.js';
import { requestsPerSecond } from './mock-load.js';
import { emptyTests, inProject, suiteRun, waitingRuns } from './runs.js';

const ROUNDS = 5;

/** Alternates the measures, so that a change in the machine's load hits them alike, and takes each one's median. */
async function medians(measures) {
  const samples = measures.map(() => []);
  for (let round = 0; round < ROUNDS; round++) {
    for (const [index, measure] of measures.entries()) samples[index].push(await measure());
  }
  const median = (values) => values.toSorted((one, other) => one - other)[Math.floor(ROUNDS / 2)];
  return samples.map((list) =>
    Object.fromEntries(Object.keys(list[0]).map((key) => [key, median(list.map((one) => one[key]))])),
  );
}

function report(name, value, against, unit, { atMost = Infinity, atLeast = 0 }) {
  const ratio = value / against;
  const holds = ratio <= atMost && ratio >= atLeast;
  const [target, digits] = [atLeast ? `at least ${atLeast}` : `at most ${atMost}`, unit === 's' ? 2 : 0];
  console.log(
    `${holds ? 'holds ' : 'MISSED'} ${name}: ${value.toFixed(digits)} against ${against.toFixed(digits)} ${unit} = ${ratio.toFixed(2)} (${target})`,
  );
  if (!holds) process.exitCode = 1;
}

const MEASURES = {
  async runs(folder) {
    const [usual, tenfold] = [suiteRun(join(folder, 'usual'), 1), suiteRun(join(folder, 'tenfold'), 10)];
    const [one, empty, ten] = await medians([
      usual.measure,
      emptyTests(join(folder, 'empty'), usual.count),
      tenfold.measure,
    ]);
    report(`${usual.count} SCP vectors against as many empty tests`, one.seconds, empty.seconds, 's', { atMost: 2 });
    report('ten times the vectors, time', ten.seconds, one.seconds, 's', { atMost: 11 });
    report('ten times the vectors, peak memory', ten.mebibytes, one.mebibytes, 'MiB', { atMost: 2 });
  },
  // A workload that does not grow with the suite, so it shows whether the engine has become slower.
  async engine(folder) {
    const { cases } = JSON.parse(readFileSync(inProject('tests/compatibility/version-1/names.json'), 'utf8'));
    const { count, measure } = suiteRun(join(folder, 'engine'), 1, cases);
    const [run, empty] = await medians([measure, emptyTests(join(folder, 'engine-empty'), count)]);
    report(`version 1's ${count} SCP cases against as many empty tests`, run.seconds, empty.seconds, 's', {
      atMost: 2,
    });
  },
  async waits(folder) {
    const { whole, without, longestWait } = waitingRuns(join(folder, 'waits'));
    const [all, rest] = await medians([whole, without]);
    const name = `a whole SCP run against the longer of its longest wait (${longestWait} s) and the run without waits`;
    report(name, all.seconds, Math.max(longestWait, rest.seconds), 's', { atMost: 1.5 });
  },
  async mocks() {
    const [mock, bare] = await medians([() => requestsPerSecond('mock'), () => requestsPerSecond('bare')]);
    report('a mock with its journal against bare node:http2', mock.rate, bare.rate, 'requests/s', { atLeast: 0.5 });
  },
  async findings(folder) {
    const [{ seconds, share, findings }] = await medians([findingsRun(join(folder, 'findings'))]);
    const name = `a run with its ${findings} findings and its captures against the rest of it`;
    report(name, seconds, seconds * (1 - share), 's', { atMost: 1.1 });
  },
  // One round, since it takes minutes.
  async capture(folder) {
    const [small, large] = [20_000, 200_000].map((requests) => captureRuns(join(folder, `${requests}`), requests));
    const [usual, tenfold, alone] = [small.command(), large.command(), large.tshark()];
    report('a capture of 200,000 requests against tshark alone', tenfold.seconds, alone.seconds, 's', { atMost: 1.5 });
    report('200,000 requests against 20,000, peak memory', tenfold.mebibytes, usual.mebibytes, 'MiB', { atMost: 2 });
  },
};

const names = process.argv.length > 2 ? process.argv.slice(2) : Object.keys(MEASURES);
const unknown = names.find((name) => !Object.hasOwn(MEASURES, name));
if (unknown) {
  console.error(`There is no measure "${unknown}". Use one of: ${Object.keys(MEASURES).join(', ')}.`);
  process.exit(2);
}
const folder = mkdtempSync(join(tmpdir(), 'sbi-bench-'));
try {
  console.log(`Node ${process.version}, ${cpus().length} × ${cpus()[0].model}; medians of ${ROUNDS} rounds`);
  for (const name of names) await MEASURES[name](folder);
} finally {
  rmSync(folder, { recursive: true, force: true });
}
