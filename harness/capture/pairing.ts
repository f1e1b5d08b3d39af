// Pairs each request into a proxy with what came out.
import { DEFAULT_SUBSCRIPTION_PATH } from '../../mocks/operations.js';
import { isSameContent, rootOf } from '../../sbi/body.js';
import { headerValue, isSuccess } from '../../sbi/message.js';
import { percentDecode } from '../../sbi/url-encoding.js';
import { compareQuery } from '../judge/forwarding.js';
import type { Leg } from './leg.js';
import { isLoopback, type Network } from './network.js';
import { addressIn, plainAuthority } from './shape.js';

/** With more requests waiting than this, only cheap comparisons are made. */
const MOST_CANDIDATES = 256;
const UNKNOWN_PATH = '?';

const decoded = (path: string): string => (path.includes('%') ? (percentDecode(path) ?? path) : path);

/** The end of a path, which no change of prefix touches. */
function keyOf({ shape: { path, api }, request }: Leg): string {
  if (request.message.path === UNKNOWN_PATH || path.endsWith(DEFAULT_SUBSCRIPTION_PATH)) return UNKNOWN_PATH;
  const plain = decoded(path.slice(api?.prefix.length));
  return api ? plain : plain.slice(plain.lastIndexOf('/'));
}

const authorityOf = ({ link, request }: Leg): string => plainAuthority(link.scheme, request.message.authority);
const isOpenAt = ({ endedAt = Infinity }: Leg, position: number): boolean => endedAt > position;

function hasSameLine({ request: sent }: Leg, { request: came }: Leg): boolean {
  const [one, other] = [sent.message, came.message];
  if (!sent.isWhole || !came.isWhole || one.method !== other.method) return false;
  return one.path === other.path || compareQuery(one, other, true)[0];
}

/** Bytes are compared first, since parsing is slow and few proxies rewrite a body. */
function copiesOf(leg: Leg, candidates: Leg[]): Leg[] {
  const { message } = leg.request;
  const same = candidates.filter((one) => one.request.message.body.equals(message.body) && hasSameLine(leg, one));
  if (same.length > 0 || candidates.length > MOST_CANDIDATES) return same;
  return candidates.filter((one) => hasSameLine(leg, one) && isSameContent(one.request.message, message));
}

const subscriberOf = ({ request: { message } }: Leg): string | undefined =>
  /(?:imsi|suci|nai|msisdn)-[\w-]+/.exec(`${message.path} ${rootOf(message)}`)?.[0];

/** Whether its proxy has no reason to send it again yet. */
function isUnderWay({ attempts }: Leg, position: number): boolean {
  const last = attempts.at(-1);
  return Boolean(last && (isOpenAt(last, position) || isSuccess(last.response?.message.status ?? 0)));
}

/** The candidates that pass the test, unless none does. */
function preferring(candidates: Leg[], test: (candidate: Leg) => boolean): Leg[] {
  const passing = candidates.length > 1 ? candidates.filter(test) : candidates;
  return passing.length > 0 ? passing : candidates;
}

export class Pairing {
  /** The requests that a proxy has yet to answer. */
  private readonly open = new Map<string, Set<Leg>>();
  private readonly keys = new Map<Leg, string>();
  private sweepAt = 0;

  constructor(
    private readonly network: Network,
    private readonly hidesTrafficOf: (ip: string) => boolean,
  ) {}

  /** Takes the legs in the order of their requests. */
  take(leg: Leg): void {
    const key = keyOf(leg);
    const position = leg.request.at;
    if (this.keys.size >= this.sweepAt) this.sweep(position);
    const candidates = [...new Set([key, UNKNOWN_PATH])]
      .flatMap((one) => this.openUnder(one, position))
      .filter((candidate) => this.mayCause(candidate, leg, key));
    if (candidates.length > 0) this.pair(leg, candidates);
    if (leg.shape.isForNrf && !leg.origin && !leg.isUnsureOut) this.noteErrand(leg);
    if (!leg.shape.isRouted && !this.network.relays(leg.link.server) && leg.request.isWhole) return;
    this.keys.set(leg, key);
    this.open.set(key, (this.open.get(key) ?? new Set<Leg>()).add(leg));
  }

  /** An unanswered request must not wait for ever. */
  forget(leg: Leg): void {
    const key = this.keys.get(leg);
    if (key === undefined) return;
    this.keys.delete(leg);
    this.open.get(key)?.delete(leg);
    if (this.open.get(key)?.size === 0) this.open.delete(key);
  }

