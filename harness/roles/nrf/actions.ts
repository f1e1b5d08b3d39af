import { INSTANCES_PATH } from '../../../mocks/nrf/nrf.js';
import { TOKEN_PATH } from '../../../mocks/nrf/token-endpoint.js';
import { type ApiRoot, apiRootUri } from '../../../sbi/api-root.js';
import { isSuccess, type Message, type Request } from '../../../sbi/message.js';
import { FORM_MEDIA_TYPE, writeTokenForm } from '../../../sbi/token-form.js';
import { describeAnswer } from '../../judge/observation.js';
import { warnOfLeftover } from '../../lab/case-setup.js';
import type { Exchange } from '../../lab/journal.js';
import { bodyOf, scriptedRequest } from '../../lab/messages.js';
import type { StepRun } from '../../lab/step-run.js';
import { NrfTokens } from './authorization.js';
import type { NrfPeer } from './peers.js';
import type { NrfStep } from './schema.js';

/** What the lab's AMF and UDM do at the NRF under test, in one case. */
export class NrfActions {
  private readonly registered = new Set<NrfPeer>();
  private readonly tokens = new NrfTokens((run, { nfInstanceId, nfType, name }, scope) => {
    const text = writeTokenForm({ grant_type: 'client_credentials', nfInstanceId, nfType, targetNfType: 'NRF', scope });
    const form = bodyOf({ text, mediaType: FORM_MEDIA_TYPE });
    return run.send(name, this.nrf, this.request({ nfInstanceId, nfType }, 'POST', TOKEN_PATH, form));
  });

  constructor(
    private readonly nrf: ApiRoot,
    private readonly amf: NrfPeer,
    private readonly udm: NrfPeer,
  ) {}

  async registerBoth(run: StepRun): Promise<string | undefined> {
    for (const peer of [this.amf, this.udm]) {
      const { response, failure } = await this.manage(run, 'PUT', peer);
      const system = `The NRF at ${apiRootUri(this.nrf)}`;
      if (!response) return `${system} gave no answer to a registration: ${failure?.message}.`;
      if (!isSuccess(response.status))
        return `${system} answered ${describeAnswer(response)} to the registration of a valid profile. Check nrf.url and network.plmn.${this.tokens.problem ? ` ${this.tokens.problem}` : ''}`;
    }
    return undefined;
  }

  async act(run: StepRun<NrfStep>): Promise<string | undefined> {
    const { amf, udm } = this;
    const { send } = run.step;
    run.intent = { sender: amf, receiver: udm };
    if (send === 'token-request') await this.send(run, amf, 'POST', TOKEN_PATH, this.tokenForm(run.step));
    else
      await (send
        ? this.manage(run, send === 'register' ? 'PUT' : 'DELETE', udm)
        : this.send(run, amf, 'GET', '/', bodyOf('none')));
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

  private tokenForm({ scope, by, omit, grantType = 'client_credentials' }: NrfStep): Message {
    const { amf, udm } = this;
    const text = writeTokenForm({
      grant_type: grantType,
      nfInstanceId: amf.nfInstanceId,
      nfType: amf.nfType,
      targetNfType: udm.nfType,
      ...(by === 'type' ? { targetNfSetId: udm.nfSetId } : { targetNfInstanceId: udm.nfInstanceId }),
      scope: scope?.join(' '),
      requesterPlmn: amf.profile.plmnList?.[0],
      requesterSnssaiList: amf.profile.sNssais,
      ...(omit && { [omit]: undefined }),
    });
    return bodyOf({ text, mediaType: FORM_MEDIA_TYPE });
  }

  private async manage(run: StepRun, method: 'PUT' | 'DELETE', peer: NrfPeer): Promise<Exchange> {
    const content = bodyOf(method === 'PUT' ? { json: peer.profile } : 'none');
    const exchange = await this.send(run, peer, method, `${INSTANCES_PATH}/${peer.nfInstanceId}`, content);
    // A registration whose answer never came may still have happened.
    const mayHaveWorked =
      isSuccess(exchange.response?.status ?? 0) || (method === 'PUT' && exchange.failure?.kind === 'timeout');
    if (mayHaveWorked) this.registered[method === 'PUT' ? 'add' : 'delete'](peer);
    return exchange;
  }

  private request(
    from: Pick<NrfPeer, 'nfType' | 'nfInstanceId'>,
    method: string,
    path: string,
    { headers, body }: Message,
  ): Request {
    headers.push(
      ['user-agent', `${from.nfType}-${from.nfInstanceId}`],
      ['accept', 'application/json, application/problem+json'],
    );
    return { method, authority: this.nrf.authority, path: this.nrf.prefix + path, headers, body };
  }

  private send(run: StepRun, from: NrfPeer, method: string, path: string, content: Message): Promise<Exchange> {
    const request = scriptedRequest(this.request(from, method, path, content), run.step, this.nrf);
    return this.tokens.send(run, from, request, (one) => run.send(from.name, this.nrf, one));
  }
}
