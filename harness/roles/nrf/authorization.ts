import { jsonOf } from '../../../sbi/body.js';
import type { JsonObject } from '../../../sbi/json.js';
import { headerValue, type Request, withHeader } from '../../../sbi/message.js';
import { readClaims } from '../../../sbi/tokens.js';
import { describeAnswer } from '../../judge/observation.js';
import { badlySigned } from '../../lab/assertions.js';
import type { Exchange } from '../../lab/journal.js';
import type { StepRun } from '../../lab/step-run.js';
import type { NrfPeer } from './peers.js';
import type { NrfStep } from './schema.js';

type Send = (request: Request) => Promise<Exchange>;
type Kind = NonNullable<NrfStep['token']>;

const encoded = (json: object): string => Buffer.from(JSON.stringify(json)).toString('base64url');

export const serviceIn = (path: string): string | undefined => /\/(nnrf-[a-z]+)\//.exec(path)?.[1];

function spoilt(token: string, kind: Kind): string {
  const [header, claims, signature] = token.split('.');
  if (kind === 'badly-signed') return badlySigned(token);
  if (kind === 'unsigned') return `${encoded({ alg: 'none', typ: 'JWT' })}.${claims}.`;
  if (kind !== 'altered') return token;
  const read = readClaims(token);
  return `${header}.${encoded({ ...read, exp: Number(read?.exp) + 1 })}.${signature}`;
}

/** An NRF may demand a token for its own services ("security" in their OpenAPI files). These are one case's. */
export class NrfTokens {
  /** Why the last request had to stay without its token. */
  problem: string | undefined;
  private readonly held = new Map<string, string>();
  /** A token that a step asked for is not sent on other requests, unless they need it. */
  private readonly demanded = new Set<string>();

  constructor(
    private readonly ask: (run: StepRun, peer: NrfPeer, members: JsonObject) => Promise<Exchange>,
    private readonly producer: NrfPeer,
  ) {}

  /** Sends the request, and again with a token if the NRF demands one. A step that sets Authorization is left alone. */
  async send(run: StepRun<NrfStep>, peer: NrfPeer, request: Request, send: Send): Promise<Exchange> {
    const scope = serviceIn(request.path);
    const isScripted = Object.keys(run.step.headers ?? {}).some((name) => /^authorization$/i.test(name));
    this.problem = undefined;
    if (!scope || isScripted) return send(request);
    const withToken = (token: string | undefined): Promise<Exchange> =>
      send(token ? { ...request, headers: withHeader(request.headers, 'authorization', `Bearer ${token}`) } : request);
    if (run.step.token) return withToken(await this.scripted(run, peer, scope, run.step.token));
    const key = `${peer.name} ${scope}`;
    if (this.demanded.has(key)) return withToken(this.held.get(key));
    const bare = await send(request);
    const { response } = bare;
    if (!(response?.status === 401 || (response?.status === 403 && headerValue(response, 'www-authenticate'))))
      return bare;
    const token = await this.fetch(run, peer, scope);
    if (token) {
      this.demanded.add(key);
      return withToken(token);
    }
    this.problem = `The NRF answered ${describeAnswer(response)} to a request without a token. ${this.problem}`;
    return bare;
  }

  private async scripted(run: StepRun, peer: NrfPeer, scope: string, kind: Kind): Promise<string | undefined> {
    if (kind === 'malformed') return 'this-is-no-jwt';
    const { nfType: targetNfType, nfInstanceId: targetNfInstanceId } = this.producer;
    if (kind === 'other-producer') return this.fetch(run, peer, 'nudm-sdm', { targetNfType, targetNfInstanceId });
    const otherService = scope === 'nnrf-disc' ? 'nnrf-nfm' : 'nnrf-disc';
    const token = await this.fetch(run, peer, kind === 'other-service' ? otherService : scope);
    if (token && kind === 'other-service' && String(readClaims(token)?.scope).split(' ').includes(scope))
      this.problem = `The NRF added ${scope} to a token for ${otherService}, so the lab has none that lacks it.`;
    return token && spoilt(token, kind);
  }

  private async fetch(
    run: StepRun,
    peer: NrfPeer,
    scope: string,
    target: JsonObject = { targetNfType: 'NRF' },
  ): Promise<string | undefined> {
    const key = `${peer.name} ${scope}`;
    if (this.held.has(key)) return this.held.get(key);
    const grant = (await this.ask(run, peer, { ...target, scope })).response;
    const token = grant && jsonOf(grant)?.access_token;
    if (typeof token === 'string' && /^[!-~]+$/.test(token)) this.held.set(key, token);
    else
      this.problem = `It gave the lab's ${peer.nfType} none for ${scope}${grant ? `: ${describeAnswer(grant)}` : ''}. Let it grant one.`;
    return this.held.get(key);
  }
}
