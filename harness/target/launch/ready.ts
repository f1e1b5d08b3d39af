import { connect, type SecureClientSessionOptions } from 'node:http2';
import { setTimeout as sleep } from 'node:timers/promises';
import type { ApiRoot } from '../../../sbi/api-root.js';
import { withKeyLog } from '../../../sbi/key-log.js';
import { WireError, wireError } from '../../../sbi/wire.js';
import { UsageError } from '../../errors.js';
import { interrupted } from '../../interruption.js';
import type { Command } from '../deployment-schema.js';
import type { Launched } from './launch.js';

const POLL_MS = 100;
const FIRST_PATIENCE_MS = 1000;
const DEFAULT_READY_SECONDS = 60;

/** Why no HTTP/2 settings came, if none did. An open port proves nothing: an engine's port proxy accepts at once. */
export function handshakeError(
  root: ApiRoot,
  tls: SecureClientSessionOptions | undefined,
  timeoutMs: number,
): Promise<WireError | undefined> {
  return new Promise((done) => {
    const session = connect(root.origin, tls);
    withKeyLog(session.socket);
    const end = (error?: WireError): void => {
      done(error);
      clearTimeout(timer);
      interrupted.removeEventListener('abort', giveUp);
      session.destroy();
    };
    const giveUp = (): void => end(new WireError('timeout', 'it stayed silent'));
    const timer = setTimeout(giveUp, timeoutMs);
    interrupted.addEventListener('abort', giveUp);
    session
      .on('remoteSettings', () => end())
      .on('error', (error) => end(wireError(error)))
      .on('close', () => end(new WireError('reset', 'it closed the connection')));
  });
}

function lackAt({ origin }: ApiRoot, { kind, message }: WireError): string {
  if (kind === 'refused') return `nothing listens at ${origin}. Check its settings`;
  const mode = origin.startsWith('https') ? "offers h2 and trusts the lab's certificate" : 'expects no TLS';
  return `${origin} does not speak HTTP/2 (${message}). Check that it listens there and ${mode}`;
}

/** Stops the system again if it does not become ready. */
export async function whenReady(
  launched: Launched,
  what: string,
  { log: sign = '', seconds = DEFAULT_READY_SECONDS }: Command['ready'] = {},
  tls?: SecureClientSessionOptions,
): Promise<Launched> {
  const { log, apiRoot } = launched;
  const deadline = Date.now() + seconds * 1000;
  let lacking = `its log does not say "${sign}". Check its settings`;
  let signed = false;
  let patienceMs = FIRST_PATIENCE_MS;
  while (!log.ended && Date.now() < deadline && !interrupted.aborted) {
    signed ||= log.says(sign);
    if (signed) {
      const limitMs = Math.min(patienceMs, Math.max(deadline - Date.now(), FIRST_PATIENCE_MS));
      const error = await handshakeError(apiRoot, tls, limitMs);
      // A TLS failure is the program's own answer. Waiting does not mend it, and the first check of a run names the fix.
      if (!error || error.kind === 'tls') return launched;
      if (error.kind === 'timeout') patienceMs *= 2;
      lacking = lackAt(apiRoot, error);
    }
    await sleep(POLL_MS);
  }
  const late = interrupted.aborted
    ? 'was interrupted before it was ready'
    : `is not ready after ${seconds} s: ${lacking}, or raise ready.seconds`;
  const cause = log.ended ? `${log.ended} before it was ready. Check its settings` : late;
  await launched.stop();
  throw new UsageError(`${what} ${cause}.${log.lastWords}`);
}
