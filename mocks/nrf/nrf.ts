import { randomUUID } from 'node:crypto';
import { type ApiRoot, apiRootUri, hostOf, parseApiRoot, portOf } from '../../sbi/api-root.js';
import { parseDiscoveryQuery } from '../../sbi/discovery.js';
import { type JsonObject, parseJsonObject } from '../../sbi/json.js';
import { pathAndQuery, type Request, type Response, withHeader } from '../../sbi/message.js';
import {
  hasFeatures,
  type NfProfile,
  type Plmn,
  profileAddress,
  serviceAddress,
  servicesOf,
} from '../../sbi/profile.js';
import { emptyResponse, jsonResponse, problemResponse } from '../../sbi/responses.js';
import type { TokenSigner } from '../token-signer.js';
import type { Contacts } from './contacts.js';
import {
  ACCEPTS_GZIP,
  decodedRequest,
  entityTag,
  malformed,
  namesTag,
  operationsOf,
  patched,
  Refusal,
} from './content.js';
import { discover, publicProfile } from './discovery.js';
import { HAL, Registry } from './registry.js';
import { MANAGEMENT_SERVICE_MAP, type Notification, type StatusEvent, Subscriptions } from './subscriptions.js';
import { answerTokenRequest, TOKEN_PATH, type TokenPolicy } from './token-endpoint.js';

export const DISCOVERY_PATH = '/nnrf-disc/v1/nf-instances';
export const INSTANCES_PATH = '/nnrf-nfm/v1/nf-instances';
export const SUBSCRIPTIONS_PATH = '/nnrf-nfm/v1/subscriptions';
const BOOTSTRAPPING_PATH = '/bootstrapping';

export const DEFAULT_NRF_FQDN = 'nrf.sbi-conform.test';

const DISCOVERY_SERVICE_MAP = '20';
const DISCOVERY_CAUSES = {
  400: 'INVALID_QUERY_PARAM',
  403: 'MISSING_PARAMETER',
  429: 'NF_CONGESTION_RISK',
  500: 'SYSTEM_FAILURE',
  503: 'NF_CONGESTION',
};
/** Short, because a case's producers are gone when it ends. */
export const DISCOVERY_VALIDITY_SECONDS = 2;

export interface NrfScript extends TokenPolicy {
  /** Answers every discovery with this error. */
  discoveryStatus?: keyof typeof DISCOVERY_CAUSES;
  /** How long a discovery result may be cached. */
  validitySeconds?: number;
}

export interface NrfSettings {
  nfInstanceId?: string;
  fqdn?: string;
  plmn?: Plmn;
  heartbeatSeconds?: number;
  /** Further members of its successful answers, for a system that expects its own vendor's. */
  extraMembers?: Partial<Record<'registration' | 'subscription' | 'discovery' | 'token', JsonObject>>;
}

type Answer = Response | Refusal | Promise<Response>;
type Methods = Record<string, () => Answer>;

/** The mock NRF: management, discovery, access tokens and bootstrapping (TS 29.510). */
export class Nrf {
  readonly nfInstanceId: string;
  readonly subscriptions = new Subscriptions();
  readonly contacts: Contacts;
  /** Sends the notifications that the system's own requests cause. */
  notifier: ((notifications: Notification[]) => void) | undefined;
  /** The FQDN for a profile of the lab that has https services and only an IP address (6.1.6.2.2, NOTE 1). */
  standInFqdn: string | undefined;
  private readonly registry: Registry;

  constructor(
    readonly apiRoot: ApiRoot,
    readonly signer: TokenSigner,
    private readonly settings: NrfSettings = {},
  ) {
    this.nfInstanceId = settings.nfInstanceId ?? randomUUID();
    this.registry = new Registry({
      uri: this.uri(INSTANCES_PATH),
      heartbeatSeconds: settings.heartbeatSeconds,
      extraMembers: settings.extraMembers?.registration,
      onChange: (change) => this.notifier?.(this.subscriptions.notifications(change)),
    });
    this.contacts = this.registry.contacts;
  }

  /** Adds or removes a profile, and returns the notifications that subscribers are owed. */
  change(event: StatusEvent, given: NfProfile): Notification[] {
    const isNameless = !given.fqdn && servicesOf(given).some(({ scheme, fqdn }) => scheme === 'https' && !fqdn);
    const profile = isNameless && this.standInFqdn ? { ...given, fqdn: this.standInFqdn } : given;
    if (event === 'NF_REGISTERED') this.registry.add(profile);
    else this.registry.remove(profile.nfInstanceId);
    const nfInstanceUri = this.registry.uriOf(profile.nfInstanceId);
    return this.subscriptions.notifications({
      nfInstanceUri,
      [event === 'NF_REGISTERED' ? 'after' : 'before']: profile,
    });
  }

