#!/usr/bin/env node
import { Command, CommanderError } from 'commander';
import { errorCode } from '../harness/errors.js';
import { VERSION } from '../harness/package.js';
import { EXIT, reportFailure } from './common.js';

const program = new Command('sbi-conform')
  .description('Black-box conformance suite for the 5G service-based interface (3GPP TS 29.500)')
  .version(VERSION)
  .exitOverride()
  .addHelpText(
    'after',
    '\nExit codes: 0 conformant, 1 not conformant, 2 wrong usage or configuration, 3 inconclusive.',
  );

const COMMANDS = {
  run: async () => (await import('./run.js')).addRunCommand,
  capture: async () => (await import('./capture.js')).addCaptureCommand,
  init: async () => (await import('./init.js')).addInitCommand,
  doctor: async () => (await import('./doctor.js')).addDoctorCommand,
  mocks: async () => (await import('./mocks.js')).addMocksCommand,
  reference: async () => (await import('./reference.js')).addReferenceCommand,
  list: async () => (await import('./list.js')).addListCommand,
  header: async () => (await import('./header.js')).addHeaderCommand,
  report: async () => (await import('./report.js')).addReportCommand,
  compare: async () => (await import('./compare.js')).addCompareCommand,
};
// Loading takes most of a short command's time, so all are loaded only to list them.
const named = Object.entries(COMMANDS).filter(([name]) => name === process.argv[2]);
for (const [, load] of named.length > 0 ? named : Object.entries(COMMANDS)) (await load())(program);

// A reader such as `head` may leave early. The run still ends, and writes its results.
process.stdout.on('error', (error) => {
  if (errorCode(error) !== 'EPIPE') throw error;
});

try {
  await program.parseAsync();
} catch (error) {
  if (error instanceof CommanderError) process.exitCode = error.exitCode === 0 ? 0 : EXIT.usage;
  else reportFailure(error);
}
