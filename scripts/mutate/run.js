import { spawnSync } from 'node:child_process';
import { cpSync, mkdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { networkInterfaces } from 'node:os';
import { basename, join } from 'node:path';
import { Stryker } from '@stryker-mutator/core';
import { Argument, Option, program } from 'commander';
import { nameOf } from './names.js';
import { inProject, listedSurvivors } from './records.js';
import { summaryOf } from './summary.js';
import { withoutFaults } from './without-faults.js';

const FILES = ['answering', 'authorization', 'binding', 'forwarding', 'relay', 'scopes', 'selection', 'token-broker'];
const QUICK_CASES = 40;
const [COPY, SOURCES] = ['copy', 'sources'].map((name) => inProject(`.mutation/${name}`));
const builtFile = (name) => `dist/mocks/reference/scp/${name}.js`;

/** A mutant may send a request anywhere, so it gets a network with nothing but loopback. */
function runIsolated() {
  const isolated = (...command) => ['-rn', 'sh', '-c', 'ip link set lo up && exec "$@"', 'sh', ...command];
  if (spawnSync('unshare', isolated('true')).status !== 0)
    program.error('error: `unshare -rn` or `ip` failed. Install both, or use a container with `--network none`.');
  return spawnSync('unshare', isolated(...process.argv), { stdio: 'inherit' }).status ?? 1;
}

/** Stryker works on a copy, so the project can be edited and built meanwhile. */
function makeCopy(files) {
  rmSync(COPY, { recursive: true, force: true });
  for (const path of ['dist', 'vectors', 'package.json'])
    cpSync(inProject(path), join(COPY, path), { recursive: true });
  mkdirSync(SOURCES, { recursive: true });
  for (const name of files) {
    const source = withoutFaults(readFileSync(inProject(builtFile(name)), 'utf8'));
    for (const path of [join(COPY, builtFile(name)), join(SOURCES, `${name}.js`)]) writeFileSync(path, source);
  }
}

function named({ fileName, location, replacement, status, statusReason }) {
  const fromZero = ({ line, column }) => ({ line: line - 1, column: column - 1 });
  const mutant = { fileName, replacement, location: { start: fromZero(location.start), end: fromZero(location.end) } };
  return {
    status: status === 'RuntimeError' && statusReason === 'inconclusive' ? 'Inconclusive' : status,
    name: nameOf(mutant, readFileSync(join(SOURCES, basename(fileName)), 'utf8')),
  };
}

async function mutate(files, { workers, resume, quick }) {
  const listed = [...listedSurvivors()].filter((name) => files.includes(name.split(' ')[0]));
  makeCopy(files);
  process.chdir(COPY);
  const mutants = await new Stryker({
    mutate: files.map(builtFile),
    inPlace: true,
    disableTypeChecks: false,
    plugins: [inProject('scripts/mutate/plugins.js')],
    testRunner: 'conformance',
    ignorers: ['styles'],
    conformance: { sources: SOURCES, resume, maxCases: quick ? QUICK_CASES : undefined },
    concurrency: Number(workers),
    timeoutMS: 60_000,
    reporters: ['progress'],
    warnings: { slow: false },
  }).runMutationTest();
  const { text, passed } = summaryOf(mutants.map(named), listed);
  console.log(text);
  return passed ? 0 : 1;
}

program
  .name('npm run mutate --')
  .description('Mutates the reference SCP, and fails if a mutant passes a conformance run without a listed reason.')
  .addArgument(new Argument('[files...]', 'the files to mutate').choices(FILES).default(FILES, 'all'))
  .addOption(new Option('--workers <count>', 'processes').choices(['1', '2', '4', '8']).default('2'))
  .option('--resume', 'try only new mutants and unlisted survivors')
  .option('--quick', `play only the ${QUICK_CASES} likeliest cases against a mutant`)
  .action(async (files, options) => {
    const isIsolated = Object.values(networkInterfaces())
      .flat()
      .every(({ internal }) => internal);
    process.exitCode = isIsolated ? await mutate(files, options) : runIsolated();
  });
await program.parseAsync();