  instanceIds(nfType: string): string[] {
    return this.registry.profiles().flatMap((one) => (one.nfType === nfType ? one.nfInstanceId.toLowerCase() : []));
  }

  /** The request with its path as it is below the NRF's prefix. */
  belowPrefix(request: Request): Request {
    const { prefix } = this.apiRoot;
    const path = request.path.slice(prefix.length);
    const isBelow = request.path.startsWith(prefix) && /^\/(nnrf-|oauth2\/|bootstrapping)/.test(path);
    return isBelow ? { ...request, path } : request;
  }

  answer(sent: Request, script: NrfScript = {}): Response | Promise<Response> {
    const request = decodedRequest(this.belowPrefix(sent));
    const answer = request instanceof Refusal ? request : this.route(request, script);
    if (!(answer instanceof Refusal)) return answer;
    if (answer.status === 429 || answer.status >= 500) this.contacts.noteTrouble();
    return problemResponse(answer.status, answer.problem, [['server', `NRF-${this.nfInstanceId}`], ...answer.headers]);
  }

  /** An error names its maker (TS 29.500 6.10.8.2). */
  private signed(answer: Response): Response {
    return answer.status < 400
      ? answer
      : { ...answer, headers: withHeader(answer.headers, 'server', `NRF-${this.nfInstanceId}`) };
  }

  private route(request: Request, script: NrfScript): Answer {
    const methods = this.resource(request, script);
    if (!methods) return new Refusal(404, { cause: 'RESOURCE_URI_STRUCTURE_NOT_FOUND' });
    if (Object.hasOwn(methods, request.method)) return (methods[request.method] as () => Answer)();
    return new Refusal(405, { detail: 'The resource has no such method.' }, [
      ['allow', Object.keys(methods).join(', ')],
    ]);
  }

  private resource(request: Request, script: NrfScript): Methods | undefined {
    const { registry } = this;
    const { path, query } = pathAndQuery(request);
    switch (path) {
      case TOKEN_PATH:
        return {
          POST: () =>
            answerTokenRequest(request, script, this, this.settings.extraMembers?.token).then((answer) =>
              this.signed(answer),
            ),
        };
      case DISCOVERY_PATH:
        return { GET: () => this.search(request, parseDiscoveryQuery(query), script) };
      case INSTANCES_PATH:
        return {
          GET: () => registry.list(new URLSearchParams(query)),
          OPTIONS: () => jsonResponse(200, { supportedFeatures: MANAGEMENT_SERVICE_MAP }, ACCEPTS_GZIP),
        };
      case SUBSCRIPTIONS_PATH:
        return { POST: () => this.subscribe(parseJsonObject(request.body)) };
      case BOOTSTRAPPING_PATH:
        return { GET: () => this.bootstrapping() };
    }
    const cut = path.lastIndexOf('/');
    const [collection, id] = [path.slice(0, cut), path.slice(cut + 1).toLowerCase()];
    if (id === '') return undefined;
    if (collection === SUBSCRIPTIONS_PATH)
      return { PATCH: () => this.renew(id, request), DELETE: () => this.unsubscribe(id) };
    if (collection !== INSTANCES_PATH) return undefined;
    return {
      GET: () =>
        registry.read(id, new URLSearchParams(query), id === this.nfInstanceId ? this.ownProfile() : undefined),
      PUT: () => registry.register(id, request),
      PATCH: () => registry.update(id, request),
      DELETE: () => registry.deregister(id),
    };
  }

  private ownProfile(): NfProfile {
    const { apiRoot, settings } = this;
    const nfServices = ['nnrf-nfm', 'nnrf-disc', 'nnrf-oauth2'].map((serviceName) => ({
      serviceInstanceId: serviceName,
      serviceName,
      versions: [{ apiVersionInUri: 'v1', apiFullVersion: '1.3.0' }],
      scheme: new URL(apiRoot.origin).protocol.slice(0, -1),
      nfServiceStatus: 'REGISTERED',
      ...serviceAddress(hostOf(apiRoot), portOf(apiRoot)),
      ...(apiRoot.prefix && { apiPrefix: apiRoot.prefix }),
      oauth2Required: false,
    }));
    const address = profileAddress(hostOf(apiRoot));
    return {
      nfInstanceId: this.nfInstanceId,
      nfType: 'NRF',
      nfStatus: 'REGISTERED',
      ...(settings.plmn && { plmnList: [settings.plmn] }),
      ...address,
      fqdn: settings.fqdn ?? address.fqdn ?? DEFAULT_NRF_FQDN,
      nfServices,
    };
  }

