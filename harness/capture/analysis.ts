import type { OpenApi } from '../../sbi/openapi/index.js';
import { Audits } from './audits.js';
import type { Call } from './call.js';
import { Clock } from './clock.js';
import { Examiner } from './examiner.js';
import type { Leg } from './leg.js';
import type { Names } from './names-file.js';
import { isLoopback, Network } from './network.js';
import type { Packet } from './packet.js';
import { Pairing } from './pairing.js';
import { isSbi, shapeOf } from './shape.js';
import { Traffic } from './traffic.js';

/** A request is given up on once this many later ones, or this much of tshark's output, have come. */
const MOST_WAITING = { calls: 10_000, bytes: 256 * 2 ** 20 };
/** A request is judged this much later, so that what follows it can show who is who. */
const LOOKAHEAD = { calls: 1000, bytes: 32 * 2 ** 20 };

export interface AnalysisOptions {
  names?: Names;
  /** Everything at these ports is SBI, whatever it looks like. */
  ports?: number[];
  openApi?: OpenApi;
  /** The packets come from several files, between which some may be missing. */
  mayHaveGaps?: boolean;
}

/** First in, first out. Each item notes how much had been read when it came. */
class Queue<Item> {
  private items: ({ item: Item; bytes: number } | undefined)[] = [];
  private head = 0;

  get first(): Item | undefined {
    return this.items[this.head]?.item;
  }

  isOver(limit: typeof LOOKAHEAD, bytes: number): boolean {
    return this.items.length - this.head > limit.calls || bytes - (this.items[this.head]?.bytes ?? bytes) > limit.bytes;
  }

  push(item: Item, bytes: number): void {
    this.items.push({ item, bytes });
  }

  shift(): void {
    this.items[this.head++] = undefined;
    if (this.head > 4096) [this.items, this.head] = [this.items.slice(this.head), 0];
  }
}

/** Takes packets through decoding, pairing and judging, and keeps only what is under way. */
export class Analysis {
  readonly traffic: Traffic;
  readonly audits: Audits;
  readonly examiner: Examiner;
  packets = 0;
  requests = 0;
  /** HTTP/2 requests that are not SBI. */
  foreign = 0;
  private bytes = 0;
  private pairedUpTo = 0;
  private readonly network: Network;
  private readonly pairing: Pairing;
  private readonly waiting = new Queue<Call>();
  private readonly paired = new Queue<Leg>();

  constructor(private readonly options: AnalysisOptions) {
    this.network = new Network(options.names ?? new Map());
    const hidesTrafficOf = (ip: string): boolean => this.traffic.hidesTrafficOf(ip);
    this.pairing = new Pairing(this.network, hidesTrafficOf);
    this.audits = new Audits(options.openApi);
    this.traffic = new Traffic({
      call: (call) => this.waiting.push(call, this.bytes),
      refusal: (server, time) => {
        if (this.network.typeOf(this.network.endpoint(server)) === 'NRF' || this.network.relays(server))
          this.audits.noteTrouble(time);
      },
    });
    this.examiner = new Examiner(this.network, this.audits, new Clock(), hidesTrafficOf);
  }

  take(packet: Packet): void {
    this.packets = packet.number;
    this.bytes += packet.size;
    this.traffic.take(packet);
    this.advance(false);
  }

  end(): void {
    this.traffic.end();
    this.advance(true);
    for (const party of this.audits.all.keys()) {
      const ips = party.addresses.map((address) => address.replace(/^\[(.*)\]:\d+$|^([\d.]+):\d+$/, '$1$2'));
      // A client on loopback may stand for several NFs, of which one has stopped.
      const isBlurred = !party.endpoint && ips.some(isLoopback);
      if (this.options.mayHaveGaps || isBlurred || ips.some((ip) => this.traffic.hidesTrafficOf(ip)))
        this.audits.excuseSilence(party);
    }
  }

  private advance(isLast: boolean): void {
    const { waiting, paired, bytes } = this;
    for (let call = waiting.first; call; call = waiting.first) {
      if (call.endedAt === undefined && !isLast && !waiting.isOver(MOST_WAITING, bytes)) break;
      waiting.shift();
      this.pair(call);
    }
    for (let leg = paired.first; leg; leg = paired.first) {
      const isComplete = (leg.endedAt ?? 0) < this.pairedUpTo || paired.isOver(MOST_WAITING, bytes);
      if (!isLast && !(isComplete && paired.isOver(LOOKAHEAD, bytes))) break;
      paired.shift();
      this.pairing.forget(leg);
      this.judge(leg);
    }
  }

  private pair({ link, request, response, endedAt }: Call): void {
    const shape = shapeOf(request.message);
    const instances = this.network.instancesAt({ link, request });
    const leg: Leg = { link, request, response, endedAt, shape, instances, attempts: [], errands: [] };
    this.pairedUpTo = request.at;
    this.paired.push(leg, this.bytes);
    const isNamed = this.options.ports?.some((port) => link.server.address.endsWith(`:${port}`));
    if (!(this.network.endpoint(link.server).isSbi || isNamed || isSbi(request.message, shape))) return;
    this.network.profiles.learn(leg, shape);
    this.pairing.take(leg);
    this.network.learn(leg);
  }

  private judge(leg: Leg): void {
    if (!this.network.endpoint(leg.link.server).isSbi) this.foreign++;
    else {
      this.requests++;
      this.examiner.take(leg);
    }
    // Overlapping legs would otherwise keep each other alive, all the way back.
    leg.errands = [];
    leg.waiting = undefined;
  }
}
