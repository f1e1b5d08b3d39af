import { causeOf, UsageError } from '../harness/errors.js';
import { terminalText } from '../reports/escape.js';
import { appendToKeyLog, keyLogFile } from '../sbi/key-log.js';

/** Tries the key log before anything is sent, and tells the user that secrets go there. */
export function keyLogLines(): string[] {
  const file = keyLogFile();
  if (!file) return [];
  try {
    appendToKeyLog(file, '');
  } catch (error) {
    throw new UsageError(`Cannot write TLS keys to ${file}: ${causeOf(error)}. Change or unset SSLKEYLOGFILE.`);
  }
  return [
    terminalText(`SSLKEYLOGFILE is set: the lab's TLS keys go to ${file}. Whoever has that file can read the traffic.`),
  ];
}
