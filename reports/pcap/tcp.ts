const FLAG = { syn: 2, push: 8, ack: 16 };
const HEADER_BYTES = 20;
const TCP = 6;
const WINDOW = 65535;
const SEGMENT_BYTES = 16000;
const NOTHING = Buffer.alloc(0);

export type Side = 'client' | 'server';

export interface Endpoint {
  address: Buffer;
  port: number;
}

/** The Internet checksum (RFC 1071). */
function checksum(bytes: Buffer, start = 0): number {
  let sum = start;
  for (let at = 0; at < bytes.length; at += 2) sum += ((bytes[at] ?? 0) << 8) + (bytes[at + 1] ?? 0);
  return 0xffff - (sum % 0xffff || 0xffff);
}

/** Makes the IPv4 packets of one faultless TCP connection. */
export class TcpConnection {
  private readonly sent = { client: 0, server: 0 };

  constructor(private readonly ends: Record<Side, Endpoint>) {}

  handshake(): Buffer[] {
    return [
      this.packet('client', FLAG.syn),
      this.packet('server', FLAG.syn | FLAG.ack),
      this.acknowledgement('client'),
    ];
  }

  /** The last packet completes the data. */
  send(side: Side, data: Buffer): Buffer[] {
    const packets: Buffer[] = [];
    for (let at = 0; at < data.length; at += SEGMENT_BYTES) {
      if (at > 0) packets.push(this.acknowledgement(side === 'client' ? 'server' : 'client'));
      packets.push(this.packet(side, FLAG.push | FLAG.ack, data.subarray(at, at + SEGMENT_BYTES)));
    }
    return packets;
  }

  acknowledgement(side: Side): Buffer {
    return this.packet(side, FLAG.ack);
  }

  private packet(side: Side, flags: number, data: Buffer = NOTHING): Buffer {
    const other = side === 'client' ? 'server' : 'client';
    const [from, to] = [this.ends[side], this.ends[other]];
    const packet = Buffer.allocUnsafe(2 * HEADER_BYTES + data.length).fill(0, 0, 2 * HEADER_BYTES);
    const [ip, tcp] = [packet.subarray(0, HEADER_BYTES), packet.subarray(HEADER_BYTES)];
    // Version 4, the length, "don't fragment" and a TTL of 64.
    ip.set([0x45, 0, packet.length >> 8, packet.length & 0xff, 0, 0, 0x40, 0, 64, TCP]);
    ip.set(from.address, 12);
    ip.set(to.address, 16);
    ip.writeUInt16BE(checksum(ip), 10);
    tcp.writeUInt16BE(from.port, 0);
    tcp.writeUInt16BE(to.port, 2);
    tcp.writeUInt32BE(this.sent[side], 4);
    tcp.writeUInt32BE(this.sent[other], 8);
    tcp.set([(HEADER_BYTES / 4) << 4, flags], 12);
    tcp.writeUInt16BE(WINDOW, 14);
    tcp.set(data, HEADER_BYTES);
    // The two addresses stand just before the TCP header, and count towards its checksum.
    tcp.writeUInt16BE(checksum(packet.subarray(12), TCP + tcp.length), 16);
    this.sent[side] += flags & FLAG.syn ? 1 : data.length;
    return packet;
  }
}
