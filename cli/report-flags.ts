import { type Command, Option } from 'commander';

/** The flags that `run` and `capture` share. */
export function addReportFlags(command: Command): Command {
  return command
    .option('--out <dir>', 'where to write the results and reports', 'reports/latest')
    .option('--no-html', 'do not build the Allure page')
    .option('--verbose', 'print every unmet check, and in a run each case as it ends')
    .addOption(
      new Option('--fail-on <level>', 'the lowest level whose miss gives exit code 1')
        .choices(['shall', 'should'])
        .default('shall'),
    )
    .option('--baseline <file>', 'the known failures, which do not change the exit code')
    .option('--update-baseline', 'write or refresh the baseline from this run, keeping its reasons');
}
