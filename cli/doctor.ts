import type { Command } from 'commander';
import { diagnose } from '../harness/doctor/doctor.js';
import { type Hop, note, ok } from '../harness/doctor/hop.js';
import { allureObstacle } from '../reports/allure/page.js';
import { printable } from '../sbi/headers/index.js';
import { EXIT, interruption, print } from './common.js';
import { keyLogLines } from './key-log.js';
import { addTargetFlags, type TargetFlags } from './target-flags.js';
import { targetOf } from './target-of.js';

async function doctorCommand(flags: TargetFlags): Promise<void> {
  const target = targetOf(flags);
  print(...keyLogLines());
  const signal = interruption();
  const show = ({ status, name, detail }: Hop): void =>
    print(printable(`  ${status.padEnd(6)} ${name.padEnd(21)} ${detail}`));
  process.exitCode = EXIT.inconclusive;
  for await (const hop of diagnose(target, (role) =>
    print(target[role] ? role : `${role} (no target was given: the built-in reference)`),
  )) {
    show(hop);
    if (hop.status === 'failed') return print(`The first hop that fails: ${hop.name}.`);
    if (signal.aborted) return;
  }
  const noPage = await allureObstacle();
  show(
    noPage
      ? note('Java', `${noPage} Until then, a run gives its verdicts and every report but the Allure page.`)
      : ok('Java', 'it runs Allure'),
  );
  print('Ready to run.');
  process.exitCode = EXIT.conformant;
}

export function addDoctorCommand(program: Command): void {
  addTargetFlags(
    program
      .command('doctor')
      .description('check each hop between the lab and the system, and name the first that fails'),
  ).action(doctorCommand);
}