  private sweep(position: number): void {
    for (const leg of this.keys.keys()) if (!isOpenAt(leg, position)) this.forget(leg);
    this.sweepAt = 2 * this.keys.size + 16;
  }

  private openUnder(key: string, position: number): Leg[] {
    const legs = this.open.get(key);
    return legs ? [...legs].filter((leg) => isOpenAt(leg, position)) : [];
  }

  private mayCause(candidate: Leg, leg: Leg, key: string): boolean {
    const [came, went] = [candidate.link, leg.link];
    if (came === went || came.server.address === went.server.address) return false;
    if (came.client.ip === went.client.ip && came.client.ip !== came.server.ip && !isLoopback(came.client.ip))
      return false;
    if (this.network.skipsHop(candidate, leg)) return false;
    // What was not decoded may be anything, but only a proxy passes it on.
    if (!candidate.request.isWhole && !candidate.shape.isRouted) return this.network.sends(came.server, leg);
    if (this.keys.get(candidate) !== key && leg.shape.isForNrf) return false;
    const [named, renamed] = [candidate.shape.named, leg.shape.named];
    if (named && renamed && addressIn(named) !== addressIn(renamed)) return this.network.sends(came.server, leg);
    // Without a header for it, a request is for the proxy itself, unless its authority is another's.
    return candidate.shape.isRouted || authorityOf(candidate) === authorityOf(leg);
  }

  private pair(leg: Leg, candidates: Leg[]): void {
    const position = leg.request.at;
    const isSentBy = (candidate: Leg): boolean => this.network.sends(candidate.link.server, leg);
    const copies = copiesOf(leg, candidates);
    const unread = candidates.filter((one) => !one.request.isWhole || !leg.request.isWhole).filter(isSentBy);
    const altered = (): Leg[] => candidates.filter((one) => isSentBy(one) && !isUnderWay(one, position));
    let likely = copies.length + unread.length > 0 ? [...new Set([...copies, ...unread])] : altered();
    if (likely.length > 1) {
      // In a chain of proxies, every earlier leg is still open.
      const chained = new Set(likely.map(({ origin }) => origin));
      likely = preferring(likely, isSentBy);
      likely = preferring(likely, (one) => !chained.has(one));
      likely = preferring(
        likely,
        (one) => !isUnderWay(one, position) || one.attempts.some(({ isAltered }) => isAltered),
      );
      const goesThere = ({ shape }: Leg): boolean =>
        Boolean(shape.named && addressIn(shape.named) === authorityOf(leg));
      if (likely.every(({ shape }) => shape.named)) likely = preferring(likely, goesThere);
    }
    const [origin, rival] = likely;
    if (!origin) return;
    const isCopy = copies.includes(origin);
    if (rival || (!isCopy && (unread.includes(origin) || !this.isPlausible(leg, origin)))) {
      leg.isUnsureOut = true;
      for (const one of likely) one.isUnsureIn = true;
      return;
    }
    // A true copy shows that an altered one which is still under way was some other request's.
    const mistaken =
      isCopy && isUnderWay(origin, position) && origin.attempts.at(-1)?.isAltered && origin.attempts.pop();
    if (mistaken) Object.assign(mistaken, { origin: undefined, isUnsureOut: true });
    Object.assign(leg, { origin, isAltered: !isCopy });
    origin.attempts.push(leg);
    if (isCopy) this.network.noteRelay(origin, leg);
  }

  /** An altered request is taken for the same one only if nothing suggests that it is the copy of an unseen one. */
  private isPlausible(leg: Leg, origin: Leg): boolean {
    const [sent, came] = [leg, origin].map(({ request }) => headerValue(request.message, 'user-agent'));
    if (this.hidesTrafficOf(origin.link.server.ip) || this.keys.get(origin) === UNKNOWN_PATH) return false;
    return sent === came && subscriberOf(leg) === subscriberOf(origin);
  }

  private noteErrand(leg: Leg): void {
    if (leg.shape.path.includes('/nnrf-nfm/') || this.keys.size > 4 * MOST_CANDIDATES) return;
    leg.waiting = [...this.keys.keys()].filter((one) => isOpenAt(one, leg.request.at));
    for (const one of leg.waiting) one.errands.push(leg);
  }
}
