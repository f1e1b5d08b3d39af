import { randomUUID } from 'node:crypto';
import { type ApiRoot, apiRootUri, parseApiRoot } from '../../sbi/api-root.js';
import { jsonOf } from '../../sbi/body.js';
import type { JsonObject } from '../../sbi/json.js';
import { type HeaderLines, headerValue, NO_BODY, type Response } from '../../sbi/message.js';
import { senderTimestamp } from '../../sbi/timestamp.js';
import { WireError } from '../../sbi/wire.js';
import type { Faults } from './fault-kit.js';
import { type ClientFaultName, PEER_INFO, REQUEST_INFO } from './nf-client-faults.js';
import { CORRELATION, lineIf, type ReferenceNf, ROUTING_BINDING } from './nf-kit.js';
import { UPSTREAM_TIMEOUT_MS } from './nrf-link.js';
import { Overloads, sheds } from './overloads.js';

export interface Target {
  apiRoot: ApiRoot;
  nfInstanceId?: string;
}

/** Where one attempt goes. Without a target, the SCP selects one. */
export interface Way {
  method: string;
  /** Below the target's apiRoot. */
  path: string;
  body?: JsonObject;
  target?: Target;
  scp?: ApiRoot;
}

export interface Errand extends Way {
  headers(target: Target | undefined): HeaderLines | Promise<HeaderLines>;
  /** The overload scopes that it falls under, the finest first. */
  scopes?: string[];
  /** Where else it may go when its target cannot be reached. */
  alternatives?(): Promise<Partial<Way>[]>;
  /** Counts the repeats after a challenge. */
  attempt?: number;
}

export interface Delivery {
  response: Response;
  /** Who gave it, as far as is known. */
  target?: Target;
  /** Where later requests are to go, if it had to reselect. */
  reselected?: Way;
}

const MAX_TURNS = 5;
const ANY_SCOPE = 'any';

/** How the reference producer and consumer send a request: redirects, retries, reselection and throttling. */
export class NfClient {
  readonly overloads: Overloads;

  /** `options`: it uses the mechanisms and headers that are optional. */
  constructor(
    private readonly nf: ReferenceNf,
    private readonly options: boolean,
    private readonly faults: Pick<Faults<ClientFaultName>, 'has' | 'alter'>,
  ) {
    this.overloads = new Overloads(faults);
  }

  /** What its profile says of it. */
  get profileMembers(): JsonObject {
    return this.options && !this.faults.has('hides-overload-control') ? { olcHSupportInd: true } : {};
  }

  /** Rejects when nobody could be reached, or the request was shed. */
  async send(errand: Errand): Promise<Delivery> {
    const { faults, options } = this;
    if (this.isShed(errand)) throw new Error('The peer is overloaded.');
    const key = errand.method === 'POST' && options ? randomUUID() : undefined;
    let others = faults.has('starts-with-the-set') ? await errand.alternatives?.() : undefined;
    let way: Way = { ...errand, ...others?.shift() };
    let [reselected, hasRetried]: [Way | undefined, boolean] = [undefined, !options];
    for (let turn = 1; ; turn++) {
      const response = await this.attempt(turn > 1 ? this.repeated(errand) : errand, way, key).catch((error) => {
        if (error instanceof WireError && !way.scp && options && !faults.has('never-reselects')) return undefined;
        throw error;
      });
      if (!response) {
        others ??= await errand.alternatives?.();
        if (!others?.length) throw new Error('No peer can be reached.');
        way = { ...way, ...others.shift() };
        reselected = faults.has('forgets-reselection') ? undefined : way;
        continue;
      }
      this.note(response, errand);
      const redirected = (turn < MAX_TURNS || faults.has('follows-redirect-circles')) && this.redirected(way, response);
      const isFinal =
        /no-retry=\s*true/.test(headerValue(response, '3gpp-sbi-response-info') ?? '') &&
        !faults.has('retries-despite-no-retry');
      if (redirected) way = redirected;
      else if ([500, 503].includes(response.status) && !hasRetried && !isFinal) {
        hasRetried = true;
        if (response.status === 503 && !way.scp && !faults.has('retries-the-overloaded')) {
          others ??= await errand.alternatives?.();
          way = { ...way, ...others?.shift() };
        }
      } else return { response, reselected, target: way.target };
    }
  }

