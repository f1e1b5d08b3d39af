import { InvalidArgumentError } from 'commander';
import { UsageError } from '../harness/errors.js';
import { interrupt, interrupted } from '../harness/interruption.js';
import type { Results } from '../harness/results/model.js';
import { verdictBeyondBaseline } from '../harness/results/verdict.js';
import { MAX_SHARDS, type Shard } from '../harness/run/shards.js';
import { printable } from '../sbi/headers/text.js';

export const EXIT = { conformant: 0, 'not-conformant': 1, usage: 2, inconclusive: 3 } as const;

export function wholeNumber(minimum: number, maximum: number): (text: string) => number {
  return (text) => {
    if (/^\d+$/.test(text.trim()) && Number(text) >= minimum && Number(text) <= maximum) return Number(text);
    throw new InvalidArgumentError(`Give a whole number from ${minimum} to ${maximum}.`);
  };
}

export const portNumber = wholeNumber(1, 65535);

export function repeated(value: string, earlier: string[] = []): string[] {
  return [...earlier, value];
}

export function print(...lines: string[]): void {
  process.stdout.write(lines.map((line) => `${line}\n`).join(''));
}

/** Aborts on the first Ctrl-C or SIGTERM, so that the command can clean up. A second one ends the process at once. */
export function interruption(): AbortSignal {
  // The listener stays: a library that sees none ends the process itself, before anything is cleaned up.
  for (const signal of ['SIGINT', 'SIGTERM', 'SIGHUP']) {
    process.on(signal, () => (interrupted.aborted ? process.exit(EXIT.inconclusive) : interrupt()));
  }
  return interrupted;
}

export function exitCodeOf(results: Results): number {
  return EXIT[verdictBeyondBaseline(results)];
}

export function shardNumber(text: string): Shard {
  const [index = 0, total = 0] = /^(\d+)\/(\d+)$/.exec(text.trim())?.slice(1).map(Number) ?? [];
  if (index >= 1 && index <= total && total <= MAX_SHARDS) return { index, total };
  throw new InvalidArgumentError(`Write it like 2/4: the shard, from 1, and how many there are, up to ${MAX_SHARDS}.`);
}

/** Ends the process after the command has returned and its output is out, whatever else is still going on. */
export function exitOncePrinted(): void {
  setImmediate(() => process.stdout.write('', () => process.stderr.write('', () => process.exit())));
}

/** Says why the command failed, and sets the exit code. */
export function reportFailure(error: unknown): void {
  const isUsage = error instanceof UsageError;
  const message = isUsage ? error.message : `The suite itself failed, so nothing follows about the system: ${error}`;
  console.error(`error: ${message.split('\n').map(printable).join('\n')}`);
  if (process.env.SBI_CONFORM_DEBUG) console.error(error);
  process.exitCode = isUsage ? EXIT.usage : EXIT.inconclusive;
}
