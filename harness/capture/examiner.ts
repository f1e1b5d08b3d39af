// Hands each message to the audit of the NF that made it.
import { INSTANCES_PATH } from '../../mocks/nrf/nrf.js';
import { headerValue } from '../../sbi/message.js';
import type { Evidence } from '../judge/observation.js';
import { type Exchange, NRF, SYSTEM } from '../lab/journal.js';
import type { Surroundings } from '../lab/recording.js';
import type { Role } from '../role-names.js';
import { originOfAnswer } from './answer-origin.js';
import type { Audits } from './audits.js';
import { isWhole } from './call.js';
import type { Clock } from './clock.js';
import { Contexts } from './contexts.js';
import { causesOf } from './errands.js';
import type { Leg } from './leg.js';
import type { Network } from './network.js';
import { isProxy, Parties, type Party } from './parties.js';
import { prefixOf, receiverOf } from './receiver.js';
import { type Knowledge, suffices } from './sight.js';
import { exchangeOf, senderName } from './view.js';

/** Numbers of messages. */
export interface Treatment {
  /** Judged by the headers that were decoded. */
  inPart: number;
  /** An SCP's, and not judged. */
  unsure: number;
  /** A proxy's, whose other leg is not in the capture. */
  unpaired: number;
  /** Requests. */
  unanswered: number;
}

interface Inspection {
  party: Party;
  role: Role;
  leg: Leg;
  exchanges: Exchange[];
  covers(evidence: Evidence): boolean;
  isPartial?: boolean;
  surroundings?: Surroundings;
}

const roleOf = ({ nfType }: Party, otherwise: Role): Role =>
  nfType === 'SCP' ? 'scp' : nfType === 'NRF' ? 'nrf' : otherwise;

export class Examiner {
  readonly parties: Parties;
  readonly treatment: Treatment = { inPart: 0, unsure: 0, unpaired: 0, unanswered: 0 };
  private readonly contexts = new Contexts();

  constructor(
    private readonly network: Network,
    private readonly audits: Audits,
    private readonly clock: Clock,
    private readonly hidesTrafficOf: (ip: string) => boolean,
  ) {
    this.parties = new Parties(network);
  }

  /** Takes the legs in the order of their requests, once all that they caused is known. */
  take(leg: Leg): void {
    const [client, server] = [this.parties.clientOf(leg), this.parties.serverOf(leg)];
    client.messages++;
    if (leg.response) server.messages++;
    else this.treatment.unanswered++;
    this.clock.learn(leg);
    if (!leg.origin && !leg.isSenderJudged) this.judgeRequest(leg, client, server);
    if (server.nfType === 'SCP') this.judgeRelay(leg, client, server);
    else if (!isProxy(server) || leg.shape.api?.service === 'n32c-handshake') this.judgeAnswer(leg, client, server);
    else if (leg.attempts.length === 0 && !leg.isUnsureIn)
      this.judgeAnswer(leg, client, this.beyond(server, leg.response));
  }

  private beyond(proxy: Party, message: unknown): Party {
    if (!message) return proxy;
    const party = this.parties.beyond(proxy);
    this.treatment.unpaired++;
    party.messages++;
    return party;
  }

  /** Whether a proxy made a request itself. It may equally be relaying one whose way in is not in the capture. */
  private isOwnRequest({ shape, request }: Leg, proxy: Party): boolean {
    if (!request.isWhole || headerValue(request.message, 'via') !== undefined) return false;
    if (shape.agent) return shape.agent.nfType === proxy.nfType;
    const id = shape.path.split(`${INSTANCES_PATH}/`)[1]?.toLowerCase();
    const subject = id && request.message.method !== 'GET' ? this.network.profiles.withId(id)?.nfType : proxy.nfType;
    return shape.isForNrf && proxy.nfType === 'SCP' && subject === proxy.nfType;
  }

