import { type ApiRoot, apiRootUri } from '../../../sbi/api-root.js';
import { isSuccess, pathAndQuery, type Request, withHeader } from '../../../sbi/message.js';
import { describeAnswer } from '../../judge/observation.js';
import { assertionOf } from '../../lab/assertions.js';
import { warnOfLeftover } from '../../lab/case-setup.js';
import type { Exchange } from '../../lab/journal.js';
import type { Lab } from '../../lab/lab.js';
import { scriptedRequest } from '../../lab/messages.js';
import type { StepRun } from '../../lab/step-run.js';
import type { UserAgent } from '../../lab/user-agents.js';
import { NrfTokens, serviceIn } from './authorization.js';
import { Holdings, subscriptionPathIn } from './holdings.js';
import { type Pace, Patience } from './patience.js';
import type { NrfPeer, NrfPeers } from './peers.js';
import * as requests from './requests.js';
import type { NrfStep, NrfVector } from './schema.js';

const ACCEPTED = 'application/json, application/3gppHal+json, application/problem+json';
const CALLBACK = /\/nf-status\/([\w-]+)\/(\d+)$/;
const OWN_BUSINESS: NrfStep['send'][] = ['register', 'heartbeat', 'update', 'deregister'];
const NEED_A_CONSUMER: NrfStep['send'][] = ['discover', 'list', 'subscribe'];

function adviceOn(status: number): string {
  return status >= 500 ? 'It reports a failure of its own: see its log.' : 'Check nrf.url and network.plmn.';
}

/** What the lab's NFs do at the NRF under test, in one case. */
export class NrfActions {
  private readonly holdings: Holdings;
  private readonly tokens: NrfTokens;
  private readonly patience: Patience;
  /** In the order of their steps. One that was refused has no path. */
  private readonly subscriptions: { owner: NrfPeer; path?: string }[] = [];
  private readonly silent = new Set<NrfPeer>();
  /** Carries the heartbeats, which belong to no step. */
  private background: StepRun | undefined;

  constructor(
    private readonly lab: Lab,
    private readonly nrf: ApiRoot,
    private readonly peers: NrfPeers,
    private readonly userAgent: UserAgent,
    pace: Pace,
  ) {
    this.holdings = new Holdings(Object.values(peers));
    this.patience = new Patience(pace, Object.values(peers), () => this.keepAlive());
    this.tokens = new NrfTokens(
      (run, peer, members) => run.send(peer.name, nrf, this.request(peer, requests.tokenRequest(peer, members))),
      peers.udm,
    );
  }

  /** Registers the NFs that the case gives, and the consumers that its steps name. */
  async registerAll(run: StepRun, { given, steps }: Pick<NrfVector, 'given' | 'steps'>): Promise<string | undefined> {
    this.background = run;
    const producers = (['udm', 'udm-2'] as const).filter((name) => given?.[name]);
    if (producers.length === 0 && !steps.some(({ send }) => NEED_A_CONSUMER.includes(send))) return undefined;
    for (const name of new Set(['amf' as const, ...steps.flatMap(({ from }) => from ?? []), ...producers])) {
      const { response, failure } = await this.send(run, this.peers[name], requests.registration(this.peers[name]));
      const system = `The NRF at ${apiRootUri(this.nrf)}`;
      if (!response) return `${system} gave no answer to a registration: ${failure?.message}.`;
      if (!isSuccess(response.status))
        return `${system} answered ${describeAnswer(response)} to the registration of a valid profile. ${this.tokens.problem ?? adviceOn(response.status)}`;
    }
    return undefined;
  }

  async act(run: StepRun<NrfStep>): Promise<string | undefined> {
    const { step } = run;
    const settled = this.patience.begin(run);
    if (settled) return settled;
    const [consumer, receiver] = [this.peers[step.from ?? 'amf'], this.peers[step.for ?? 'udm']];
    const made: (typeof this.subscriptions)[number] = { owner: consumer };
    if (step.send === 'subscribe') this.subscriptions.push(made);
    const [sender, call] = this.callOf(step, consumer, receiver);
    if (!call) return `Step ${run.number} needs a subscription that the NRF did not make.`;
    const service = serviceIn(step.path ?? call.path);
    const operation = service ? { method: call.method, api: `/${service}/v1`, scopes: [service] } : undefined;
    run.intent = { sender: consumer, receiver, operation };
    if (step.silent) this.silent.add(receiver);
    await this.keepAlive();
    await this.patience.pause(run, (step.pauseSeconds ?? 0) * 1000);
    let problem: string | undefined;
    const send = async (): Promise<Exchange> => {
      run.sent = await this.send(run, sender, call);
      problem = this.tokens.problem;
      return run.sent;
    };
    const exchange = await send();
    made.path = subscriptionPathIn(exchange);
    if (exchange.request.method === 'GET') await this.patience.untilFound(run, send);
    await this.patience.untilNotified(run);
    return problem;
  }

