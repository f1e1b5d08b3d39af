import { parseApiRoot } from '../../../sbi/api-root.js';
import { CORRELATION } from '../../../sbi/headers/index.js';
import { headerValue, type Request, type Response } from '../../../sbi/message.js';
import { problemResponse } from '../../../sbi/responses.js';
import { WireError } from '../../../sbi/wire.js';
import { UPSTREAM_TIMEOUT_MS } from '../nrf-link.js';
import { answerFrom, markedAsRetransmitted, producerHeaders, saysInResponseInfo } from './answering.js';
import { checkAssertion, sendAuthorized } from './authorization.js';
import { type Call, Rejection, readCall } from './call.js';
import { Directory, type Target } from './directory.js';
import { requestFor } from './forwarding.js';
import { withAttempts } from './hints.js';
import { rejectLoop } from './loops.js';
import { targetsOf } from './selection.js';
import type { ScpSetup } from './setup.js';
import { Shunning } from './shunning.js';
import { peerInfoForOwnError } from './stamps.js';
import { Throttle } from './throttle.js';
import { TokenBroker } from './token-broker.js';

interface Attempt {
  target: Target;
  answer: Response;
}

/** The path of a request through the reference SCP. */
export class Relay {
  readonly directory: Directory;
  private readonly broker: TokenBroker;
  private readonly shunning: Shunning;
  private readonly throttle: Throttle;
  private latest: Request | undefined;

  constructor(private readonly setup: ScpSetup) {
    this.directory = new Directory(setup);
    this.broker = new TokenBroker(setup);
    this.throttle = new Throttle(setup);
    this.shunning = new Shunning(setup.style.shunMs);
  }

  async answer(request: Request): Promise<Response> {
    const { setup, latest: previous } = this;
    this.latest = request;
    try {
      rejectLoop(request, setup);
      return setup.faults.alter('toSender', await this.forward({ ...readCall(request, setup), previous }), { request });
    } catch (error) {
      if (!(error instanceof Rejection)) throw error;
      const echo = request.headers.filter(([name]) => setup.style.detailedErrors && name === CORRELATION);
      const headers = [...error.headers, ...echo, ...peerInfoForOwnError(request, setup)];
      const own = problemResponse(error.status, error.problem, [['server', `SCP-${setup.fqdn}`], ...headers]);
      return setup.faults.alter('ownError', own, { request });
    }
  }

  private async forward(call: Call): Promise<Response> {
    if (call.request.body.length > 64 * 1024 && this.setup.faults.has('large-request-is-500'))
      throw new Rejection(500, { cause: 'SYSTEM_FAILURE' });
    if (call.request.body.length > (this.setup.style.maxBodyBytes ?? Infinity))
      throw new Rejection(413, { detail: 'The body is too large.' });
    if (this.setup.style.demandsAssertion && !call.isCallback) await checkAssertion(call);
    const admitted = this.throttle.admitted(call, await targetsOf(call, this.directory, this.setup));
    const targets = admitted.slice(0, call.sendsOnce ? 1 : undefined);
    let last: Attempt | undefined;
    let tried = 0;
    for (const target of targets) {
      last = (await this.attempt(call, target, tried++)) ?? last;
      if (last && !this.deservesRetry(last.answer)) break;
    }
    if (!last) {
      const selected = call.sendsOnce && targets[0] ? producerHeaders(targets[0], this.setup) : [];
      throw new Rejection(
        504,
        { cause: 'TARGET_NF_NOT_REACHABLE' },
        tried > 1 ? withAttempts(markedAsRetransmitted(selected), targets, this.setup) : selected,
      );
    }
    const response = answerFrom(call, last.target, last.answer, this.setup);
    return tried > 1 && response.status >= 400
      ? { ...response, headers: markedAsRetransmitted(response.headers) }
      : response;
  }

  private deservesRetry(answer: Response): boolean {
    return (
      answer.status === 503 &&
      (!saysInResponseInfo(answer, 'no-retry') || this.setup.faults.has('retries-despite-no-retry'))
    );
  }

  /** Undefined when the target cannot be reached. */
  private async attempt(call: Call, target: Target, attempt: number, redirects = 0): Promise<Attempt | undefined> {
    const { client, faults } = this.setup;
    let sent = 0;
    const send = (token?: string): Promise<Response> => {
      const { origin, request } = requestFor(call, target, token, this.setup);
      const after = sent++ > 0 ? 'challenge' : redirects > 0 ? 'redirect' : undefined;
      const context = { request: call.request, attempt, after, previous: call.previous, latest: this.latest } as const;
      return this.shunning.send(origin, () =>
        client.send(origin, faults.alter('toTarget', request, context), UPSTREAM_TIMEOUT_MS),
      );
    };
    try {
      const answer = await sendAuthorized(call, target, this.broker, this.setup, send);
      this.throttle.note(answer, target);
      if (answer.status === 201 && faults.has('repeats-served-request')) await send();
      const redirected =
        redirects < (faults.has('follows-redirect-circles') ? 100 : 1) && this.redirection(call, answer);
      return redirected ? await this.attempt(call, redirected, attempt, redirects + 1) : { target, answer };
    } catch (error) {
      if (error instanceof WireError || (attempt > 0 && faults.has('denial-counts-as-unreachable'))) return undefined;
      throw error;
    }
  }

  /** Only a redirect to the same path at another apiRoot may be followed (TS 29.500 6.10.9.1). */
  private redirection(call: Call, answer: Response): Target | undefined {
    const { style, faults } = this.setup;
    const location = [307, 308].includes(answer.status) ? headerValue(answer, 'location') : undefined;
    if (
      !location ||
      !(faults.has('follows-every-redirect') || (style.followsRedirects && location.endsWith(call.path)))
    )
      return undefined;
    const apiRoot = parseApiRoot(location.slice(0, location.indexOf(`/${call.serviceName}/`)));
    return apiRoot && { apiRoot };
  }
}
