import { randomUUID } from 'node:crypto';
import { type ApiRoot, apiRootUri, hostOf } from '../../sbi/api-root.js';
import { parseDiscoveryQuery } from '../../sbi/discovery.js';
import { type JsonObject, parseJsonObject } from '../../sbi/json.js';
import { type HeaderLines, pathAndQuery, type Request, type Response } from '../../sbi/message.js';
import { hasFeatures, type NfProfile, profileAddress, servicesOf } from '../../sbi/profile.js';
import { emptyResponse, jsonResponse, problemResponse } from '../../sbi/responses.js';
import { checkSchema } from '../../sbi/schemas/index.js';
import type { TokenSigner } from '../token-signer.js';
import { decodedRequest } from './content.js';
import { discover, withServices } from './discovery.js';
import { MANAGEMENT_SERVICE_MAP, type Notification, type StatusEvent, Subscriptions } from './subscriptions.js';
import { answerTokenRequest, TOKEN_PATH, type TokenPolicy } from './token-endpoint.js';

export const DISCOVERY_PATH = '/nnrf-disc/v1/nf-instances';
export const INSTANCES_PATH = '/nnrf-nfm/v1/nf-instances';
export const SUBSCRIPTIONS_PATH = '/nnrf-nfm/v1/subscriptions';

const DISCOVERY_SERVICE_MAP = '20';
const DISCOVERY_CAUSES = {
  400: 'INVALID_QUERY_PARAM',
  403: 'MISSING_PARAMETER',
  429: 'NF_CONGESTION_RISK',
  500: 'SYSTEM_FAILURE',
  503: 'NF_CONGESTION',
};
const HEARTBEAT_SECONDS = 5;
const MAX_PROFILES = 200;
/** Short, because a case's producers are gone when it ends. */
export const DISCOVERY_VALIDITY_SECONDS = 2;

export interface NrfScript extends TokenPolicy {
  /** Answers every discovery with this error. */
  discoveryStatus?: keyof typeof DISCOVERY_CAUSES;
  /** How long a discovery result may be cached. */
  validitySeconds?: number;
}

/** The mock NRF: management, discovery and access tokens (TS 29.510). */
export class Nrf {
  readonly nfInstanceId = randomUUID();
  readonly subscriptions = new Subscriptions();
  script: NrfScript = {};
  private readonly profiles = new Map<string, NfProfile>();

  constructor(
    readonly apiRoot: ApiRoot,
    readonly signer: TokenSigner,
    private readonly fqdn = 'nrf.sbi-conform.test',
  ) {}

  /** Adds or removes a profile, and returns the notifications that subscribers are owed. */
  change(event: StatusEvent, profile: NfProfile): Notification[] {
    if (event === 'NF_REGISTERED') this.profiles.set(profile.nfInstanceId, profile);
    else this.profiles.delete(profile.nfInstanceId);
    return this.subscriptions.notifications(event, profile, this.uri(INSTANCES_PATH, profile.nfInstanceId));
  }

  answer(sent: Request, script = this.script): Response | Promise<Response> {
    const request = decodedRequest(sent);
    if ('problem' in request) return this.problem(request.status, request.problem, request.headers);
    const { path, query } = pathAndQuery(request);
    const cut = path.lastIndexOf('/');
    const [collection, id] = [path.slice(0, cut), path.slice(cut + 1)];
    if (collection === INSTANCES_PATH) return this.instance(request, id, new URLSearchParams(query));
    if (collection === SUBSCRIPTIONS_PATH) return this.subscription(request.method, id);
    switch (`${request.method} ${path}`) {
      case `POST ${TOKEN_PATH}`:
        return answerTokenRequest(request, script, this);
      case `GET ${DISCOVERY_PATH}`:
        return this.search(parseDiscoveryQuery(query), script);
      case `GET ${INSTANCES_PATH}`:
        return this.list(new URLSearchParams(query));
      case `POST ${SUBSCRIPTIONS_PATH}`:
        return this.subscribe(parseJsonObject(request.body));
      default:
        return this.problem(404, { detail: 'The NRF has no such resource.' });
    }
  }