  /** A callback URI names its case and its subscription. Any other counts as the first subscription's. */
  labelOf(request: Request): string | undefined {
    const [, caseMark = this.peers.amf.nfInstanceId, number = 1] = CALLBACK.exec(pathAndQuery(request).path) ?? [];
    return caseMark === this.peers.amf.nfInstanceId ? `notification ${number}` : undefined;
  }

  async removeAll(run: StepRun): Promise<void> {
    const { amf } = this.peers;
    for (const holding of this.holdings.all()) {
      const removal = requests.bodiless('DELETE', holding.path);
      const { response, failure } = await this.send(run, holding.owner, removal);
      // An NF with an odd profile may get no token.
      if (this.tokens.problem && holding.owner !== amf) await this.send(run, amf, removal);
      const mayRemain = holding.isSure || (response?.status ?? 0) >= 500;
      if (!mayRemain || !this.holdings.has(holding)) continue;
      const [kind, id] = holding.path.split('/').slice(-2);
      warnOfLeftover(
        `The ${kind === 'subscriptions' ? 'subscription' : 'profile'} ${id}`,
        response ? `the NRF answered ${describeAnswer(response)}` : `${failure?.message}`,
      );
    }
  }

  private callOf(step: NrfStep, consumer: NrfPeer, nf: NrfPeer): [sender: NrfPeer, call: requests.Call | undefined] {
    const { send, from, subscription = 1 } = step;
    if (send === 'renew' || send === 'unsubscribe') {
      const { owner = consumer, path } = this.subscriptions[subscription - 1] ?? {};
      if (!path) return [owner, undefined];
      return [owner, send === 'renew' ? requests.renewal(path, step) : requests.bodiless('DELETE', path)];
    }
    const callback = `${apiRootUri(consumer.apiRoot)}/nf-status/${this.peers.amf.nfInstanceId}/${this.subscriptions.length}`;
    const calls = {
      'token-request': () => requests.producerTokenRequest(step, consumer, nf),
      register: () => requests.registration(nf, step),
      heartbeat: () => requests.heartbeat(nf),
      update: () => requests.update(nf, step),
      deregister: () => requests.bodiless('DELETE', requests.instancePath(nf)),
      read: () => requests.retrieval(nf, step),
      list: () => requests.listing(nf, step),
      discover: () => requests.discovery(step, consumer, nf),
      subscribe: () => requests.subscription(step, consumer, nf, callback),
    };
    const isOwn = OWN_BUSINESS.includes(send) || (send === 'read' && !from);
    return [isOwn ? nf : consumer, send ? calls[send]() : requests.bodiless('GET', '/')];
  }

  /** Without heartbeats, a slow case would see its NFs suspended. */
  private async keepAlive(): Promise<void> {
    for (const { owner, life } of this.holdings.all()) {
      if (!this.background || !life || this.silent.has(owner) || Date.now() < life.contact + life.timerMs / 2) continue;
      life.contact = Date.now();
      await this.send(this.background, owner, requests.heartbeat(owner, life.status));
    }
  }

  private request(from: NrfPeer, { method, path, headers, body }: requests.Call): Request {
    const usual = withHeader([['accept', ACCEPTED]], 'user-agent', ...this.userAgent(from));
    return {
      method,
      authority: this.nrf.authority,
      path: this.nrf.prefix + path,
      headers: [...headers, ...usual],
      body,
    };
  }

  private async send(run: StepRun<NrfStep>, from: NrfPeer, call: requests.Call): Promise<Exchange> {
    const usual = this.request(from, call);
    const { assertion } = run.step;
    const asserter = assertion === 'other-consumer' ? this.peers['amf-2'] : from;
    if (assertion)
      usual.headers.push(['3gpp-sbi-client-credentials', await assertionOf(this.lab, asserter, 'UDM', assertion)]);
    const request = scriptedRequest(usual, run.step, this.nrf);
    const exchange = await this.tokens.send(run, from, request, (one) => run.send(from.name, this.nrf, one));
    this.holdings.note(from, exchange);
    if (request.method !== 'GET') this.patience.noteChange();
    return exchange;
  }
}
