import { randomUUID } from 'node:crypto';
import { type ApiRoot, apiRootAt } from '../../sbi/api-root.js';
import { writeDiscoveryQuery } from '../../sbi/discovery.js';
import { type BindingIndication, parseHeader, writeHeader } from '../../sbi/headers/index.js';
import { Http2Client } from '../../sbi/http2-client.js';
import type { Handler } from '../../sbi/http2-server.js';
import { type JsonObject, parseJsonObject } from '../../sbi/json.js';
import { type HeaderLines, headerValue, type Message, type Request, type Response } from '../../sbi/message.js';
import { type NfProfile, nfSetId, profileAddress } from '../../sbi/profile.js';
import { problemResponse } from '../../sbi/responses.js';
import { DISCOVERY_PATH, INSTANCES_PATH } from '../nrf/nrf.js';
import { clientHabits, listenWith } from './connections.js';
import type { Faults } from './fault-kit.js';
import { jsonBody, NrfLink, paceOf } from './nrf-link.js';

export const HOST = '127.0.0.1';
export const PLMN = { mcc: '001', mnc: '01' };
export const BINDING = '3gpp-sbi-binding';
export const ROUTING_BINDING = '3gpp-sbi-routing-binding';
export const CORRELATION = '3gpp-sbi-correlation-info';

/** Names are checked where they come in, on the command line. */
export interface ReferenceOptions {
  port: number;
  style?: string;
  faults?: string[];
}

export interface ReferenceSystem {
  apiRoot: ApiRoot;
  stop(): Promise<void>;
}

/** What the reference producer and consumer share: an identity, a client, and an NRF. */
export class ReferenceNf {
  readonly nfInstanceId = randomUUID();
  readonly nfSetId: string;
  readonly name: string;
  readonly client: Http2Client;
  apiRoot!: ApiRoot;
  readonly nrf: NrfLink;
  private profile!: NfProfile;

  constructor(
    readonly nfType: string,
    nrf: ApiRoot,
    private readonly faults: Faults<string>,
  ) {
    this.client = new Http2Client({}, clientHabits(faults));
    this.name = `${nfType}-${this.nfInstanceId}`;
    this.nfSetId = nfSetId(nfType === 'AMF' ? '001-region01' : '1', nfType, PLMN);
    this.nrf = new NrfLink(nrf, this.client, this.name, (request) => faults.alter('toNrf', request, { request }));
  }

  async serve(port: number, handler: Handler, members: () => JsonObject): Promise<ReferenceSystem> {
    const listener = await listenWith(this.faults, { host: HOST, port }, handler);
    this.apiRoot = apiRootAt('http', HOST, listener.port);
    const { nfInstanceId, nfType, apiRoot } = this;
    this.profile = {
      nfInstanceId,
      nfType,
      nfStatus: 'REGISTERED',
      nfSetIdList: [this.nfSetId],
      ...profileAddress(HOST),
      ...members(),
    };
    await this.nrf.stayRegistered(this.profile, async () => undefined, paceOf(this.faults));
    const stop = async (): Promise<void> => {
      this.nrf.stop();
      this.client.close();
      await listener.close();
    };
    return { apiRoot, stop };
  }

  async updateProfile(members: JsonObject): Promise<void> {
    const body = jsonBody(Object.assign(this.profile, members));
    await this.nrf.call({ method: 'PUT', path: `${INSTANCES_PATH}/${this.nfInstanceId}`, body });
  }

  /** The profiles that match, by priority. None too when the NRF is away. */
  async discover(factors: JsonObject): Promise<NfProfile[]> {
    const path = `${DISCOVERY_PATH}?${writeDiscoveryQuery({ 'requester-nf-type': this.nfType, ...factors })}`;
    const answer = await this.nrf.call({ method: 'GET', path }).catch(() => undefined);
    const profiles = (parseJsonObject(answer?.body ?? '')?.nfInstances ?? []) as NfProfile[];
    return profiles.toSorted((one, other) => (one.priority ?? 0) - (other.priority ?? 0));
  }

  async discoverScp(): Promise<ApiRoot | undefined> {
    const [profile] = await this.discover({ 'target-nf-type': 'SCP' });
    const [host, port] = [profile?.ipv4Addresses?.[0], profile?.scpInfo?.scpPorts?.http];
    return host && port ? apiRootAt('http', host, port, profile?.scpInfo?.scpPrefix) : undefined;
  }

  problem(status: number, cause?: string, headers: HeaderLines = []): Response {
    return problemResponse(status, { cause }, [['server', this.name], ...headers]);
  }
}

/** A stand-in for the operator's console, which makes the NF act: POST /operator/ACTION/SUPI. */
export function operatorCall({ method, path }: Request): { action: string; supi: string } | undefined {
  const [, action, supi] = /^\/operator\/(\w+)\/([\w-]+)$/.exec(path) ?? [];
  return method === 'POST' && action && supi ? { action, supi } : undefined;
}

export function indicationsIn(message: Message): BindingIndication[] {
  const parsed = parseHeader(BINDING, headerValue(message, BINDING) ?? '');
  return parsed.ok ? parsed.value : [];
}

export function parameterOf(indication: BindingIndication | undefined, wanted: string): string[] {
  return (indication?.parameters ?? []).filter(([name]) => name === wanted).map(([, value]) => value);
}

/** The Routing-Binding line for a stored indication, which keeps only the parameters that this header has. */
export function routingLine(indication: BindingIndication | undefined, alsoKept: string[] = []): HeaderLines {
  if (!indication) return [];
  const parameters = indication.parameters.filter(([name]) => /^(nf|backup)/.test(name) || alsoKept.includes(name));
  return [[ROUTING_BINDING, writeHeader(ROUTING_BINDING, { ...indication, parameters })]];
}

export const lineIf = (name: string, value: string | false | undefined): HeaderLines => (value ? [[name, value]] : []);