  private bootstrapping(): Response {
    const paths = {
      self: BOOTSTRAPPING_PATH,
      manage: INSTANCES_PATH,
      subscribe: SUBSCRIPTIONS_PATH,
      discover: DISCOVERY_PATH,
      authorize: TOKEN_PATH,
    };
    const links = Object.entries(paths).map(([relation, path]) => [relation, { href: this.uri(path) }]);
    const nrfFeatures = { 'nnrf-nfm': MANAGEMENT_SERVICE_MAP, 'nnrf-disc': DISCOVERY_SERVICE_MAP };
    return jsonResponse(200, { status: 'OPERATIVE', _links: Object.fromEntries(links), nrfFeatures }, [], HAL);
  }

  private search(request: Request, factors: JsonObject, script: NrfScript): Answer {
    const missing = ['target-nf-type', 'requester-nf-type'].filter((name) => !(name in factors));
    if (missing.length > 0) {
      const invalidParams = missing.map((name) => ({ param: `query ${name}` }));
      return new Refusal(400, { cause: 'MANDATORY_QUERY_PARAM_MISSING', invalidParams });
    }
    const { discoveryStatus: status, validitySeconds = DISCOVERY_VALIDITY_SECONDS } = script;
    if (status) {
      const invalidParams = { 400: [{ param: 'query target-nf-set-id' }], 403: [{ param: 'query requester-snssais' }] };
      return new Refusal(status, {
        cause: DISCOVERY_CAUSES[status],
        invalidParams: Reflect.get(invalidParams, status),
      });
    }
    const asMap = hasFeatures(String(factors['requester-features']), DISCOVERY_SERVICE_MAP);
    const own = factors['target-nf-type'] === 'NRF' ? [this.ownProfile()] : [];
    const nfInstances = discover([...own, ...this.registry.profiles()], factors).map(
      ({ heartBeatTimer: _, ...profile }) => publicProfile(profile, asMap),
    );
    const result = {
      validityPeriod: validitySeconds,
      nfInstances,
      nrfSupportedFeatures: DISCOVERY_SERVICE_MAP,
      ...this.settings.extraMembers?.discovery,
    };
    const tag = entityTag(result);
    const headers: Response['headers'] = [
      ['cache-control', `max-age=${validitySeconds}`],
      ['etag', tag],
    ];
    return namesTag(request, 'if-none-match', tag) ? emptyResponse(304, headers) : jsonResponse(200, result, headers);
  }

  private subscribe(data: JsonObject | undefined): Answer {
    if (!data) return malformed('The body is no JSON object.');
    const { nfStatusNotificationUri: uri } = data;
    if (typeof uri !== 'string' || !parseApiRoot(uri)) {
      const cause = uri === undefined ? 'MANDATORY_IE_MISSING' : 'MANDATORY_IE_INCORRECT';
      return new Refusal(400, { cause, invalidParams: [{ param: '/nfStatusNotificationUri' }] });
    }
    const created = this.subscriptions.add(data);
    if (!created) return new Refusal(500, { cause: 'INSUFFICIENT_RESOURCES' });
    return jsonResponse(201, { ...created, ...this.settings.extraMembers?.subscription }, [
      ['location', this.uri(`${SUBSCRIPTIONS_PATH}/${created.subscriptionId}`)],
      ...ACCEPTS_GZIP,
    ]);
  }

  /** Only the validity time can be changed (5.2.2.5.6). */
  private renew(id: string, request: Request): Answer {
    const data = this.subscriptions.get(id);
    if (!data) return new Refusal(404, { cause: 'SUBSCRIPTION_NOT_FOUND' });
    const operations = operationsOf(request);
    const wished = operations instanceof Refusal ? operations : patched(data, operations);
    if (wished instanceof Refusal) return wished;
    const renewed = this.subscriptions.renew(id, wished.validityTime);
    return renewed.validityTime === wished.validityTime ? emptyResponse(204) : jsonResponse(200, renewed);
  }

  private unsubscribe(id: string): Answer {
    if (!this.subscriptions.get(id)) return new Refusal(404, { cause: 'SUBSCRIPTION_NOT_FOUND' });
    this.subscriptions.remove(id);
    return emptyResponse(204);
  }

  private uri(path: string): string {
    return apiRootUri(this.apiRoot) + path;
  }
}
