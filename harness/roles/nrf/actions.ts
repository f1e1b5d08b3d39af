import { INSTANCES_PATH } from '../../../mocks/nrf/nrf.js';
import { TOKEN_PATH } from '../../../mocks/nrf/token-endpoint.js';
import { type ApiRoot, apiRootUri } from '../../../sbi/api-root.js';
import { isSuccess, type Message, type Request, withHeader } from '../../../sbi/message.js';
import { FORM_MEDIA_TYPE, writeTokenForm } from '../../../sbi/token-form.js';
import { describeAnswer } from '../../judge/observation.js';
import { warnOfLeftover } from '../../lab/case-setup.js';
import type { Exchange } from '../../lab/journal.js';
import { bodyOf, scriptedRequest } from '../../lab/messages.js';
import type { StepRun } from '../../lab/step-run.js';
import type { UserAgent } from '../../lab/user-agents.js';
import { NrfTokens } from './authorization.js';
import type { NrfPeer, NrfPeers } from './peers.js';
import type { NrfStep, NrfVector } from './schema.js';

const HEARTBEAT = {
  json: [{ op: 'replace', path: '/nfStatus', value: 'REGISTERED' }],
  mediaType: 'application/json-patch+json',
};

const METHODS = { register: 'PUT', heartbeat: 'PATCH', deregister: 'DELETE' } as const;

function tokenForm(step: NrfStep, consumer: NrfPeer, udm: NrfPeer): Message {
  const { scope, by, omit = [], grantType = 'client_credentials', members } = step;
  const { plmnList, sNssais } = consumer.profile();
  const text = writeTokenForm({
    grant_type: grantType,
    nfInstanceId: consumer.nfInstanceId,
    nfType: consumer.nfType,
    targetNfType: udm.nfType,
    ...(by === 'type' ? { targetNfSetId: udm.nfSetId } : { targetNfInstanceId: udm.nfInstanceId }),
    scope: scope?.join(' '),
    requesterPlmn: plmnList?.[0],
    requesterSnssaiList: sNssais,
    ...members,
    ...Object.fromEntries(omit.map((name) => [name, undefined])),
  });
  return bodyOf({ text, mediaType: FORM_MEDIA_TYPE });
}

function adviceOn(status: number): string {
  return status >= 500 ? 'It reports a failure of its own: see its log.' : 'Check nrf.url and network.plmn.';
}

/** What the lab's consumers and UDMs do at the NRF under test, in one case. */
export class NrfActions {
  private readonly registered = new Set<NrfPeer>();
  private readonly tokens = new NrfTokens((run, { nfInstanceId, nfType, name }, scope) => {
    const text = writeTokenForm({ grant_type: 'client_credentials', nfInstanceId, nfType, targetNfType: 'NRF', scope });
    const form = bodyOf({ text, mediaType: FORM_MEDIA_TYPE });
    return run.send(name, this.nrf, this.request({ nfInstanceId, nfType }, 'POST', TOKEN_PATH, form));
  });

  constructor(
    private readonly nrf: ApiRoot,
    private readonly peers: NrfPeers,
    private readonly userAgent: UserAgent,
  ) {}

  /** Registers the NFs that the case gives, and the consumers that its steps name. */
  async registerAll(run: StepRun, { given, steps }: Pick<NrfVector, 'given' | 'steps'>): Promise<string | undefined> {
    const producers = (['udm', 'udm-2'] as const).filter((name) => given?.[name]);
    if (producers.length === 0) return undefined;
    for (const name of new Set(['amf' as const, ...steps.flatMap(({ from }) => from ?? []), ...producers])) {
      const { response, failure } = await this.manage(run, 'PUT', this.peers[name]);
      const system = `The NRF at ${apiRootUri(this.nrf)}`;
      if (!response) return `${system} gave no answer to a registration: ${failure?.message}.`;
      if (!isSuccess(response.status))
        return `${system} answered ${describeAnswer(response)} to the registration of a valid profile. ${this.tokens.problem ?? adviceOn(response.status)}`;
    }
    return undefined;
  }

  async act(run: StepRun<NrfStep>): Promise<string | undefined> {
    const { send, from = 'amf', for: target = 'udm' } = run.step;
    const [sender, receiver] = [this.peers[from], this.peers[target]];
    run.intent = { sender, receiver };
    if (send === 'token-request')
      await this.send(run, sender, 'POST', TOKEN_PATH, tokenForm(run.step, sender, receiver));
    else await (send ? this.manage(run, METHODS[send], receiver) : this.send(run, sender, 'GET', '/', bodyOf('none')));
    return this.tokens.problem;
  }

  async deregisterAll(run: StepRun): Promise<void> {
    for (const peer of [...this.registered]) {
      const { response, failure } = await this.manage(run, 'DELETE', peer);
      if (!this.registered.has(peer) || response?.status === 404) continue;
      warnOfLeftover(
        `The profile ${peer.nfInstanceId}`,
        response ? `the NRF answered ${describeAnswer(response)}` : `${failure?.message}`,
      );
    }
  }

  private async manage(run: StepRun<NrfStep>, method: 'PUT' | 'PATCH' | 'DELETE', peer: NrfPeer): Promise<Exchange> {
    const { services, members } = run.step;
    const profile = { json: { ...peer.profile(services), ...members } };
    const content = bodyOf({ PUT: profile, PATCH: HEARTBEAT, DELETE: 'none' as const }[method]);
    const exchange = await this.send(run, peer, method, `${INSTANCES_PATH}/${peer.nfInstanceId}`, content);
    // A registration whose answer never came may still have happened.
    const mayHaveWorked =
      isSuccess(exchange.response?.status ?? 0) || (method === 'PUT' && exchange.failure?.kind === 'timeout');
    if (mayHaveWorked && method !== 'PATCH') this.registered[method === 'PUT' ? 'add' : 'delete'](peer);
    return exchange;
  }

  private request(
    from: Pick<NrfPeer, 'nfType' | 'nfInstanceId'>,
    method: string,
    path: string,
    { headers, body }: Message,
  ): Request {
    headers.push(...withHeader([], 'user-agent', ...this.userAgent(from)), [
      'accept',
      'application/json, application/problem+json',
    ]);
    return { method, authority: this.nrf.authority, path: this.nrf.prefix + path, headers, body };
  }

  private send(run: StepRun, from: NrfPeer, method: string, path: string, content: Message): Promise<Exchange> {
    const request = scriptedRequest(this.request(from, method, path, content), run.step, this.nrf);
    return this.tokens.send(run, from, request, (one) => run.send(from.name, this.nrf, one));
  }
}
