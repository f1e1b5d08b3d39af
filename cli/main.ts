#!/usr/bin/env node
import { Command, CommanderError } from 'commander';
import { errorCode, UsageError } from '../harness/errors.js';
import { VERSION } from '../harness/package.js';
import { printable } from '../sbi/headers/index.js';
import { EXIT } from './common.js';
import { addCompareCommand } from './compare.js';
import { addDoctorCommand } from './doctor.js';
import { addHeaderCommand } from './header.js';
import { addInitCommand } from './init.js';
import { addListCommand } from './list.js';
import { addMocksCommand } from './mocks.js';
import { addReferenceCommand } from './reference.js';
import { addReportCommand } from './report.js';
import { addRunCommand } from './run.js';

const program = new Command('sbi-conform')
  .description('Black-box conformance suite for the 5G service-based interface (3GPP TS 29.500)')
  .version(VERSION)
  .exitOverride()
  .addHelpText(
    'after',
    '\nExit codes: 0 conformant, 1 not conformant, 2 wrong usage or configuration, 3 inconclusive.',
  );

const COMMANDS = [
  addRunCommand,
  addInitCommand,
  addDoctorCommand,
  addMocksCommand,
  addReferenceCommand,
  addListCommand,
  addHeaderCommand,
  addReportCommand,
  addCompareCommand,
];
for (const add of COMMANDS) add(program);

// A reader such as `head` may leave early. The run still ends, and writes its results.
process.stdout.on('error', (error) => {
  if (errorCode(error) !== 'EPIPE') throw error;
});

try {
  await program.parseAsync();
} catch (error) {
  if (error instanceof CommanderError) process.exitCode = error.exitCode === 0 ? 0 : EXIT.usage;
  else {
    const isUsage = error instanceof UsageError;
    const message = isUsage ? error.message : `The suite itself failed, so nothing follows about the system: ${error}`;
    console.error(`error: ${message.split('\n').map(printable).join('\n')}`);
    if (process.env.SBI_CONFORM_DEBUG) console.error(error);
    process.exitCode = isUsage ? EXIT.usage : EXIT.inconclusive;
  }
}
