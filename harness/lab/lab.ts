import { DISCOVERY_PATH, type Nrf } from '../../mocks/nrf/nrf.js';
import { TOKEN_PATH } from '../../mocks/nrf/token-endpoint.js';
import { TokenSigner } from '../../mocks/token-signer.js';
import { type ApiRoot, apiRootAt, portOf } from '../../sbi/api-root.js';
import { Http2Client } from '../../sbi/http2-client.js';
import type { Handler, Listener, ListenOptions } from '../../sbi/http2-server.js';
import { pathAndQuery, type Request, type Response } from '../../sbi/message.js';
import { problemResponse } from '../../sbi/responses.js';
import type { WireError } from '../../sbi/wire.js';
import { causeOf } from '../errors.js';
import type { Target } from '../target/target.js';
import { deliver } from './announce.js';
import { Attribution } from './attribution.js';
import { type Exchange, Journal, NRF, SYSTEM } from './journal.js';
import { mockNrfOf } from './mock-nrf.js';
import { withoutStandIn } from './nrf-identity.js';
import { listenOrExplain, takePeerPorts } from './ports.js';
import { type LabTls, tlsOf } from './tls.js';

/** What one case puts on the lab's ports. */
export interface Scene {
  journal: Journal;
  /** Identifiers that only this case uses. */
  markers: string[];
  /** By the origin that each listens on. */
  peers: Map<string, { name: string; answer: Handler }>;
}

const VACANT = { name: 'vacant', answer: (): Response => problemResponse(404, { detail: 'No NF is here now.' }) };

/** The mocks' sockets. They stay up for the whole run, so the system keeps its connections and its registration. */
export class Lab {
  nrf!: Nrf;
  /** Hosts of the system under test: the only ones, beside its own, that the lab contacts. */
  systemHosts: string[] = [];
  openRoots: ApiRoot[] = [];
  closedRoots: ApiRoot[] = [];
  /** Whether the system has ever called the mock NRF. */
  nrfWasCalled = false;
  /** Why the last connection to a mock failed before its first request. */
  refusal: string | undefined;
  /** Told of each finished exchange. */
  watcher: ((exchange: Exchange) => void) | undefined;
  private background = new Journal();
  private scene: Scene | undefined;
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

  /** Opens one more port for a scene's peers, where the system expects a peer at a port of the target's choosing. */
  async openPort(port: number, what: string, fix: string): Promise<ApiRoot> {
    const listener = await listenOrExplain(
      { ...this.socket(), port },
      (request) => this.atPeer(root, request),
      what,
      fix,
    );
    const root = this.rootAt(listener.port);
    this.listeners.push(listener);
    return root;
  }

  /** Does something while the NRF's port is closed and its connections are cut. */
  async withoutNrf<Result>(action: () => Promise<Result>): Promise<Result> {
    const port = portOf(this.nrf.apiRoot);
    const [listener] = this.listeners.splice(
      this.listeners.findIndex((one) => one.port === port),
      1,
    );
    await listener?.close();
    try {
      return await this.nrf.contacts.duringOutage(action);
    } finally {
      // The lab may have been stopped meanwhile.
      if (this.listeners.length > 0) await this.listenAsNrf(port);
    }
  }

  enter(scene: Scene): void {
    this.scene = scene;
    this.attribution.begin(scene.markers);
  }

  leave(): void {
    this.scene = undefined;
    this.nrf.script = {};
  }

  /** Hands over the traffic that belonged to no case: registration, heartbeats, notifications, late messages. */
  takeBackground(): Exchange[] {
    const { exchanges } = this.background;
    this.background = new Journal();
    return exchanges;
  }

  /** Sends a request to the system and records it. A failure on the wire is part of the record. */
  async send(from: string, origin: string, request: Request, journal = this.background): Promise<Exchange> {
    const exchange = journal.begin(from, SYSTEM, request) as Exchange;
    await this.client.send(origin, request, this.target.answerMs).then(
      (response) => journal.end(exchange, { response: withoutStandIn(response, this.target) }),
      ({ kind, message }: WireError) => journal.end(exchange, { failure: { kind, message } }),
    );
    return exchange;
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
      (slot) => (request) => this.atPeer(this.openRoots[slot], request),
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
      (request) => this.atNrf(this.nrf.belowPrefix(request)),
      'The mock NRF',
      fix,
    );
    this.listeners.push(listener);
    return listener;
  }

  private atNrf(request: Request): Promise<Response> {
    this.nrfWasCalled = true;
    const { path } = pathAndQuery(request);
    const scene = path === TOKEN_PATH || path === DISCOVERY_PATH ? this.sceneOf(request) : undefined;
    return this.receive(scene, NRF, request, () => this.nrf.answer(request));
  }

  private atPeer(root: ApiRoot | undefined, sent: Request): Promise<Response> {
    const request = withoutStandIn(sent, this.target);
    const scene = this.sceneOf(request);
    const { name, answer } = scene?.peers.get(root?.origin ?? '') ?? VACANT;
    return this.receive(scene, name, request, answer);
  }

  private sceneOf(request: Request): Scene | undefined {
    return this.attribution.isFromEarlierCase(request) ? undefined : this.scene;
  }

  private async receive(scene: Scene | undefined, name: string, request: Request, answer: Handler): Promise<Response> {
    const journal = scene?.journal ?? this.background;
    const exchange = journal.begin(SYSTEM, name, request);
    if (!exchange && scene) return problemResponse(503, { cause: 'NF_CONGESTION' });
    try {
      const response = await answer(request);
      if (exchange) journal.end(exchange, { response });
      return response;
    } catch (error) {
      if (exchange) journal.end(exchange, { failure: { kind: 'reset', message: causeOf(error) } });
      throw error;
    } finally {
      if (exchange) this.watcher?.(exchange);
    }
  }
}
