import { createHash, randomUUID } from 'node:crypto';
import { type ApiRoot, apiRootUri } from '../../../sbi/api-root.js';
import {
  type HeaderLines,
  headerValue,
  isSuccess,
  type Message,
  mediaType,
  type Request,
  type Response,
} from '../../../sbi/message.js';
import { emptyResponse } from '../../../sbi/responses.js';
import { ExpiringCache } from '../expiring-cache.js';
import { routable } from '../nf-binding.js';
import type { Errand, NfClient, Target } from '../nf-client.js';
import { CORRELATION, lineIf, type ReferenceNf } from '../nf-kit.js';
import { othersBoundBy, targetsIn } from '../nf-reselection.js';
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
  /** The instance that answered, which a redirect may have changed. */
  servedBy?: string;
}

/** The answer, and who gave it where no header says so. */
type Outcome = { response: Response; producer?: Context['producer'] } | undefined;

const isChallenge = (response: Response): boolean => headerValue(response, 'www-authenticate') !== undefined;

/** An AMF's side of its dealings with a UDM: with delegated discovery, or with its own, through an SCP or not. */
export class Amf {
  readonly contexts: Contexts;
  private readonly tokens: TokenStore;
  private readonly link: DirectLink;
  private readonly headers: RequestHeaders;
  /** The producers that have answered 429, until their Retry-After. */
  private readonly resting = new ExpiringCache<true>();
  /** What the first reselection found. Only faults look at it. */
  private firstFound: Target[] | undefined;
  /** The call that began last. Only faults look at it. */
  private latest: Job | undefined;