  private judgeRequest(leg: Leg, client: Party, server: Party): void {
    const { shape, request } = leg;
    if (leg.isUnsureOut && isProxy(client)) {
      this.treatment.unsure++;
      return;
    }
    const party = isProxy(client) && !this.isOwnRequest(leg, client) ? this.beyond(client, request) : client;
    const exchange = exchangeOf(leg, SYSTEM, shape.isForNrf ? NRF : server.name);
    const exchanges = [exchange];
    let role = roleOf(party, 'consumer');
    if (role === 'consumer' && request.isWhole && !party.isBeyond) {
      const subscription = this.contexts.subscriptionOf(leg);
      if (subscription) [role, exchange.label] = ['producer', 'notification 1'];
      exchanges.unshift(
        ...(subscription ? [subscription] : this.contexts.explainCall(exchange, leg, party, this.clock.isRight)),
      );
    }
    if (shape.isForNrf && !party.isBeyond) this.audits.noteContact(party, leg);
    const covers = (evidence: Evidence): boolean => evidence.exchange === exchange;
    this.inspect({ party, role, leg, exchanges, covers, isPartial: !request.isWhole });
  }

  private judgeAnswer(leg: Leg, client: Party, party: Party): void {
    if (!leg.response) return;
    const exchange = exchangeOf(leg, senderName(leg, client.name), SYSTEM);
    const role = roleOf(party, leg.shape.api || party.isBeyond ? 'producer' : 'consumer');
    const isPartial = !isWhole(leg);
    if (isPartial || party.isBeyond) exchange.failure = undefined;
    this.inspect({ party, role, leg, exchanges: [exchange], covers: () => true, isPartial });
    if (role === 'producer')
      this.audits.all.get(party)?.get('consumer')?.heartbeats?.see({ exchange, part: 'response' });
    if (!isPartial) this.contexts.learn(leg, client.name);
  }

  private judgeRelay(leg: Leg, client: Party, scp: Party): void {
    const { network } = this;
    const { attempts, shape, response } = leg;
    const isForItself = !shape.isRouted && attempts.length === 0 && !leg.isUnsureIn;
    const from = isForItself ? senderName(leg, client.name) : client.name;
    const came = exchangeOf(leg, from, SYSTEM);
    const own = leg.errands.filter(
      (one) => !one.origin && this.parties.clientOf(one) === scp && this.isOwnRequest(one, scp),
    );
    const causes = own.map((errand) => causesOf(errand, leg.link.server.address));
    // One request to the NRF that may be another's leaves the SCP's knowledge in doubt.
    const areSure = own.every(
      (errand, at) => !causes[at]?.includes(leg) || (causes[at].length === 1 && isWhole(errand)),
    );
    const errands = areSure && leg.request.isWhole ? own.filter((_, at) => causes[at]?.includes(leg)) : [];
    for (const errand of errands) errand.isSenderJudged = true;
    const names = attempts.map((attempt) => this.parties.serverOf(attempt).name);
    const exchanges = [
      came,
      ...errands.map((errand) => exchangeOf(errand, SYSTEM, NRF, came)),
      ...attempts.map((attempt, at) => exchangeOf(attempt, SYSTEM, names[at] ?? '', came)),
    ].sort((one, other) => one.sentAt - other.sentAt);
    const origin = from === NRF && isWhole(leg) ? 'known' : originOfAnswer(leg, errands.length > 0, network);
    if (origin !== 'known') came.failure = undefined;
    if (origin === 'unseen') this.judgeAnswer(leg, client, this.beyond(scp, response));
    if (origin === 'unsure' && response) this.treatment.unsure++;
    if (exchanges.length === 1 && origin !== 'known') return;
    const nfs = attempts.flatMap((attempt, at) => receiverOf(names[at] ?? '', attempt, leg, network) ?? []);
    this.inspect({
      party: scp,
      role: 'scp',
      leg,
      exchanges,
      covers: ({ exchange }) => exchange !== came || origin === 'known',
      surroundings: { role: 'scp', nfs, prefix: prefixOf(leg, network) },
    });
  }

  private inspect({ party, role, leg, exchanges, covers, isPartial = false, surroundings }: Inspection): void {
    if (isPartial) this.treatment.inPart++;
    const known: Knowledge = {
      isPartial,
      isBeyond: party.isBeyond ?? false,
      isClockRight: this.clock.isRight,
      checksTokens: () => this.network.checksTokens(leg),
      followsBindings: () =>
        !this.hidesTrafficOf(leg.link.client.ip) && !this.contexts.mayBeRebound(leg.request.message),
    };
    this.audits
      .of(party, role)
      .inspect(undefined, exchanges, surroundings, { covers, suffices: (rule, sent) => suffices(rule, sent, known) });
  }
}
