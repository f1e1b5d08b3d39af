import type { Readable } from 'node:stream';
import { pipeline } from 'node:stream/promises';
import { type Command, Option } from 'commander';
import { type Direction, explainLine, printable } from '../sbi/headers/index.js';
import { renderExplanation } from './header-text.js';

interface HeaderOptions {
  json?: boolean;
  in?: Direction;
}

export function addHeaderCommand(program: Command): void {
  program
    .command('header')
    .description('explain a 3gpp-Sbi-* header line: its parts, or where it goes wrong')
    .argument('[line]', "'NAME: VALUE'; without it, lines are read from standard input")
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
    for await (const line of argument === undefined ? linesOf(process.stdin) : [argument]) {
      const explanation = explainLine(line, options.in);
      if (explanation.kind !== 'blank') {
        judged += 1;
        if (!explanation.wellFormed) malformed += 1;
      }
      yield options.json ? `${printable(JSON.stringify({ line, ...explanation }))}\n` : renderExplanation(explanation);
    }
  }

  await pipeline(answers, process.stdout, { end: false }).catch((error: NodeJS.ErrnoException) => {
    // A reader such as `head` may leave early.
    if (error.code !== 'EPIPE') throw error;
  });
  if (judged === 0) {
    process.stderr.write("error: there was no header to check; give one as 'NAME: VALUE'\n");
    process.exitCode = 2;
  } else {
    process.exitCode = malformed > 0 ? 1 : 0;
  }
}

/** Unlike readline, keeps a lone carriage return inside its line, so that answers and input lines stay paired. */
async function* linesOf(input: Readable): AsyncGenerator<string> {
  // This decoder also drops a byte-order mark.
  const decoder = new TextDecoder();
  const withoutReturn = (line: string): string => (line.endsWith('\r') ? line.slice(0, -1) : line);
  let unfinished = '';
  for await (const chunk of input) {
    const [continuation = '', ...starts] = decoder.decode(chunk, { stream: true }).split('\n');
    unfinished += continuation;
    for (const start of starts) {
      yield withoutReturn(unfinished);
      unfinished = start;
    }
  }
  unfinished += decoder.decode();
  if (unfinished) yield withoutReturn(unfinished);
}
