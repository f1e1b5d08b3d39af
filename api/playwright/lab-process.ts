import { type ChildProcess, fork } from 'node:child_process';
import { once } from 'node:events';
import { packagePath } from '../../harness/package.js';
import { CONTROL_VARIABLE } from '../../harness/run/control-protocol.js';
import type { Selection } from '../../harness/run/selection.js';
import { plainError } from './plain-error.js';

/** The lab has a process of its own, so that neither a new worker nor a busy reporter disturbs a case. */
class LabProcess {
  wanted = false;
  private child: ChildProcess | undefined;
  private exitCode: Promise<unknown> = Promise.resolve();

  get isRunning(): boolean {
    return this.child !== undefined;
  }

  async start(onExit: () => void): Promise<void> {
    // It keeps the terminal's input for prompts. Standard output belongs to the user's reporters.
    const child = fork(packagePath('dist/cli/run-host.js'), {
      execArgv: [],
      stdio: ['inherit', 'pipe', 'pipe', 'ipc'],
    });
    for (const stream of [child.stdout, child.stderr]) stream?.on('data', (chunk) => process.stderr.write(chunk));
    this.child = child;
    child.once('exit', onExit);
    this.exitCode = once(child, 'close').then(([code]) => code);
    const url = await Promise.race([once(child, 'message').then(([message]) => message), this.exitCode]);
    if (typeof url !== 'string') throw plainError('The lab did not start. The output above says why.');
    process.env[CONTROL_VARIABLE] = url;
  }

  select(selection: Selection): void {
    this.send(selection);
  }

  /** Has it write the reports, and gives the exit code of `run`. Without `allRan`, it stops at once. */
  async end(allRan: boolean): Promise<unknown> {
    this.send(allRan);
    this.child = undefined;
    delete process.env[CONTROL_VARIABLE];
    return this.exitCode;
  }

  private send(message: Selection | boolean): void {
    // If it has gone, its exit code tells.
    this.child?.send(message, () => undefined);
  }
}

export const lab = new LabProcess();
