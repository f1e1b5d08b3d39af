import { createInterface, type Interface } from 'node:readline';
import { causeOf, UsageError } from '../harness/errors.js';
import { printable } from '../sbi/headers/index.js';
import { print } from './common.js';

/** Asks the person at the terminal. With nobody there, each question takes its default. */
export class Questions {
  private readonly terminal: Interface | undefined;
  private readonly lines: AsyncIterator<string> | undefined;

  constructor(interactive: boolean) {
    this.terminal = interactive ? createInterface(process.stdin, process.stdout) : undefined;
    this.lines = this.terminal?.[Symbol.asyncIterator]();
  }

  /** Asks until `read` takes the answer. `flag` gives the answer without a terminal. */
  async ask<Value>(
    question: string,
    flag: string,
    usual: string | undefined,
    read: (answer: string) => Value,
  ): Promise<Value> {
    while (this.terminal && this.lines) {
      this.terminal.setPrompt(`${question}${usual ? ` [${usual}]` : ''}: `);
      this.terminal.prompt();
      const { done, value } = await this.lines.next();
      if (done) throw new UsageError('The questions were not finished, so nothing was written.');
      const answer = value.trim() || usual;
      try {
        if (answer) return read(answer);
      } catch (error) {
        print(printable(causeOf(error)));
      }
    }
    if (usual === undefined) throw new UsageError(`${question} is needed. Add ${flag}, or run init at a terminal.`);
    return read(usual);
  }

  confirm(question: string, usual: boolean): Promise<boolean> {
    return this.ask(`${question}?`, '', usual ? 'yes' : 'no', (answer) => {
      if (/^(y|yes|n|no)$/i.test(answer)) return /^y/i.test(answer);
      throw new Error('Answer yes or no.');
    });
  }

  close(): void {
    this.terminal?.close();
  }
}
