import { setTimeout as sleep } from 'node:timers/promises';
import { TOKEN_LIFETIME_SECONDS } from '../../mocks/nrf/token-endpoint.js';
import { profilesOf } from '../../mocks/peer.js';
import { Producer } from '../../mocks/producer.js';
import { type Request, withoutHeaders } from '../../sbi/message.js';
import { bearerToken } from '../../sbi/tokens.js';
import { grantsIn } from '../judge/grants.js';
import type { Recording } from '../judge/recording.js';
import { announce } from '../lab/announce.js';
import { Identities } from '../lab/identities.js';
import { Journal, NRF, SYSTEM } from '../lab/journal.js';
import type { Lab } from '../lab/lab.js';
import { filledIn } from '../lab/placeholders.js';
import type { ScpTarget } from '../target/target.js';
import { peerMatches } from '../vectors/match-schema.js';
import type { Step, Vector } from '../vectors/schema.js';
import { type Cast, castOf, partiesOf, placeholdersOf, type StepParties } from './cast.js';
import { scriptedHeaders, stepRequest } from './request.js';

/** Lets a cache whose clock counts whole seconds see the expiry. */
const EXPIRY_MARGIN_MS = 1100;
const MAX_EXPIRY_WAIT_MS = 60_000;

/** The headers that the step expects to arrive as they were sent. */
function headersUnderTest(step: Step): string[] {
  return (step.expect ?? [])
    .flatMap(peerMatches)
    .flatMap(([, match]) => Object.entries(match.headers ?? {}))
    .filter(([, rule]) => rule === 'unchanged' || rule === 'equivalent')
    .map(([name]) => name);
}

class Performance {
  readonly journal = new Journal();
  readonly producers: Map<string, Producer>;

  constructor(
    private readonly lab: Lab,
    private readonly scp: ScpTarget,
    private readonly vector: Vector,
    private readonly cast: Cast,
  ) {
    this.producers = new Map(
      cast.peers.map((peer) => [peer.name, new Producer(peer, cast.supi, lab.signer.publicKey)]),
    );
  }

  /** Plays the steps, and says why it stopped if it could not play them all. */
  async run(): Promise<string | undefined> {
    for (const step of this.vector.steps) {
      const parties = partiesOf(step, this.cast) as StepParties;
      const token = await this.tokenFor(step, parties);
      if (step.token && !token) return 'The SCP returned no granted token to present.';
      if (step.after && !(await this.tokensExpired())) return 'The tokens last too long to wait for their expiry.';
      this.journal.step++;
      this.script(step);
      const request = stepRequest(step, parties, this.scp.apiRoot, token);
      const { failure } = await this.lab.send(parties.sender.name, this.scp.apiRoot.origin, request, this.journal);
      if (failure) return undefined;
      await this.controlIfRefused(step, parties, request);
    }
    return undefined;
  }

  private script(step: Step): void {
    this.lab.nrf.script = step.nrf ?? this.vector.given?.nrf ?? {};
    for (const [name, producer] of this.producers) {
      const answer = step.answer?.[name];
      producer.follow({ ...answer, headers: scriptedHeaders(answer?.headers) });
    }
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

  private async tokensExpired(): Promise<boolean> {
    const waits = grantsIn(this.journal.exchanges).map(
      ({ claims }) => claims.exp * 1000 + EXPIRY_MARGIN_MS - Date.now(),
    );
    const wait = Math.max(0, ...waits);
    if (wait <= MAX_EXPIRY_WAIT_MS) await sleep(wait);
    return wait <= MAX_EXPIRY_WAIT_MS;
  }

  private async controlIfRefused(step: Step, { sender }: StepParties, request: Request): Promise<void> {
    const { journal } = this;
    const tested = headersUnderTest(step);
    const delivered = journal.exchanges.some(
      ({ step: at, from, to }) => at === journal.step && from === SYSTEM && to !== NRF,
    );
    if (delivered || tested.length === 0) return;
    journal.control = true;
    const plain = { ...request, headers: withoutHeaders(request.headers, ...tested) };
    await this.lab.send(sender.name, this.scp.apiRoot.origin, plain, journal);
    journal.control = false;
  }
}

/** Plays a vector around the SCP, with fresh identities, and records what happens. */
export async function playAroundScp(lab: Lab, scp: ScpTarget, template: Vector): Promise<Recording> {
  const ids = new Identities(lab.target.plmn);
  const cast = castOf(template, ids, lab, lab.target);
  const vector = { ...template, steps: filledIn(template.steps, placeholdersOf(cast)) };
  const performance = new Performance(lab, scp, vector, cast);
  const { journal, producers } = performance;
  const peers = new Map(
    cast.peers.map(({ name, apiRoot }) => {
      const producer = producers.get(name) as Producer;
      return [apiRoot.origin, { name, answer: (request: Request) => producer.answer(request) }];
    }),
  );
  const profiles = profilesOf(cast.peers);
  lab.enter({ journal, markers: ids.markers(), peers });
  try {
    await announce(lab, 'NF_REGISTERED', profiles);
    const stopped = await performance.run();
    const names = { scpFqdn: scp.fqdn, nrfFqdn: lab.target.lab.nrfFqdn };
    return { vector, cast, exchanges: journal.exchanges, overflowed: journal.overflowed, stopped, ...names };
  } finally {
    lab.leave();
    await announce(lab, 'NF_DEREGISTERED', profiles);
  }
}