  private repeated(errand: Errand): Errand {
    if (!this.faults.has('retry-loses-its-context')) return errand;
    const isKept = ([name]: HeaderLines[number]): boolean => name !== ROUTING_BINDING && name !== CORRELATION;
    return { ...errand, headers: async (target) => (await errand.headers(target)).filter(isKept) };
  }

  private note(response: Response, { scopes }: Errand): void {
    if (response.status >= 400 && this.faults.has('oci-on-success-only')) return;
    const reports = response.headers.map(([name, line]): HeaderLines[number] =>
      name === '3gpp-sbi-oci' && this.faults.has('throttles-beyond-the-scope')
        ? [name, line.replace(/%; .*/, `%; SCP-FQDN: ${ANY_SCOPE}`).replace(/\d+s;/, '1s;')]
        : [name, line],
    );
    this.overloads.note({ ...response, headers: reports }, scopes?.[0]);
  }

  private isShed({ scopes = [] }: Errand): boolean {
    const { faults } = this;
    const heeded = scopes.filter((scope) => !(faults.has('ignores-set-scope') && scope.startsWith('nf-set')));
    const overload = this.overloads.of([...heeded, `scp-fqdn ${ANY_SCOPE}`]);
    return this.options && !faults.has('no-overload-control') && overload !== undefined && sheds(overload);
  }

  private redirected(way: Way, response: Response): Way | undefined {
    const { faults } = this;
    const location = headerValue(response, 'location') ?? '';
    if (![307, 308].includes(response.status) || faults.has('ignores-redirects')) return undefined;
    const { cause, targetScp } = jsonOf(response) ?? {};
    if (cause === 'SCP_REDIRECTION' && !faults.has('scp-redirect-by-location'))
      return { ...way, scp: parseApiRoot(String(targetScp)) };
    if (!URL.canParse(location)) return undefined;
    const { origin, pathname } = new URL(location);
    const path = pathname.endsWith(way.path) ? way.path : pathname;
    const apiRoot = parseApiRoot(origin + pathname.slice(0, -path.length)) as ApiRoot;
    const nfInstanceId = /nfinst=([\w-]+)/.exec(headerValue(response, '3gpp-sbi-target-nf-id') ?? '')?.[1];
    return {
      ...way,
      path,
      target: { apiRoot, nfInstanceId },
      ...(faults.has('redirect-becomes-get') && { method: 'GET', body: undefined }),
    };
  }

  private async attempt(errand: Errand, { method, path, body, target, scp }: Way, key?: string): Promise<Response> {
    const { nf, faults } = this;
    const to = (scp ?? target?.apiRoot) as ApiRoot;
    const own = await errand.headers(target);
    const requestInfo = [
      ...own.filter(([name]) => name === REQUEST_INFO).map(([, line]) => line),
      ...(key ? [`idempotency-key=${key}`] : []),
    ];
    const headers: HeaderLines = [
      ['user-agent', nf.name],
      ...lineIf('content-type', body && (method === 'PATCH' ? 'application/merge-patch+json' : 'application/json')),
      ...lineIf('3gpp-sbi-target-apiroot', scp && target && apiRootUri(target.apiRoot)),
      ...lineIf(REQUEST_INFO, requestInfo.join('; ')),
      ...own.filter(([name]) => name !== REQUEST_INFO),
      ...(this.options ? this.optionalHeaders(target, scp !== undefined) : []),
    ];
    const request = {
      method,
      authority: to.authority,
      path: to.prefix + path,
      headers,
      body: body ? Buffer.from(JSON.stringify(body)) : NO_BODY,
    };
    return nf.client.send(
      to.origin,
      faults.alter('toTarget', request, { request, attempt: errand.attempt }),
      UPSTREAM_TIMEOUT_MS,
    );
  }

  private optionalHeaders(target: Target | undefined, viaScp: boolean): HeaderLines {
    return [
      [PEER_INFO, `srcinst=${this.nf.nfInstanceId}${target?.nfInstanceId ? `; dstinst=${target.nfInstanceId}` : ''}`],
      ['accept-encoding', 'gzip'],
      ['3gpp-sbi-message-priority', '24'],
      ['3gpp-sbi-sender-timestamp', senderTimestamp(Date.now())],
      ['3gpp-sbi-max-rsp-time', String(UPSTREAM_TIMEOUT_MS)],
      ...lineIf('3gpp-sbi-max-forward-hops', viaScp && '4; nodetype=scp'),
    ];
  }
}
