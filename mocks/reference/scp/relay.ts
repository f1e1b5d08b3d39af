import type { Request, Response } from '../../../sbi/message.js';
import { problemResponse } from '../../../sbi/responses.js';
import { WireError } from '../../../sbi/wire.js';
import { UPSTREAM_TIMEOUT_MS } from '../nrf-link.js';
import { sendAuthorized } from './authorization.js';
import { type Call, CORRELATION, Rejection, readCall } from './call.js';
import { Directory, type Target } from './directory.js';
import { answerFrom, requestFor } from './forwarding.js';
import { targetsOf } from './selection.js';
import type { ScpSetup } from './setup.js';
import { TokenBroker } from './token-broker.js';

/** The path of a request through the reference SCP. */
export class Relay {
  readonly directory: Directory;
  private readonly broker: TokenBroker;

  constructor(private readonly setup: ScpSetup) {
    this.directory = new Directory(setup);
    this.broker = new TokenBroker(setup);
  }

  async answer(request: Request): Promise<Response> {
    try {
      return await this.forward(readCall(request, this.setup.prefix));
    } catch (error) {
      if (!(error instanceof Rejection)) throw error;
      const { fqdn, style, faults } = this.setup;
      const echo = request.headers.filter(([name]) => style.detailedErrors && name === CORRELATION);
      const own = problemResponse(error.status, error.problem, [['server', `SCP-${fqdn}`], ...error.headers, ...echo]);
      return faults.alter('ownError', own, { request });
    }
  }

  private async forward(call: Call): Promise<Response> {
    for (const [attempt, target] of (await targetsOf(call, this.directory, this.setup)).entries()) {
      try {
        const answer = await sendAuthorized(call, target, this.broker, this.setup, (token) =>
          this.send(call, target, token, attempt),
        );
        return this.setup.faults.alter('toSender', answerFrom(call, target, answer, this.setup), {
          request: call.request,
        });
      } catch (error) {
        if (!(error instanceof WireError)) throw error;
      }
    }
    throw new Rejection(504, { cause: 'TARGET_NF_NOT_REACHABLE' });
  }

  private send(call: Call, target: Target, token: string | undefined, attempt: number): Promise<Response> {
    const { client, faults } = this.setup;
    const request = faults.alter('toTarget', requestFor(call, target, token, this.setup), {
      request: call.request,
      attempt,
    });
    return client.send(target.apiRoot.origin, request, UPSTREAM_TIMEOUT_MS);
  }
}