  private search(factors: JsonObject, script: NrfScript): Response {
    const missing = ['target-nf-type', 'requester-nf-type'].filter((name) => !(name in factors));
    if (missing.length > 0) {
      const invalidParams = missing.map((name) => ({ param: `query ${name}` }));
      return this.problem(400, { cause: 'MANDATORY_QUERY_PARAM_MISSING', invalidParams });
    }
    const { discoveryStatus: status, validitySeconds = DISCOVERY_VALIDITY_SECONDS } = script;
    if (status) {
      const invalidParams = { 400: [{ param: 'query target-nf-set-id' }], 403: [{ param: 'query requester-snssais' }] };
      return this.problem(status, {
        cause: DISCOVERY_CAUSES[status],
        invalidParams: Reflect.get(invalidParams, status),
      });
    }
    const asMap = hasFeatures(String(factors['requester-features']), DISCOVERY_SERVICE_MAP);
    const address = { fqdn: this.fqdn, ...profileAddress(hostOf(this.apiRoot)) };
    const own = { nfInstanceId: this.nfInstanceId, nfType: 'NRF', nfStatus: 'REGISTERED', ...address };
    const nfInstances = discover([own, ...this.profiles.values()], factors).map(({ heartBeatTimer: _, ...profile }) =>
      withServices(profile, servicesOf(profile), asMap),
    );
    const result = { validityPeriod: validitySeconds, nfInstances };
    return jsonResponse(200, result, [['cache-control', `max-age=${validitySeconds}`]]);
  }

  private list(query: URLSearchParams): Response {
    const type = query.get('nf-type');
    const matching = [...this.profiles.values()].filter((profile) => type === null || profile.nfType === type);
    const item = matching
      .slice(0, Number(query.get('limit')) || undefined)
      .map((profile) => ({ href: this.uri(INSTANCES_PATH, profile.nfInstanceId) }));
    const links = { self: { href: apiRootUri(this.apiRoot) + INSTANCES_PATH }, ...(item.length > 0 && { item }) };
    return jsonResponse(200, { _links: links, totalItemCount: matching.length }, [], 'application/3gppHal+json');
  }

  private instance(request: Request, id: string, query: URLSearchParams): Response {
    if (request.method === 'PUT') return this.register(id, parseJsonObject(request.body));
    const profile = this.profiles.get(id);
    if (!profile) return this.problem(404, { detail: 'No such NF instance is registered.' });
    if (request.method === 'GET') {
      const asMap = hasFeatures(query.get('requester-features') ?? '', MANAGEMENT_SERVICE_MAP);
      return jsonResponse(200, withServices(profile, servicesOf(profile), asMap));
    }
    if (request.method === 'DELETE') this.profiles.delete(id);
    else if (request.method !== 'PATCH') return emptyResponse(405, [['allow', 'GET, PUT, PATCH, DELETE']]);
    return emptyResponse(204);
  }

  /** A flawed profile is accepted, so that the flaw is reported once and the run goes on. Only a sound one is kept whole. */
  private register(id: string, content: JsonObject | undefined): Response {
    if (!content) return this.problem(400, { cause: 'INVALID_MSG_FORMAT' });
    const known = this.profiles.has(id);
    if (!known && this.profiles.size >= MAX_PROFILES) return this.problem(500, { cause: 'INSUFFICIENT_RESOURCES' });
    const { nfProfileChangesSupportInd: _writeOnly, ...sent } = content;
    const profile: NfProfile = {
      ...(checkSchema('NFProfile', content).length === 0 && sent),
      nfInstanceId: id,
      nfType: String(content.nfType),
      nfStatus: 'REGISTERED',
      heartBeatTimer: HEARTBEAT_SECONDS,
    };
    this.profiles.set(id, profile);
    return known
      ? jsonResponse(200, profile)
      : jsonResponse(201, profile, [['location', this.uri(INSTANCES_PATH, id)]]);
  }

  private subscribe(data: JsonObject | undefined): Response {
    if (typeof data?.nfStatusNotificationUri !== 'string') {
      return this.problem(400, {
        cause: 'MANDATORY_IE_MISSING',
        invalidParams: [{ param: '/nfStatusNotificationUri' }],
      });
    }
    const created = this.subscriptions.add(data);
    if (!created) return this.problem(500, { cause: 'INSUFFICIENT_RESOURCES' });
    return jsonResponse(201, created, [['location', this.uri(SUBSCRIPTIONS_PATH, String(created.subscriptionId))]]);
  }

  private subscription(method: string, id: string): Response {
    if (!this.subscriptions.has(id)) return this.problem(404, { cause: 'SUBSCRIPTION_NOT_FOUND' });
    if (method === 'DELETE') this.subscriptions.remove(id);
    else if (method !== 'PATCH') return emptyResponse(405, [['allow', 'PATCH, DELETE']]);
    return emptyResponse(204);
  }

  private uri(collection: string, id: string): string {
    return `${apiRootUri(this.apiRoot)}${collection}/${id}`;
  }

  private problem(status: number, problem: JsonObject, headers: HeaderLines = []): Response {
    return problemResponse(status, problem, [['server', `NRF-${this.nfInstanceId}`], ...headers]);
  }
}