  constructor(
    private readonly nf: ReferenceNf,
    private readonly client: NfClient,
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
    const holder = context?.producer?.nfinst;
    if (holder && this.resting.get(holder)) return this.nf.problem(503, 'NF_CONGESTION');
    const job = { call, supi, context };
    this.latest = job;
    const { direct, selects } = this.style;
    const scp = direct ? undefined : await this.nf.discoverScp();
    const outcome = await (direct || (scp && selects)
      ? this.sendToOwnChoice(job, scp)
      : scp && this.sendDelegating(job, scp));
    if (!outcome) return this.nf.problem(504, 'NRF_NOT_REACHABLE');
    const { response, producer } = outcome;
    const seconds = response.status === 429 ? Number(headerValue(response, 'retry-after')) : 0;
    if (holder && seconds > 0 && !this.faults.has('ignores-retry-after'))
      this.resting.set(holder, true, Date.now() + seconds * 1000);
    if (isSuccess(response.status) && !this.stumblesOver(response)) {
      const answered = this.faults.has('binds-the-latest-call') ? (this.latest.context ?? context) : context;
      if (context) this.contexts.follow(context, response);
      if (call.ends) this.contexts.byKey.delete(key);
      else if (answered) this.contexts.rebind(answered, response);
      else if (call.context) this.contexts.add(key, response, producer, call.moves);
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
    if (this.stumblesOver(request)) return this.nf.problem(400, 'INVALID_MSG_FORMAT');
    if (
      this.faults.has('knows-only-its-producer') &&
      !headerValue(request, 'user-agent')?.endsWith(context.producer?.nfinst ?? '')
    )
      return this.nf.problem(403);
    this.client.overloads.note(request);
    this.contexts.rebind(context, request);
    const echo = this.style.verbose && headerValue(request, CORRELATION);
    return emptyResponse(
      204,
      lineIf(CORRELATION, this.faults.has('answer-names-the-latest-ue') ? this.latest?.supi : echo),
    );
  }

  private stumblesOver(message: Message): boolean {
    if (this.faults.has('offers-gzip-in-vain')) return headerValue(message, 'content-encoding') !== undefined;
    return (
      this.faults.has('refuses-unknown-members') && /"(memberOfALaterRelease|filler)"/.test(message.body.toString())
    );
  }

  private async sendDelegating(job: Job, scp: ApiRoot): Promise<Outcome> {
    const { call, context } = job;
    const { style, faults, tokens } = this;
    const send = async (attempt: number, held?: HeldToken): Promise<Response> =>
      this.send(job, { scp, attempt }, async () => held?.token, await this.headers.forScp(call, held));
    const producer = {
      nfType: 'UDM',
      nfInstanceId: context?.producer?.nfinst ?? '',
      nfSetId: context?.producer?.nfset,
    };
    const held = style.oauth2 ? tokens.find(call.scopes, producer) : undefined;
    const first = await send(0, held);
    let response = first;
    if (held && (isChallenge(response) || (response.status === 403 && faults.has('any-403-drops-token'))))
      tokens.drop(held.token, call.scopes[0]);
    if (held && isChallenge(response) && style.retriesAfterChallenge)
      response = await send(1, faults.has('repeats-with-challenged-token') ? held : undefined);
    tokens.take(faults.has('ignores-token-on-repeat') ? first : response);
    return { response };
  }

  private async sendToOwnChoice(job: Job, scp: ApiRoot | undefined): Promise<Outcome> {
    const { link, faults } = this;
    const { call, context } = job;
    const [service] = call.scopes;
    const selected = context ? undefined : await link.select(service);
    if (!context && !selected) return undefined;
    // Where an SCP may reselect, the token is for the NF type (6.10.11.3).
    const audienceOf = (target?: Target): string =>
      scp && !faults.has('instance-token-for-a-set') ? '' : (target?.nfInstanceId ?? '');
    const more = scp ? await this.headers.forScp(call) : [];
    const path = selected && scp && call.method === 'GET' ? `${call.path}${this.cacheKeyOf(selected)}` : call.path;
    let audience = '';
    const send = (attempt: number, scope?: string): Promise<Response> => {
      const tokenFor = (target?: Target): Promise<string | undefined> => {
        audience = audienceOf(target);
        return link.token(service, audience, scope);
      };
      return this.send(job, { scp, attempt, ...(selected && { target: selected, path }) }, tokenFor, more);
    };
    let response = await send(0);
    if (isChallenge(response)) {
      link.dropToken(service, audience);
      const needed = faults.has('ignores-challenge-scope')
        ? undefined
        : /scope="([^"]*)"/.exec(headerValue(response, 'www-authenticate') ?? '')?.[1];
      if (!faults.has('no-own-tokens') && !faults.has('keeps-refused-own-token')) response = await send(1, needed);
    }
    return {
      response,
      producer: selected && { nfinst: job.servedBy ?? selected.nfInstanceId, nfset: selected.nfSetId },
    };
  }

  private cacheKeyOf({ apiRoot }: Target): string {
    if (this.faults.has('no-cache-key')) return '';
    const source = this.faults.has('cache-key-is-random') ? randomUUID() : apiRootUri(apiRoot);
    return `?ck=${createHash('sha256').update(source).digest('hex').slice(0, 8)}`;
  }

  private async send(
    job: Job,
    way: Partial<Errand>,
    tokenFor: (target?: Target) => Promise<string | undefined>,
    more: HeaderLines,
  ): Promise<Response> {
    const { nf, faults, contexts } = this;
    const { call, context } = job;
    const { supi } = way.attempt && faults.has('repeat-names-the-latest-ue') ? (this.latest ?? job) : job;
    const stored = context?.binding ?? (faults.has('latest-binding-on-any-request') ? contexts.latest : undefined);
    const binding = routable(stored, faults);
    const holder = context && { apiRoot: context.apiRoot, nfInstanceId: context.producer?.nfinst };
    const factors = { 'target-nf-type': 'UDM', 'service-names': [call.scopes[0]] };
    const others = async (failed: Target): Promise<Target[]> => {
      if (faults.has('reselects-without-binding')) return targetsIn(await nf.discover(factors));
      const found = await othersBoundBy(binding, failed, factors, nf, faults);
      if (faults.has('reselects-by-an-old-result')) this.firstFound ??= found;
      return this.firstFound ?? found;
    };
    const { response, reselected, target } = await this.client.send({
      method: call.method,
      path: call.path ?? context?.path ?? '',
      body: call.body,
      target: holder,
      headers: async (target) => [...this.headers.forProducer(call, supi, binding, await tokenFor(target)), ...more],
      scopes: context?.producer ? [`nf-instance ${context.producer.nfinst}`, `nf-set ${context.producer.nfset}`] : [],
      alternatives: async () => (holder ? await others(holder) : []).map((target) => ({ target })),
      ...way,
    });
    job.servedBy = target?.nfInstanceId;
    const { apiRoot, nfInstanceId: nfinst } = reselected?.target ?? {};
    if (context && apiRoot) Object.assign(context, { apiRoot, producer: { ...context.producer, nfinst } });
    return response;
  }
}
