import type { Call } from './call.js';
import { type CallSink, Connection } from './connection.js';
import type { Host, Packet } from './packet.js';
import { Recent } from './recent.js';

const MOST_CONNECTIONS = 50_000;
/** Real sequence numbers start at random. Small ones are made up, and may be alike by design. */
const LEAST_RANDOM_SEQUENCE = 2 ** 16;

/** Numbers of connections. */
export interface Census {
  http2: number;
  begunBefore: number;
  cut: number;
  lostPackets: number;
  encrypted: number;
  http1: number;
  other: number;
  repeated: number;
}

function kindsOf(connection: Connection): (keyof Census)[] {
  const { link, hasData, hasPreface, isTls, isHttp1, isCut, lostPackets } = connection;
  if (!hasData) return [];
  if (!link) return [isTls ? 'encrypted' : isHttp1 ? 'http1' : isCut ? 'cut' : 'other'];
  const flaws = [!hasPreface && 'begunBefore', isCut && 'cut', lostPackets && 'lostPackets'] as const;
  return ['http2', ...flaws.filter((flaw) => flaw !== false)];
}

export interface TrafficObserver {
  call(call: Call): void;
  /** A server turned a connection away. */
  refusal(server: Host, time: number): void;
}

/** Sorts packets into connections, and keeps count of what cannot be read. */
export class Traffic implements CallSink {
  readonly census: Census = {
    ...{ http2: 0, begunBefore: 0, cut: 0, lostPackets: 0 },
    ...{ encrypted: 0, http1: 0, other: 0, repeated: 0 },
  };
  private events = 0;
  private readonly open = new Recent<number, Connection>(MOST_CONNECTIONS, (connection) => this.count(connection));
  /** Connections that have ended, or are copies. */
  private readonly ignored = new Recent<number, true>(MOST_CONNECTIONS / 10);
  private readonly starts = new Recent<string, true>(MOST_CONNECTIONS / 10);
  private readonly hidden = new Recent<string, true>(MOST_CONNECTIONS);

  constructor(private readonly observer: TrafficObserver) {}

  position(): number {
    return ++this.events;
  }

  begin(call: Call): void {
    this.observer.call(call);
  }

  take(packet: Packet): void {
    let connection = this.open.get(packet.connection);
    if (!connection) {
      if (this.ignored.get(packet.connection) || this.isCopy(packet)) return;
      connection = new Connection(this);
    }
    this.open.set(packet.connection, connection);
    connection.take(packet);
    if (connection.hidesMessages) for (const { ip } of [packet.from, packet.to]) this.hidden.set(ip, true);
    if (packet.ending === 'reset' && !connection.hasData) this.observer.refusal(packet.from, packet.time);
    if (packet.ending !== 'reset' && !connection.hasEnded) return;
    this.open.delete(packet.connection);
    this.ignored.set(packet.connection, true);
    this.count(connection);
  }

  /** Whether the host has a connection that may hold SBI messages which were not read. */
  hidesTrafficOf(ip: string): boolean {
    return this.hidden.get(ip) ?? false;
  }

  end(): void {
    for (const connection of this.open.values()) this.count(connection);
  }

  /** A capture on all interfaces has a connection twice where an address is translated. */
  private isCopy({ connection, sequence, acknowledged, bytes }: Packet): boolean {
    if (bytes === 0 || sequence < LEAST_RANDOM_SEQUENCE) return false;
    const start = `${sequence} ${acknowledged}`;
    const isKnown = this.starts.get(start) ?? false;
    this.starts.set(start, true);
    if (isKnown) this.ignored.set(connection, true);
    if (isKnown) this.census.repeated++;
    return isKnown;
  }

  private count(connection: Connection): void {
    connection.close();
    for (const kind of kindsOf(connection)) this.census[kind]++;
  }
}
