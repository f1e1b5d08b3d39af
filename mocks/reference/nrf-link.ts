import { setTimeout as sleep } from 'node:timers/promises';
import { gzipSync } from 'node:zlib';
import type { ApiRoot } from '../../sbi/api-root.js';
import type { Http2Client } from '../../sbi/http2-client.js';
import { type HeaderLines, isSuccess, NO_BODY, type Request, type Response } from '../../sbi/message.js';
import type { NfProfile } from '../../sbi/profile.js';
import { INSTANCES_PATH } from '../nrf/nrf.js';

export const UPSTREAM_TIMEOUT_MS = 3000;

/** Short, so that a reference system finds each run's new NRF at once. */
const CONTACT_INTERVAL_MS = 250;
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

export function compressed(request: Request): Request {
  if (request.body.length === 0) return request;
  return { ...request, headers: [...request.headers, ['content-encoding', 'gzip']], body: gzipSync(request.body) };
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
  async stayRegistered(profile: NfProfile, onRegistered: () => Promise<void>): Promise<void> {
    const path = `${INSTANCES_PATH}/${profile.nfInstanceId}`;
    let registered = false;
    const contact = async (): Promise<void> => {
      try {
        const heartbeat = { method: 'PATCH', path, body: jsonBody(HEARTBEAT, 'application/json-patch+json') };
        if (registered && isSuccess((await this.call(heartbeat)).status)) return;
        registered = isSuccess((await this.call({ method: 'PUT', path, body: jsonBody(profile) })).status);
        if (registered) await onRegistered();
      } catch {
        registered = false;
      }
    };
    await contact();
    const { signal } = this.stopped;
    void (async (): Promise<void> => {
      while (await sleep(CONTACT_INTERVAL_MS, true, { signal }).catch(() => false)) await contact();
    })();
  }

  stop(): void {
    this.stopped.abort();
  }
}
