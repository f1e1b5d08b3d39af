import { once } from 'node:events';
import { createInterface } from 'node:readline/promises';
import { Http2Client } from '../../sbi/http2-client.js';
import { isSuccess, type Request } from '../../sbi/message.js';
import { causeOf, errorCode } from '../errors.js';
import { INTERRUPTED } from '../interruption.js';
import { startProgram } from '../target/launch/program.js';
import type { Trigger } from '../target/nf-schema.js';
import { filledIn } from './placeholders.js';

const TIMEOUT_SECONDS = 10;
const PROMPT_TIMEOUT_SECONDS = 300;
const LONGEST_TIMEOUT_MS = 601_000;
const SETTLE_SECONDS = 0.25;

export const settleMs = ({ settleSeconds = SETTLE_SECONDS }: Trigger): number => settleSeconds * 1000;

/** Why a case that needs this trigger does not apply. */
export function lackOfTrigger(
  setting: string,
  trigger: Trigger | undefined,
  purpose: string,
  times = 1,
): string | undefined {
  if (!trigger) return `The suite cannot make the NF ${purpose}. Add ${setting} to the target file.`;
  if (trigger.prompt && times > 1) return `The case fires ${setting} many times, and that is a prompt.`;
  if (!trigger.prompt || process.stdin.isTTY) return undefined;
  return `${setting} is a prompt, and there is no terminal. Run in one, or use an "http" or "command" trigger.`;
}

/** By the lab's own client, which tries again where a server closes the connection before it takes the request. */
async function statusOverH2c(
  url: URL,
  request: Omit<Request, 'authority' | 'path'>,
  signal: AbortSignal,
): Promise<number> {
  const client = new Http2Client();
  signal.addEventListener('abort', () => client.close());
  const whole = { ...request, authority: url.host, path: url.pathname + url.search };
  return (await client.send(url.origin, whole, LONGEST_TIMEOUT_MS)).status;
}

async function statusOverUndici(
  url: URL,
  request: Omit<Request, 'authority' | 'path'>,
  allowH2: boolean,
  signal: AbortSignal,
): Promise<number> {
  // Loaded only now, since most runs fire no such trigger.
  const { Client, errors } = await import('undici');
  // A client of its own, which no proxy setting diverts. The signal is its one deadline.
  const client = new Client(url.origin, { headersTimeout: 0, connect: { timeout: 0, signal }, allowH2 });
  const { method, headers, body } = request;
  try {
    const path = url.pathname + url.search;
    const answer = await client.request({ method, path, headers: Object.fromEntries(headers), body, signal });
    // Only the status counts, and the body is cut off below.
    answer.body.on('error', () => undefined);
    return answer.statusCode;
  } catch (error) {
    const garbled =
      error instanceof errors.HTTPParserError ||
      error instanceof errors.SocketError ||
      errorCode(error) === 'ECONNRESET';
    throw garbled && !allowH2
      ? new Error(`${causeOf(error)}; a server that speaks only HTTP/2 needs "http2: true"`)
      : error;
  } finally {
    await client.destroy();
  }
}

async function call(http: NonNullable<Trigger['http']>, signal: AbortSignal): Promise<void> {
  const { url, method = 'POST', http2 = false } = http;
  const body = typeof http.body === 'string' ? http.body : JSON.stringify(http.body);
  const given = Object.entries(http.headers ?? {}).map(([name, value]) => [name.toLowerCase(), value]);
  const headers = { ...(body && { 'content-type': 'application/json' }), ...Object.fromEntries(given) };
  const request = { method, headers: Object.entries<string>(headers), body: Buffer.from(body ?? '') };
  const to = new URL(url);
  try {
    const status = await (http2 && to.protocol === 'http:'
      ? statusOverH2c(to, request, signal)
      : statusOverUndici(to, request, http2, signal));
    if (!isSuccess(status)) throw new Error(`it answered ${status}`);
  } catch (error) {
    throw new Error(`${method} ${to.origin}${to.pathname}: ${causeOf(error)}`);
  }
}

/** The command's output is dropped, since it may hold credentials and would end up in reports. */
async function execute(command: string[], cwd: string, signal: AbortSignal): Promise<void> {
  const { child, kill, release } = startProgram(command, { cwd, stdio: 'ignore', keepsTerminal: process.stdin.isTTY });
  const [code, killedBy] = await once(child, 'exit', { signal })
    .catch((error) => {
      kill('SIGKILL');
      throw new Error(`${command[0]} cannot be run: ${causeOf(error)}`);
    })
    .finally(release);
  if (code !== 0) throw new Error(`${command[0]} ended with ${killedBy ?? `exit code ${code}`}`);
}

async function ask(prompt: string, signal: AbortSignal): Promise<void> {
  // Without "terminal", Ctrl-C still reaches the run.
  const lines = createInterface({ input: process.stdin, output: process.stderr, terminal: false });
  try {
    await lines.question(`${prompt}\nThen press Enter. `, { signal });
  } finally {
    lines.close();
  }
}

/** Fires a trigger for one subscriber. Says what went wrong, if anything did. */
export async function fire(
  setting: string,
  template: Trigger,
  { supi, folder, signal }: { supi: string; folder: string; signal?: AbortSignal },
): Promise<string | undefined> {
  const { http, command, prompt = '', timeoutSeconds } = filledIn(template, new Map([['supi', supi]]));
  const seconds = timeoutSeconds ?? (prompt ? PROMPT_TIMEOUT_SECONDS : TIMEOUT_SECONDS);
  const limit = new AbortController();
  const end = (): void => limit.abort();
  const timer = setTimeout(end, seconds * 1000);
  signal?.addEventListener('abort', end);
  try {
    if (http) await call(http, limit.signal);
    else await (command ? execute(command, folder, limit.signal) : ask(prompt, limit.signal));
    return undefined;
  } catch (error) {
    if (signal?.aborted) return INTERRUPTED;
    const cause = limit.signal.aborted ? `it did not end within ${seconds} s (timeoutSeconds)` : causeOf(error);
    return `The trigger ${setting} failed: ${cause}. Check that the NF runs, and try the trigger by hand.`;
  } finally {
    clearTimeout(timer);
    signal?.removeEventListener('abort', end);
    end();
  }
}
