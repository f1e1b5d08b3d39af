import { randomUUID } from 'node:crypto';
import { type ApiRoot, apiRootAt } from '../../../sbi/api-root.js';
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
import { missingScopes, scopesOf } from '../../../sbi/tokens.js';
import { BINDING, CORRELATION, lineIf, type ReferenceNf, routingLine } from '../nf-kit.js';
import { UPSTREAM_TIMEOUT_MS } from '../nrf-link.js';
import { type Context, Contexts } from './contexts.js';
import type { ConsumerFaults } from './faults.js';
import { subscriptionKey, type UdmCall } from './operations.js';
import type { ConsumerStyle } from './styles.js';
import { type HeldToken, TokenStore } from './token-store.js';

const factor = (name: string, value: string | false): HeaderLines => lineIf(`3gpp-sbi-discovery-${name}`, value);

/** An AMF's side of its dealings with a UDM, through an SCP with delegated discovery. */
export class Amf {
  readonly contexts: Contexts;
  private readonly memberId = randomUUID();
  private readonly tokens: TokenStore;

  constructor(
    private readonly nf: ReferenceNf,
    private readonly style: ConsumerStyle,
    private readonly faults: ConsumerFaults,
  ) {
    this.contexts = new Contexts(style, faults);
    this.tokens = new TokenStore(faults);
  }

  /** Resolves with the answer for the operator. */
  async call(call: UdmCall, supi: string): Promise<Response> {
    const key = call.context ?? '';
    const context = call.path ? undefined : this.contexts.byKey.get(key);
    if (!call.path && !context) return this.nf.problem(404, 'CONTEXT_NOT_FOUND');
    const profile = await this.nf.discover({ 'target-nf-type': 'SCP' });
    const [host, port] = [profile?.ipv4Addresses?.[0], profile?.scpInfo?.scpPorts?.http];
    if (!host || !port) return this.nf.problem(504, 'NRF_NOT_REACHABLE');
    const send = (token?: HeldToken): Promise<Response> => {
      const scp = apiRootAt('http', host, port);
      const request = this.requestOf(call, supi, scp, context, token);
      return this.nf.client.send(scp.origin, this.faults.alter('toTarget', request, { request }), UPSTREAM_TIMEOUT_MS);
    };
    const producer = {
      nfType: 'UDM',
      nfInstanceId: context?.producer?.nfinst ?? '',
      nfSetId: context?.producer?.nfset,
    };
    const held = this.style.oauth2 ? this.tokens.find(call.scopes, producer) : undefined;
    let response = await send(held);
    if (held && headerValue(response, 'www-authenticate')) {
      this.tokens.drop(held.token);
      if (this.style.retriesAfterChallenge) response = await send();
    }
    this.tokens.take(response);
    if (isSuccess(response.status)) {
      if (call.ends) this.contexts.byKey.delete(key);
      else if (context) this.contexts.rebind(context, response);
      else if (call.context) this.contexts.add(key, response);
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

  private requestOf(call: UdmCall, supi: string, scp: ApiRoot, context?: Context, held?: HeldToken): Request {
    const { nf, style, faults } = this;
    const [service] = call.scopes;
    const selects = faults.has('selects-by-itself');
    const suffices =
      held && missingScopes(scopesOf(held.claims.scope), call.scopes).length === 0 && !Array.isArray(held.claims.aud);
    const asksToken = style.oauth2 && !selects && (style.verbose || !suffices);
    const announces = style.binding && !context && call.context !== undefined;
    const headers: HeaderLines = [
      ['user-agent', nf.name],
      ...lineIf(
        'content-type',
        call.body && (call.method === 'PATCH' ? 'application/merge-patch+json' : 'application/json'),
      ),
      ...factor('target-nf-type', 'UDM'),
      ...factor('requester-nf-type', 'AMF'),
      ...factor('service-names', service),
      ...factor('requester-nf-instance-id', asksToken && nf.nfInstanceId),
      ...factor('target-nf-set-id', selects && 'set1.udmset.5gc.mnc001.mcc001'),
      ...lineIf('3gpp-sbi-target-apiroot', context?.location.origin),
      ...routingLine(context?.binding, faults.has('routing-binding-keeps-all') ? ['scope', 'recoverytime'] : []),
      ...lineIf(BINDING, announces && `bl=nf-instance; nfinst=${nf.nfInstanceId}; nfset=${nf.nfSetId}`),
      ...lineIf(
        BINDING,
        announces && !style.verbose && `bl=nf-set; nfinst=${this.memberId}; nfset=${nf.nfSetId}; scope=member-service`,
      ),
      ...lineIf('authorization', held && `Bearer ${held.token}`),
      ...lineIf('3gpp-sbi-access-scope', asksToken && call.scopes.join(' ')),
      ...lineIf(
        '3gpp-sbi-other-access-scopes',
        asksToken && style.otherScopes && (service === 'nudm-sdm' ? 'nudm-uecm' : 'nudm-sdm'),
      ),
      ...lineIf(CORRELATION, style.correlation && (style.verbose ? `msisdn-999${supi.slice(-9)}; ${supi}` : supi)),
    ];
    const body = call.body ? Buffer.from(JSON.stringify(call.body)) : NO_BODY;
    return {
      method: call.method,
      authority: scp.authority,
      path: call.path ?? context?.location.pathname ?? '',
      headers,
      body,
    };
  }
}
