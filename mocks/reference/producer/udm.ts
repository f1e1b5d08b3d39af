import { randomUUID } from 'node:crypto';
import { jsonOf } from '../../../sbi/body.js';
import type { JsonObject } from '../../../sbi/json.js';
import { type HeaderLines, headerValue, pathAndQuery, type Request, type Response } from '../../../sbi/message.js';
import { nfServiceSetId } from '../../../sbi/profile.js';
import { emptyResponse, jsonResponse, problemResponse } from '../../../sbi/responses.js';
import { BINDING, lineIf, PLMN } from '../nf-kit.js';
import { refusalOf } from './admission.js';
import { refusalOfAssertions } from './assertions.js';
import { Authorization } from './authorization.js';
import { EventExposure } from './event-exposure.js';
import type { ProducerSetup } from './setup.js';
import { Subscriptions } from './subscriptions.js';

interface Call {
  request: Request;
  path: string;
  supi: string;
  id: string;
  content: JsonObject;
}

interface Resource {
  path: RegExp;
  scope: string;
  methods: Record<string, (call: Call) => Response | Promise<Response>>;
}

const APIS = ['/nudm-sdm/v2', '/nudm-uecm/v1', '/nudm-ee/v1'];
const METHODS = ['GET', 'POST', 'PUT', 'PATCH', 'DELETE'];
const MAX_RESOURCES = 1000;

/** A small part of three of a UDM's APIs. It knows every subscriber. */
export class Udm {
  readonly subscriptions: Subscriptions;
  readonly registrations = new Set<string>();
  private readonly authorization: Authorization;
  private readonly events: EventExposure;
  private readonly memberId = randomUUID();
  private readonly resources: Resource[] = [
    {
      path: /^\/nudm-sdm\/v2\/([^/]+)\/am-data$/,
      scope: 'nudm-sdm:am-data:read',
      methods: { GET: () => jsonResponse(200, { rfspIndex: 1 }) },
    },
    {
      path: /^\/nudm-sdm\/v2\/([^/]+)\/sdm-subscriptions$/,
      scope: 'nudm-sdm:sdm-subscriptions:create',
      methods: { POST: (call) => this.subscribe(call) },
    },
    {
      path: /^\/nudm-sdm\/v2\/([^/]+)\/sdm-subscriptions\/([^/]+)$/,
      scope: 'nudm-sdm:sdm-subscriptions:modify',
      methods: { PATCH: (call) => this.modify(call), DELETE: (call) => this.modify(call) },
    },
    {
      path: /^\/nudm-uecm\/v1\/([^/]+)\/registrations\/amf-3gpp-access$/,
      scope: 'nudm-uecm:amf-registration:write',
      methods: { PUT: (call) => this.register(call), PATCH: (call) => this.purge(call) },
    },
    {
      path: /^\/nudm-ee\/v1\/([^/]+)\/ee-subscriptions$/,
      scope: 'nudm-ee:subscription:create',
      methods: { POST: ({ request, path, content }) => this.events.subscribe(request, path, content) },
    },
    {
      path: /^\/nudm-ee\/v1\/([^/]+)\/ee-subscriptions\/([^/]+)$/,
      scope: 'nudm-ee:subscription:modify',
      methods: { DELETE: ({ id }) => this.events.unsubscribe(id) },
    },
  ];

  constructor(private readonly setup: ProducerSetup) {
    this.authorization = new Authorization(setup);
    this.events = new EventExposure(setup);
    this.subscriptions = new Subscriptions(setup);
  }

