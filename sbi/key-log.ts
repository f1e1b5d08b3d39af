import type { EventEmitter } from 'node:events';
import { appendFileSync } from 'node:fs';

/** The file from which Wireshark takes the secrets of TLS sessions, if the user names one. */
export function keyLogFile(): string | undefined {
  return process.env.SSLKEYLOGFILE || undefined;
}

export function appendToKeyLog(file: string, line: Buffer | string): void {
  appendFileSync(file, line, { mode: 0o600 });
}

/** Logs the secrets of a TLS socket, or of a server's connections. */
export function withKeyLog<Source extends EventEmitter>(source: Source): Source {
  const file = keyLogFile();
  if (!file) return source;
  return source.on('keylog', (line: Buffer) => {
    try {
      appendToKeyLog(file, line);
    } catch {
      // A run tries the file before it starts. A disk that fills up later must not change a verdict.
    }
  });
}
