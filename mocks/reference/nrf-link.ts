import { setTimeout as sleep } from 'node:timers/promises';
import { gzipSync } from 'node:zlib';
import type { ApiRoot } from '../../sbi/api-root.js';
import type { Http2Client } from '../../sbi/http2-client.js';
import { parseJsonObject } from '../../sbi/json.js';
import { type HeaderLines, isSuccess, type Message, NO_BODY, type Request, type Response } from '../../sbi/message.js';
import type { NfProfile } from '../../sbi/profile.js';
import { INSTANCES_PATH } from '../nrf/nrf.js';

export const UPSTREAM_TIMEOUT_MS = 3000;

/** Short, so that a reference system finds each run's new NRF at once. */
const CONTACT_INTERVAL_MS = 250;
const UNHURRIED_RETRY_MS = 5000;
const HEARTBEAT = [{ op: 'replace', path: '/nfStatus', value: 'REGISTERED' }];

export interface NrfCall {
  method: string;
  path: string;
  headers?: HeaderLines;
  body?: { mediaType: string; text: string };
  /** Another NRF than the configured one. */
  at?: ApiRoot;
}

export const jsonBody = (content: unknown, mediaType = 'application/json'): NrfCall['body'] => ({
  mediaType,
  text: JSON.stringify(content),
});

export function compressed<Whole extends Message>(message: Whole): Whole {
  if (message.body.length === 0) return message;
  return { ...message, headers: [...message.headers, ['content-encoding', 'gzip']], body: gzipSync(message.body) };
}

/** The time until the next contact. The timer is undefined while the system is not registered. */
export type Pace = (timerMs: number | undefined) => number;

/** `realTimers`: beats at the NRF's timer, and tries a lost NRF again after some seconds, as a deployed system does. */
export function paceOf(
  faults: { has(name: 'no-heartbeat' | 'heartbeat-ignores-timer'): boolean },
  realTimers = false,
): Pace {
  return (timerMs) => {
    if (timerMs === undefined) return realTimers ? UNHURRIED_RETRY_MS : CONTACT_INTERVAL_MS;
    if (faults.has('no-heartbeat')) return Infinity;
    if (faults.has('heartbeat-ignores-timer')) return 30_000;
    return realTimers ? timerMs : CONTACT_INTERVAL_MS;
  };
}

/** A reference system's connection to its NRF. */
export class NrfLink {
  private readonly stopped = new AbortController();

  constructor(
    readonly apiRoot: ApiRoot,
    private readonly client: Http2Client,
    private readonly userAgent: string,
    /** Where seeded faults alter a request. */
    private readonly alter: (request: Request) => Request,
  ) {}

  /** Rejects with a WireError when the NRF cannot be reached. */
  call({ method, path, headers = [], body, at = this.apiRoot }: NrfCall): Promise<Response> {
    const content: HeaderLines = body ? [['content-type', body.mediaType]] : [];
    const request = this.alter({
      method,
      authority: at.authority,
      path: at.prefix + path,
      headers: [['user-agent', this.userAgent], ...content, ...headers],
      body: body ? Buffer.from(body.text) : NO_BODY,
    });
    return this.client.send(at.origin, request, UPSTREAM_TIMEOUT_MS);
  }

  /** Registers, and registers again whenever the NRF is new or back. Resolves after the first attempt. */
  async stayRegistered(
    profile: NfProfile,
    onRegistered: () => Promise<void>,
    pace: Pace = () => CONTACT_INTERVAL_MS,
  ): Promise<void> {
    const path = `${INSTANCES_PATH}/${profile.nfInstanceId}`;
    let timerMs: number | undefined;
    const contact = async (): Promise<void> => {
      try {
        const heartbeat = { method: 'PATCH', path, body: jsonBody(HEARTBEAT, 'application/json-patch+json') };
        if (timerMs && isSuccess((await this.call(heartbeat)).status)) return;
        const { status, body } = await this.call({ method: 'PUT', path, body: jsonBody(profile) });
        timerMs = isSuccess(status) ? (Number(parseJsonObject(body)?.heartBeatTimer) || 10) * 1000 : undefined;
        if (timerMs) await onRegistered();
      } catch {
        timerMs = undefined;
      }
    };
    await contact();
    const { signal } = this.stopped;
    void (async (): Promise<void> => {
      while (pace(timerMs) < Infinity && (await sleep(pace(timerMs), true, { signal }).catch(() => false)))
        await contact();
    })();
  }

  stop(): void {
    this.stopped.abort();
  }
}
