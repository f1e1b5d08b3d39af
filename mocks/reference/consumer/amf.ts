import type { ApiRoot } from '../../../sbi/api-root.js';
import {
  type HeaderLines,
  headerValue,
  isSuccess,
  mediaType,
  NO_BODY,
  type Request,
  type Response,
} from '../../../sbi/message.js';
import { emptyResponse } from '../../../sbi/responses.js';
import type { ReferenceNf } from '../nf-kit.js';
import { UPSTREAM_TIMEOUT_MS } from '../nrf-link.js';
import { type Context, Contexts } from './contexts.js';
import { DirectLink } from './direct-link.js';
import type { ConsumerFaults } from './faults.js';
import { subscriptionKey, type UdmCall } from './operations.js';
import { RequestHeaders } from './requests.js';
import type { ConsumerStyle } from './styles.js';
import { type HeldToken, TokenStore } from './token-store.js';

/** A call for one UE, and the resource that it acts on. */
interface Job {
  call: UdmCall;
  supi: string;
  context?: Context;
}

/** The answer, and who gave it where no header says so. */
type Outcome = { response: Response; producer?: Context['producer'] } | undefined;

const isChallenge = (response: Response): boolean => headerValue(response, 'www-authenticate') !== undefined;

/** An AMF's side of its dealings with a UDM: through an SCP with delegated discovery, or directly. */
export class Amf {
  readonly contexts: Contexts;
  private readonly tokens: TokenStore;
  private readonly link: DirectLink;
  private readonly headers: RequestHeaders;
  /** The call that began last. Only faults look at it. */
  private latest: Job | undefined;

  constructor(
    private readonly nf: ReferenceNf,
    private readonly style: ConsumerStyle,
    private readonly faults: ConsumerFaults,
  ) {
    this.contexts = new Contexts(style, faults);
    this.tokens = new TokenStore(faults);
    this.link = new DirectLink(nf, faults);
    this.headers = new RequestHeaders(nf, style, faults);
  }

  /** Resolves with the answer for the operator. */
  async call(call: UdmCall, supi: string): Promise<Response> {
    const key = call.context ?? '';
    const context = call.path ? undefined : this.contexts.byKey.get(key);
    if (!call.path && !context) return this.nf.problem(404, 'CONTEXT_NOT_FOUND');
    const job = { call, supi, context };
    this.latest = job;
    const outcome = await (this.style.direct ? this.sendDirectly(job) : this.sendThroughScp(job));
    if (!outcome) return this.nf.problem(504, 'NRF_NOT_REACHABLE');
    const { response, producer } = outcome;
    if (isSuccess(response.status)) {
      const answered = this.faults.has('binds-the-latest-call') ? (this.latest.context ?? context) : context;
      if (context) this.contexts.follow(context, response);
      if (call.ends) this.contexts.byKey.delete(key);
      else if (answered) this.contexts.rebind(answered, response);
      else if (call.context) this.contexts.add(key, response, producer);
    }
    return emptyResponse(204);
  }

  notified(request: Request): Response {
    const context = this.contexts.byKey.get(
      subscriptionKey(/^\/callbacks\/([^/]+)\/sdm$/.exec(request.path)?.[1] ?? ''),
    );
    if (!context) return this.nf.problem(404, 'SUBSCRIPTION_NOT_FOUND');
    if (this.faults.has('notification-needs-token') && !headerValue(request, 'authorization'))
      return this.nf.problem(401);
    if (mediaType(request) !== 'application/json') return this.nf.problem(415);
    this.contexts.rebind(context, request);
    return emptyResponse(204);
  }

  private async sendThroughScp(job: Job): Promise<Outcome> {
    const { call, context } = job;
    const { style, faults, tokens } = this;
    const scp = await this.nf.discoverScp();
    if (!scp) return undefined;
    const send = async (attempt: number, held?: HeldToken): Promise<Response> =>
      this.send(job, scp, attempt, held?.token, await this.headers.forScp(call, context, held));
    const producer = {
      nfType: 'UDM',
      nfInstanceId: context?.producer?.nfinst ?? '',
      nfSetId: context?.producer?.nfset,
    };
    const held = style.oauth2 ? tokens.find(call.scopes, producer) : undefined;
    let response = await send(0, held);
    if (held && (isChallenge(response) || (response.status === 403 && faults.has('any-403-drops-token'))))
      tokens.drop(held.token);
    if (held && isChallenge(response) && style.retriesAfterChallenge)
      response = await send(1, faults.has('repeats-with-challenged-token') ? held : undefined);
    tokens.take(response);
    return { response };
  }

  private async sendDirectly(job: Job): Promise<Outcome> {
    const { link, faults } = this;
    const [service] = job.call.scopes;
    const { context } = job;
    const selected = context
      ? { apiRoot: context.apiRoot, nfInstanceId: context.producer?.nfinst ?? '' }
      : await link.select(service);
    if (!selected) return undefined;
    const { apiRoot, nfInstanceId } = selected;
    let response = await this.send(job, apiRoot, 0, await link.token(service, nfInstanceId));
    if (isChallenge(response)) {
      link.dropToken(service, nfInstanceId);
      const token = await link.token(service, nfInstanceId);
      if (token && !faults.has('keeps-refused-own-token')) response = await this.send(job, apiRoot, 1, token);
    }
    return { response, producer: { nfinst: nfInstanceId } };
  }

  private send(job: Job, to: ApiRoot, attempt: number, token?: string, more: HeaderLines = []): Promise<Response> {
    const { faults, contexts } = this;
    const { call, context } = job;
    const { supi } = attempt > 0 && faults.has('repeat-names-the-latest-ue') ? (this.latest ?? job) : job;
    const binding = context?.binding ?? (faults.has('latest-binding-on-any-request') ? contexts.latest : undefined);
    const request = {
      method: call.method,
      authority: to.authority,
      path: to.prefix + (call.path ?? context?.path),
      headers: [...this.headers.forProducer(call, supi, binding, token), ...more],
      body: call.body ? Buffer.from(JSON.stringify(call.body)) : NO_BODY,
    };
    return this.nf.client.send(to.origin, faults.alter('toTarget', request, { request, attempt }), UPSTREAM_TIMEOUT_MS);
  }
}