  async answer(request: Request): Promise<Response> {
    const { nf, style, faults } = this.setup;
    const { path } = pathAndQuery(request);
    const api = APIS.find((known) => path.startsWith(`${known}/`));
    if (!api) return style.terse ? emptyResponse(404, [['server', nf.name]]) : nf.problem(400, 'INVALID_API');
    if (faults.has('refuses-long-user-agent') && headerValue(request, 'user-agent')?.includes('-'))
      return nf.problem(400, 'UNSPECIFIED_MSG_FAILURE');
    if (request.method === 'OPTIONS' && !style.terse) return emptyResponse(200, [['accept-encoding', 'gzip']]);
    if (!METHODS.includes(request.method)) return nf.problem(501);
    const resource = this.resources.find((candidate) => candidate.path.test(path));
    if (!resource) return nf.problem(404, 'RESOURCE_URI_STRUCTURE_NOT_FOUND');
    const operation = resource.methods[request.method];
    if (!operation) return nf.problem(405, undefined, [['allow', Object.keys(resource.methods).join(', ')]]);
    const refusal =
      (await this.authorization.challenge(request, { api, service: api.split('/')[1] ?? '', scope: resource.scope })) ??
      (await refusalOfAssertions(request, this.setup)) ??
      refusalOf(request, this.setup);
    const [, supi = '', id = ''] = resource.path.exec(path) ?? [];
    const carryOut = (): Response | Promise<Response> =>
      operation({ request, path, supi, id, content: jsonOf(request) ?? {} });
    if (refusal && id && faults.has('acts-though-it-refuses')) await carryOut();
    return refusal ?? carryOut();
  }

  private subscribe({ request, path, supi, content }: Call): Response {
    const { nf } = this.setup;
    if (!URL.canParse(String(content.callbackReference))) return this.lacking('callbackReference');
    if (this.subscriptions.byId.size >= MAX_RESOURCES) return nf.problem(500, 'INSUFFICIENT_RESOURCES');
    const subscriptionId = this.subscriptions.add(supi, content, request);
    return this.created(`${path}/${subscriptionId}`, { ...content, subscriptionId });
  }

  private modify({ request, id, content }: Call): Response {
    const subscription = this.subscriptions.byId.get(id);
    if (!subscription) return this.setup.nf.problem(404, 'SUBSCRIPTION_NOT_FOUND');
    if (request.method === 'DELETE') {
      this.subscriptions.byId.delete(id);
      return emptyResponse(204);
    }
    const isFromAnother = headerValue(request, 'user-agent') !== headerValue(subscription.request, 'user-agent');
    if (isFromAnother && this.setup.faults.has('knows-only-its-subscriber'))
      return this.setup.nf.problem(403, 'MODIFICATION_NOT_ALLOWED');
    this.subscriptions.update(subscription, content, request);
    return jsonResponse(200, subscription.data);
  }

  private register({ path, supi, content }: Call): Response {
    if (!URL.canParse(String(content.deregCallbackUri))) return this.lacking('deregCallbackUri');
    if (this.registrations.size >= MAX_RESOURCES) return this.setup.nf.problem(500, 'INSUFFICIENT_RESOURCES');
    this.registrations.add(supi);
    return this.created(path, content);
  }

  private purge({ supi, content }: Call): Response {
    if (!this.registrations.has(supi)) return this.setup.nf.problem(404, 'CONTEXT_NOT_FOUND');
    if (content.purgeFlag === true) this.registrations.delete(supi);
    return emptyResponse(204);
  }

  private lacking(member: string): Response {
    const problem = { cause: 'MANDATORY_IE_MISSING', invalidParams: [{ param: `/${member}` }] };
    return problemResponse(400, problem, [['server', this.setup.nf.name]]);
  }

  private created(path: string, content: JsonObject): Response {
    const { nf, style } = this.setup;
    const headers: HeaderLines = [
      ['location', style.terse ? path : nf.apiRoot.origin + path],
      ...lineIf(
        BINDING,
        style.binding &&
          `bl=nf-instance; nfinst=${nf.nfInstanceId}; nfset=${nf.nfSetId}${style.options ? `; nfserviceset=${nfServiceSetId('1', path.split('/')[1] ?? '', nf.nfInstanceId, PLMN)}` : ''}`,
      ),
      ...lineIf(
        BINDING,
        style.announcesMembers && `bl=nf-set; nfinst=${this.memberId}; nfset=${nf.nfSetId}; scope=member-service`,
      ),
    ];
    return jsonResponse(201, content, headers);
  }
}
