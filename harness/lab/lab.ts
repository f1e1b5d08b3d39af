import { DISCOVERY_PATH, type Nrf } from '../../mocks/nrf/nrf.js';
import { TOKEN_PATH } from '../../mocks/nrf/token-endpoint.js';
import { TokenSigner } from '../../mocks/token-signer.js';
import { type ApiRoot, apiRootAt, portOf } from '../../sbi/api-root.js';
import { Http2Client } from '../../sbi/http2-client.js';
import type { Handler, Listener, ListenOptions, SignallingHandler } from '../../sbi/http2-server.js';
import type { ServedConnection } from '../../sbi/http2-signals.js';
import { pathAndQuery, type Request, type Response } from '../../sbi/message.js';
import { problemResponse } from '../../sbi/responses.js';
import type { Target } from '../target/target.js';
import type { Step } from '../vectors/schema.js';
import { deliver } from './announce.js';
import { Attribution } from './attribution.js';
import { type Exchange, isSetback, Journal, NRF, SYSTEM } from './journal.js';
import { mockNrfOf } from './mock-nrf.js';
import { withoutStandIn } from './nrf-identity.js';
import { listenOrExplain, takePeerPorts } from './ports.js';
import { sendOnSpecialConnection } from './special-connection.js';
import { type LabTls, tlsOf } from './tls.js';

/** Who answers at a port when no case has put a peer there. */
export interface IdlePeer {
  name: string;
  answer: Handler;
}

/** The case that is being played. */
export interface CaseInLab {
  /** Identifiers that only this case uses. */
  markers: string[];
  receive(origin: string, request: Request, idle: IdlePeer, connection?: ServedConnection): Promise<Exchange>;
}

const VACANT: IdlePeer = { name: 'vacant', answer: () => problemResponse(404, { detail: 'No NF is here now.' }) };

/** The mocks' sockets. They stay up for the whole run, so the system keeps its connections and its registration. */
export class Lab {
  nrf!: Nrf;
  /** Hosts of the system under test: the only ones, beside its own, that the lab contacts. */
  systemHosts: string[] = [];
  openRoots: ApiRoot[] = [];
  closedRoots: ApiRoot[] = [];
  /** By origin. */
  readonly idlePeers = new Map<string, IdlePeer>();
  /** When each origin last failed the system on purpose. */
  readonly setbacks = new Map<string, number>();
  /** Whether the system has ever called the mock NRF. */
  nrfWasCalled = false;
  /** Why the last connection to a mock failed before its first request. */
  refusal: string | undefined;
  /** Told of each finished exchange. */
  watcher: ((exchange: Exchange) => void) | undefined;
  private background = new Journal();
  private current: CaseInLab | undefined;
  private readonly attribution = new Attribution();
  private readonly client: Http2Client;
  private readonly listeners: Listener[] = [];

  private constructor(
    readonly target: Target,
    readonly signer: TokenSigner,
    readonly tls: LabTls | undefined,
  ) {
    this.client = new Http2Client(tls?.client);
  }

  static async start(target: Target, signer = new TokenSigner()): Promise<Lab> {
    const lab = new Lab(target, signer, await tlsOf(target));
    try {
      await lab.listen();
    } catch (error) {
      await lab.stop();
      throw error;
    }
    return lab;
  }

  async stop(): Promise<void> {
    this.client.close();
    await Promise.all(this.listeners.splice(0).map((listener) => listener.close()));
  }

  /** Opens one more port, where the system expects a peer at a port of the target's choosing. */
  async openPort(port: number, what: string, fix: string): Promise<ApiRoot> {
    const handler: SignallingHandler = (request, connection) => this.atPeer(root, request, connection);
    const listener = await listenOrExplain({ ...this.socket(), port }, handler, what, fix);
    const root = this.rootAt(listener.port);
    this.listeners.push(listener);
    return root;
  }

  /** Does something while the ports of these origins are closed and their connections are cut. */
  async without<Result>([origin, ...others]: string[], action: () => Promise<Result>): Promise<Result> {
    if (origin === undefined) return action();
    const [port, isNrf] = [portOf({ origin }), origin === this.nrf.apiRoot.origin];
    const position = this.listeners.findIndex((one) => one.port === port);
    if (position < 0) return this.without(others, action);
    await this.listeners.splice(position, 1)[0]?.close();
    const rest = (): Promise<Result> => this.without(others, action);
    try {
      return await (isNrf ? this.nrf.contacts.duringOutage(rest) : rest());
    } finally {
      this.setbacks.set(origin, Date.now());
      // The lab may have been stopped meanwhile.
      if (this.listeners.length > 0)
        await (isNrf ? this.listenAsNrf(port) : this.openPort(port, 'A mock NF', 'Stop what has taken its port.'));
    }
  }

