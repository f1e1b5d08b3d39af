import { pipeline } from 'node:stream/promises';
import { type Command, Option } from 'commander';
import { type Direction, explainPasted, printable } from '../sbi/headers/index.js';
import { renderExplanation } from './header-text.js';
import { linesOf } from './input-lines.js';

interface HeaderOptions {
  json?: boolean;
  in?: Direction;
}

const JUDGED = ['header', 'unknown-header', 'not-a-header'];

export function addHeaderCommand(program: Command): void {
  program
    .command('header')
    .description('explain a 3gpp-Sbi-* header line: its parts, or where it goes wrong')
    .argument(
      '[line]',
      "'NAME: VALUE', or as curl, Wireshark or a log shows it; without it, lines are read from standard input",
    )
    .option('--json', 'print one JSON object for each input line')
    .addOption(
      new Option('--in <message>', 'also check that the header belongs there').choices(['request', 'response']),
    )
    .action(explainLines);
}

async function explainLines(argument: string | undefined, options: HeaderOptions): Promise<void> {
  let judged = 0;
  let malformed = 0;

  async function* answers(): AsyncGenerator<string> {
    for await (const line of linesOf(argument === undefined ? process.stdin : [Buffer.from(argument)])) {
      for (const explanation of explainPasted(line, options.in)) {
        if (JUDGED.includes(explanation.kind)) {
          judged += 1;
          if (!explanation.wellFormed) malformed += 1;
        }
        yield options.json
          ? `${printable(JSON.stringify({ line, ...explanation }))}\n`
          : renderExplanation(explanation);
      }
    }
  }

  await pipeline(answers, process.stdout, { end: false }).catch((error: NodeJS.ErrnoException) => {
    // A reader such as `head` may leave early.
    if (error.code !== 'EPIPE') throw error;
  });
  if (judged === 0) {
    process.stderr.write("error: there was no header to check; give one of TS 29.500 as 'NAME: VALUE'\n");
    process.exitCode = 2;
  } else {
    process.exitCode = malformed > 0 ? 1 : 0;
  }
}
