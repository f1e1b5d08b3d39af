import { setTimeout as sleep } from 'node:timers/promises';
import { signAssertion } from '../../mocks/assertion.js';
import { TOKEN_LIFETIME_SECONDS } from '../../mocks/nrf/token-endpoint.js';
import { OPERATIONS } from '../../mocks/operations.js';
import { Producer } from '../../mocks/producer.js';
import { type Request, withoutHeaders } from '../../sbi/message.js';
import { bearerToken } from '../../sbi/tokens.js';
import { grantsIn } from '../judge/grants.js';
import { isPassedOn } from '../judge/headers.js';
import { type Exchange, Journal, NRF, SYSTEM } from '../lab/journal.js';
import type { Lab, Scene } from '../lab/lab.js';
import { filledIn, placeholdersIn } from '../lab/placeholders.js';
import type { ScpTarget } from '../target/scp.js';
import { peerMatches } from '../vectors/match-schema.js';
import type { Step, Vector } from '../vectors/schema.js';
import { type Cast, listeningRoot, type NextHop, partiesOf, placeholdersOf, type StepParties } from './cast.js';
import { liveValues } from './live-values.js';
import { scriptedHeaders, stepRequest } from './request.js';

/** Lets a cache whose clock counts whole seconds see the expiry. */
const EXPIRY_MARGIN_MS = 1100;
const MAX_EXPIRY_WAIT_MS = 60_000;

export interface ScpUnderTest extends Pick<ScpTarget, 'apiRoot' | 'fqdn' | 'clientCredentials' | 'learnsTopology'> {
  hop?: NextHop;
}

/** The headers that the step expects to arrive as they were sent. */
function headersUnderTest(step: Step): string[] {
  return (step.expect ?? [])
    .flatMap(peerMatches)
    .flatMap(([, match]) => Object.entries(match.headers ?? {}))
    .filter(([, rule]) => isPassedOn(rule))
    .map(([name]) => name);
}

/** Plays the steps of one vector. */
export class Performance {
  readonly journal = new Journal();
  private readonly producers: Map<string, Producer>;
  /** The vector's steps, each with its placeholders filled in once it has been played. */
  readonly steps: Step[];

  constructor(
    private readonly lab: Lab,
    private readonly scp: ScpUnderTest,
    private readonly vector: Vector,
    private readonly cast: Cast,
  ) {
    this.steps = filledIn(vector.steps, placeholdersOf(cast));
    this.producers = new Map(
      cast.peers.map((peer) => [peer.name, new Producer(peer, cast.supi, lab.signer.publicKey)]),
    );
  }

  peers(): Scene['peers'] {
    const { cast } = this;
    return new Map(
      cast.peers.map((peer) => {
        const producer = this.producers.get(peer.name) as Producer;
        return [listeningRoot(peer, cast).origin, { name: peer.name, answer: (request) => producer.answer(request) }];
      }),
    );
  }

  /** Says why it stopped, if it could not play every step. */
  async run(): Promise<string | undefined> {
    for (const [index, template] of this.steps.entries()) {
      if (template.after && !(await this.tokensExpired())) return 'The tokens last too long to wait for their expiry.';
      const step = filledIn(template, liveValues(this.journal.exchanges));
      this.steps[index] = step;
      if (placeholdersIn(JSON.stringify(step)).length > 0) return 'The SCP has not named itself in a Via header.';
      const parties = partiesOf(step, this.cast) as StepParties;
      const token = await this.tokenFor(step, parties);
      if (step.token && !token) return 'The SCP returned no granted token to present.';
      const request = stepRequest(step, parties, this.scp.apiRoot, {
        token,
        assertion: await this.assertionFor(step, parties),
      });
      if ((await this.perform(step, parties, request)).failure) break;
    }
    return undefined;
  }

  private async perform(step: Step, { sender }: StepParties, request: Request): Promise<Exchange> {
    const { lab, journal } = this;
    const script = step.nrf ?? this.vector.given?.nrf ?? {};
    journal.step++;
    lab.nrf.script = script;
    for (const [name, producer] of this.producers) {
      const answer = step.answer?.[name];
      producer.follow({ ...answer, headers: scriptedHeaders(answer?.headers) });
    }
    const send = (sent: Request): Promise<Exchange> => lab.send(sender.name, this.scp.apiRoot.origin, sent, journal);
    const exchange = await (script.down ? lab.withoutNrf(() => send(request)) : send(request));
    const tested = headersUnderTest(step);
    const delivered = journal.exchanges.some(
      ({ step: at, from, to }) => at === journal.step && from === SYSTEM && to !== NRF,
    );
    if (exchange.response && !delivered && tested.length > 0) {
      journal.control = true;
      await send({ ...request, headers: withoutHeaders(request.headers, ...tested) });
      journal.control = false;
    }
    return exchange;
  }

  private async tokenFor({ token }: Step, { sender, receiver }: StepParties): Promise<string | undefined> {
    if (token === undefined) return undefined;
    if (token === 'returned') {
      const answers = this.journal.exchanges.filter(({ to }) => to === SYSTEM).map(({ response }) => response);
      const returned = answers.map((answer) => answer && bearerToken(answer, '3gpp-sbi-access-token'));
      return grantsIn(this.journal.exchanges).findLast((grant) => returned.includes(grant.token))?.token;
    }
    return this.lab.signer.sign({
      iss: this.lab.nrf.nfInstanceId,
      sub: sender.nfInstanceId,
      aud: receiver.nfType,
      scope: token.scope.join(' '),
      exp: Math.ceil(Date.now() / 1000) + TOKEN_LIFETIME_SECONDS,
    });
  }

  private async assertionFor({ send }: Step, { sender, receiver }: StepParties): Promise<string | undefined> {
    if (!this.scp.clientCredentials || !this.lab.tls || OPERATIONS[send].callback) return undefined;
    return signAssertion(
      await this.lab.tls.credentialOf(sender.nfInstanceId, sender.nfType),
      sender.nfInstanceId,
      receiver.nfType,
    );
  }

  private async tokensExpired(): Promise<boolean> {
    const waits = grantsIn(this.journal.exchanges).map(
      ({ claims }) => claims.exp * 1000 + EXPIRY_MARGIN_MS - Date.now(),
    );
    const wait = Math.max(0, ...waits);
    if (wait <= MAX_EXPIRY_WAIT_MS) await sleep(wait);
    return wait <= MAX_EXPIRY_WAIT_MS;
  }
}