  enter(current: CaseInLab): void {
    this.current = current;
    this.attribution.begin(current.markers);
  }

  leave(): void {
    this.current = undefined;
  }

  /** Hands over the traffic that belonged to no case: registration, heartbeats, notifications, late messages. */
  takeBackground(): Exchange[] {
    const { exchanges } = this.background;
    this.background = new Journal();
    return exchanges;
  }

  /** Sends a request to the system, outside any case. A failure on the wire is part of the record. */
  send(from: string, origin: string, request: Request): Promise<Exchange> {
    return this.background.end(this.background.begin(from, SYSTEM, request), () => this.transmit(origin, request));
  }

  /** Sends a request that the caller records. */
  async transmit(origin: string, request: Request, step: Step = {}): Promise<Response> {
    const { answerMs } = this.target;
    const { connection = 1, http2, tls } = step;
    const response = await (http2 || tls
      ? sendOnSpecialConnection(origin, request, step, this.tls?.client, answerMs)
      : this.client.send(origin, request, answerMs, connection > 1 ? String(connection) : undefined));
    return withoutStandIn(response, this.target);
  }

  private socket(): Omit<ListenOptions, 'port'> {
    const onRefusal = (reason: string): void => {
      this.refusal = reason;
    };
    return { host: this.target.lab.bind, tls: this.tls?.server, onRefusal };
  }

  private rootAt(port: number): ApiRoot {
    return apiRootAt(this.tls?.server ? 'https' : 'http', this.target.lab.advertise, port);
  }

  private async listen(): Promise<void> {
    const { lab, scp, producer, consumer, nrf: otherNrf } = this.target;
    const nrf = await this.listenAsNrf(lab.nrfPort);
    this.nrf = mockNrfOf(this.target, this.rootAt(nrf.port), this.signer);
    this.nrf.notifier = (notifications) => void deliver(this, notifications);
    const reserved = [scp, producer, consumer, otherNrf].flatMap((system) => (system ? portOf(system.apiRoot) : []));
    const { open, closed } = await takePeerPorts(
      { socket: this.socket(), firstPort: lab.firstPort },
      nrf.port,
      (slot) => (request, connection) => this.atPeer(this.openRoots[slot], request, connection),
      reserved,
    );
    this.listeners.push(...open);
    this.openRoots = open.map(({ port }) => this.rootAt(port));
    this.closedRoots = closed.map((port) => this.rootAt(port));
  }

  private async listenAsNrf(port: number): Promise<Listener> {
    const fix = 'Stop what is there (another run, perhaps), or choose another port with --nrf-port.';
    const listener = await listenOrExplain(
      { ...this.socket(), port },
      (request, connection) => this.atNrf(this.nrf.belowPrefix(request), connection),
      'The mock NRF',
      fix,
    );
    this.listeners.push(listener);
    return listener;
  }

  private atNrf(request: Request, connection: ServedConnection): Promise<Response> {
    this.nrfWasCalled = true;
    const { path } = pathAndQuery(request);
    const idle: IdlePeer = { name: NRF, answer: () => this.nrf.answer(request) };
    return this.receive(
      this.nrf.apiRoot.origin,
      request,
      idle,
      path === TOKEN_PATH || path === DISCOVERY_PATH,
      connection,
    );
  }

  private atPeer(root: ApiRoot | undefined, request: Request, connection: ServedConnection): Promise<Response> {
    const origin = root?.origin ?? '';
    return this.receive(
      origin,
      withoutStandIn(request, this.target),
      this.idlePeers.get(origin) ?? VACANT,
      true,
      connection,
    );
  }

  private async receive(
    origin: string,
    request: Request,
    idle: IdlePeer,
    mayBelongToCase: boolean,
    connection?: ServedConnection,
  ): Promise<Response> {
    const { current, background } = this;
    const exchange = await (current && mayBelongToCase && !this.attribution.isFromEarlierCase(request)
      ? current.receive(origin, request, idle, connection)
      : background.end(background.begin(SYSTEM, idle.name, request), () => idle.answer(request)));
    exchange.pingGapMs = connection?.pingGapMs;
    if (isSetback(exchange)) this.setbacks.set(origin, Date.now());
    this.watcher?.(exchange);
    if (!exchange.response) throw new Error(exchange.failure?.message);
    return exchange.response;
  }
}
