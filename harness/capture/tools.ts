// Starts Wireshark's programs.
import { type ChildProcess, spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { causeOf, errorCode, UsageError } from '../errors.js';

const INSTALL =
  'Install it with "apt install tshark", "dnf install wireshark-cli" or "brew install wireshark", and put it on the PATH.';
const MAX_COMPLAINT = 2000;

export interface Running {
  child: ChildProcess;
  /** What it complained of, if it failed. */
  ended: Promise<string | undefined>;
}

const notStarted = (program: string, error: unknown): UsageError =>
  new UsageError(
    errorCode(error) === 'ENOENT'
      ? `Reading a capture needs Wireshark's ${program}, which was not found. ${INSTALL}`
      : `Cannot start ${program}: ${causeOf(error)}. ${INSTALL}`,
  );

function complaintOf(program: string, said: string, ending: number | string | null): string | undefined {
  if (ending === 0) return undefined;
  const complaint = said.slice(Math.max(0, said.indexOf(`${program}: `))).replace(/^Running as user.*/, '');
  return complaint.replace(/\s+/g, ' ').trim() || `${program} ended with ${ending}.`;
}

/** Returns what it complained of, if it failed. */
export function runTool(program: string, words: string[]): string | undefined {
  const { error, stderr, status, signal } = spawnSync(program, words, { encoding: 'utf8' });
  if (error) throw notStarted(program, error);
  return complaintOf(program, stderr.slice(-MAX_COMPLAINT), signal ?? status);
}

export function startTool(program: string, words: string[]): Running {
  const child = spawn(program, words, { stdio: ['ignore', 'pipe', 'pipe'] });
  let said = '';
  child.stderr.setEncoding('utf8').on('data', (text: string) => {
    said = (said + text).slice(-MAX_COMPLAINT);
  });
  // Node drops what a program wrote if it ends before anyone listens.
  child.stdout.on('readable', () => undefined);
  const ended = once(child, 'close').then(
    ([code, signal]) => complaintOf(program, said, signal ?? code),
    (error: unknown) => Promise.reject(notStarted(program, error)),
  );
  // It is awaited only once the output has been read.
  ended.catch(() => undefined);
  return { child, ended };
}
