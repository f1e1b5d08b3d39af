import { partners } from '../../harness/results/findings/miss-context.js';
import type { CaseResult, RecordedMessage, Results } from '../../harness/results/model.js';
import { printable } from '../../sbi/headers/index.js';
import { offences } from '../allure/diagram.js';
import type { FindingView } from '../findings.js';
import { MARK } from '../output-folder.js';
import { partyName } from '../wording.js';
import { CLIENT_PREFACE, framesOf, SERVER_PREFACE } from './http2.js';
import { fileHeader, namesBlock, packetBlock } from './pcapng.js';
import { TcpConnection } from './tcp.js';

export const TRAFFIC_FILE = 'traffic.pcapng';

/** Wireshark looks for HTTP/2 on this port with no setting. */
const SERVER_PORT = 80;
const [FIRST_CLIENT_PORT, CLIENT_PORTS] = [10000, 55000];
const PACKET_GAP_MICROSECONDS = 10;

const ABOUT =
  `${MARK}. Reconstructed from the masked messages of results.json, not captured from the wire. The headers and bodies ` +
  'are as recorded. Addresses, ports, connections, framing and times are made up, and TLS is left out.';

/** Puts the messages of cases on made-up connections, a set of its own for each case. */
class Reconstruction {
  private readonly blocks: Buffer[] = [];
  private readonly hosts = new Map<string, Buffer>();
  private connections = 0;
  private microseconds = 0;

  /** `notes` go into the comments of the messages at their positions. */
  add(result: CaseResult, notes: Map<number, string>, only?: number[]): void {
    const others = partners(result.messages);
    const links = new Map<string, { tcp: TcpConnection; requests: number }>();
    const streams = new Map<number | undefined, number>();
    this.microseconds = Math.max(this.microseconds, Date.parse(result.startedAt) * 1000 || 0);
    for (const [position, message] of result.messages.entries()) {
      if (only && !only.includes(position) && !only.includes(others[position] ?? -1)) continue;
      const [from, to] = [partyName(message.from, result), partyName(message.to, result)];
      const [side, client, server] =
        message.kind === 'request' ? (['client', from, to] as const) : (['server', to, from] as const);
      const key = JSON.stringify([client, server]);
      const link = links.get(key) ?? { tcp: this.connect(client, server), requests: 0 };
      links.set(key, link);
      const stream = streams.get(others[position]) ?? 2 * link.requests++ + 1;
      streams.set(position, stream);
      // How an answer failed to come is not recorded frame by frame, so an empty packet carries the reason.
      const packets =
        message.kind === 'failure' ? [link.tcp.acknowledgement(side)] : link.tcp.send(side, framesOf(message, stream));
      this.write(
        packets,
        [`${result.id}: ${from} -> ${to}`, ...remarks(message), notes.get(position) ?? []].flat().join('; '),
      );
    }
  }

  file({ tool }: Results): Buffer {
    const names = [...this.hosts].map(([name, address]): [Buffer, string] => [
      address,
      name.replace(/[^\w-]+/g, '-').slice(0, 63),
    ]);
    return Buffer.concat([fileHeader(`${tool.name} ${tool.version}`, ABOUT), namesBlock(names), ...this.blocks]);
  }

  /** From the range that RFC 2544 sets aside for tests. */
  private addressOf(name: string): Buffer {
    const number = this.hosts.size + 1;
    const address = this.hosts.get(name) ?? Buffer.from([198, 18, number >> 8, number & 0xff]);
    this.hosts.set(name, address);
    return address;
  }

  private connect(client: string, server: string): TcpConnection {
    const tcp = new TcpConnection({
      client: { address: this.addressOf(client), port: FIRST_CLIENT_PORT + (this.connections++ % CLIENT_PORTS) },
      server: { address: this.addressOf(server), port: SERVER_PORT },
    });
    this.write([...tcp.handshake(), ...tcp.send('client', CLIENT_PREFACE), ...tcp.send('server', SERVER_PREFACE)]);
    return tcp;
  }

  private write(packets: Buffer[], comment?: string): void {
    for (const packet of packets) {
      this.microseconds += PACKET_GAP_MICROSECONDS;
      this.blocks.push(packetBlock(this.microseconds, packet, comment && printable(comment)));
    }
  }
}

function remarks({ step, kind, line, control, bodyOmitted }: RecordedMessage): string[] {
  return [
    step > 0 && `step ${step}`,
    control && 'control: without the header under test',
    kind === 'failure' && `no answer: ${line}`,
    bodyOmitted && `the last ${bodyOmitted} bytes of the body were not kept`,
  ].flatMap((remark) => remark || []);
}

export function trafficCapture(results: Results): Buffer {
  const capture = new Reconstruction();
  for (const result of results.cases.toSorted((one, other) => Date.parse(one.startedAt) - Date.parse(other.startedAt)))
    capture.add(
      result,
      new Map([...offences(result)].map(([position, ids]) => [position, `unmet: ${ids.join(', ')}`])),
    );
  return capture.file(results);
}

export function findingCapture({ exchange, shownIn, title }: FindingView, results: Results): Buffer {
  const capture = new Reconstruction();
  const offending = exchange.marks.filter(({ shows }) => shows === 'offending');
  capture.add(shownIn, new Map(offending.map(({ message }) => [message, `unmet: ${title}`])), exchange.messages);
  return capture.file(results);
}
