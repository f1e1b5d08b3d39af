import { jsonOf } from '../../../sbi/body.js';
import { headerValue, type Request, withHeader } from '../../../sbi/message.js';
import { describeAnswer } from '../../judge/observation.js';
import type { Exchange } from '../../lab/journal.js';
import type { StepRun } from '../../lab/step-run.js';
import type { NrfPeer } from './peers.js';

type Send = (request: Request) => Promise<Exchange>;

/** An NRF may demand a token for its own services ("security" in their OpenAPI files). These are one case's. */
export class NrfTokens {
  /** Why a request had to stay without the token that the NRF demanded. */
  problem: string | undefined;
  private readonly held = new Map<string, string>();

  constructor(private readonly ask: (run: StepRun, peer: NrfPeer, scope: string) => Promise<Exchange>) {}

  /** Sends the request, and again with a token if the NRF demands one. A step that sets Authorization is left alone. */
  async send(run: StepRun, peer: NrfPeer, request: Request, send: Send): Promise<Exchange> {
    const scope = /\/(nnrf-[a-z]+)\//.exec(request.path)?.[1];
    const isScripted = Object.keys(run.step.headers ?? {}).some((name) => /^authorization$/i.test(name));
    if (!scope || isScripted) return send(request);
    const key = `${peer.name} ${scope}`;
    const withToken = (token: string): Promise<Exchange> =>
      send({ ...request, headers: withHeader(request.headers, 'authorization', `Bearer ${token}`) });
    const held = this.held.get(key);
    if (held) return withToken(held);
    const bare = await send(request);
    const { response } = bare;
    if (!(response?.status === 401 || (response?.status === 403 && headerValue(response, 'www-authenticate'))))
      return bare;
    const grant = (await this.ask(run, peer, scope)).response;
    const token = grant && jsonOf(grant)?.access_token;
    if (typeof token !== 'string' || !/^[!-~]+$/.test(token)) {
      this.problem = `The NRF answered ${describeAnswer(response)} to a request without a token, and gave the lab's ${peer.nfType} none for ${scope}${grant ? `: ${describeAnswer(grant)}` : ''}. Let it grant one.`;
      return bare;
    }
    this.held.set(key, token);
    const authorized = await withToken(token);
    if (run.sent === bare) run.sent = authorized;
    return authorized;
  }
}
