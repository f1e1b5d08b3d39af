import { FRAME } from '../../sbi/http2-frames.js';
import { type HeaderLines, type Message, NO_BODY, type Request, type Response } from '../../sbi/message.js';
import { ByteCount } from './byte-count.js';
import type { Call, Link, Seen } from './call.js';
import { MessageReader } from './message-reader.js';
import { CONTINUATION, FLAG, type Http2Frame, hasHeaders, type Packet, PUSH_PROMISE } from './packet.js';

const MOST_OPEN_STREAMS = 10_000;
const HANDSHAKE_PACKETS = 16;

interface Stream {
  call: Call;
  request: MessageReader<Request>;
  response?: MessageReader<Response>;
}

interface Direction {
  sender: string;
  bytes: ByteCount;
  /** After a missing byte, header compression gives wrong headers without any sign. */
  isBroken: boolean;
  hasEnded: boolean;
  block?: { first: Http2Frame; lines: HeaderLines; isUnclear: boolean };
  /** Without the connection's start, a block may have been decoded only in part. The next one shows that it was not. */
  confirm?: () => void;
  /** For streams whose headers were not read: whether data has come. */
  strays: Set<number>;
}

export interface CallSink {
  position(): number;
  begin(call: Call): void;
}

/** Turns the packets of one TCP connection into calls. */
export class Connection {
  /** Set once it is known to be HTTP/2. */
  link: Link | undefined;
  hasPreface = false;
  hasData = false;
  isTls = false;
  isHttp1 = false;
  isCut = false;
  /** It is TLS that is not being decrypted, as far as can be told yet. */
  private isSealed = false;
  private packets = 0;
  private readonly directions: Direction[] = [];
  private readonly streams = new Map<number, Stream>();

  constructor(private readonly sink: CallSink) {}

  get lostPackets(): boolean {
    return !this.isCut && this.directions.some(({ bytes, isBroken }) => isBroken || bytes.hasHole);
  }

  get hasEnded(): boolean {
    return this.directions.length > 1 && this.directions.every(({ hasEnded }) => hasEnded);
  }

  get hidesMessages(): boolean {
    return this.link ? !this.hasPreface || this.isCut || this.lostPackets : this.isSealed || this.isHttp1 || this.isCut;
  }

  take(packet: Packet): void {
    const direction = this.directionOf(packet);
    direction.hasEnded ||= packet.ending !== undefined;
    this.isSealed ||= this.isTls && direction.hasEnded;
    if (packet.bytes === 0) return;
    const opening = this.hasData ? undefined : packet.opening;
    this.hasData = true;
    this.isTls ||= packet.isTls || opening === 'tls' || opening === 'tls-hello';
    this.isSealed = this.isTls && (!packet.isTls || ++this.packets > HANDSHAKE_PACKETS);
    this.isHttp1 ||= opening === 'http1' || opening === 'upgrade';
    if (packet.hasPreface) {
      this.hasPreface = true;
      this.link ??= this.linkOf(packet, true);
    }
    const order = direction.bytes.add(packet.sequence, packet.bytes);
    if (order === 'repeated' && !packet.frames.some(hasHeaders)) return;
    this.isCut ||= packet.isCut;
    direction.isBroken ||= packet.isCut || (order !== 'in-order' && packet.frames.length > 0);
    // Without its keys, what tshark makes of TLS is noise.
    if (!direction.isBroken && this.isTls === packet.isTls) this.takeFrames(packet, direction);
  }

  close(): void {
    for (const id of this.streams.keys()) this.endStream(id);
  }

  private directionOf({ from }: Packet): Direction {
    let direction = this.directions.find(({ sender }) => sender === from.address);
    if (!direction) {
      direction = { sender: from.address, bytes: new ByteCount(), isBroken: false, hasEnded: false, strays: new Set() };
      this.directions.push(direction);
    }
    return direction;
  }

  private linkOf({ from, to }: Packet, isFromClient: boolean): Link {
    const [client, server] = isFromClient ? [from, to] : [to, from];
    return { client, server, scheme: this.isTls ? 'https' : 'http' };
  }

  private takeFrames(packet: Packet, direction: Direction): void {
    const touched: MessageReader<Message>[] = [];
    let dealt = 0;
    for (const frame of packet.frames) {
      if (frame.type === FRAME.reset) this.endStream(frame.stream);
      if (frame.type !== FRAME.data && !hasHeaders(frame)) continue;
      const reader = this.readerOf(frame, packet);
      const isLast = frame.type <= FRAME.headers && Boolean(frame.flags & FLAG.endStream);
      const length = frame.type === FRAME.data ? frame.length : 0;
      const hadData = reader ? reader.bytes > 0 : direction.strays.has(frame.stream);
      // Trailers end a body too.
      const given = length > 0 || (isLast && hadData) ? (packet.data[dealt++] ?? '') : undefined;
      // Some releases leave the padding on.
      const hex =
        given?.length === 2 * (length + frame.padding) && !(isLast && hadData) ? given.slice(0, 2 * length) : given;
      if (isLast) direction.strays.delete(frame.stream);
      else if (!reader && length > 0 && direction.strays.size < MOST_OPEN_STREAMS) direction.strays.add(frame.stream);
      if (reader) touched.push(reader);
      if (hex !== undefined) reader?.[isLast ? 'takeLastData' : 'takeData'](hex, length);
      if (hasHeaders(frame)) this.takeBlock(frame, packet, direction);
      else if (reader && isLast) this.endMessage(reader, frame.stream, packet);
    }
    if (dealt !== packet.data.length) for (const reader of touched) reader.doubt();
  }

  private readerOf({ stream: id }: Http2Frame, { from }: Packet): MessageReader<Message> | undefined {
    const stream = this.streams.get(id);
    const reader = from.address === this.link?.client.address ? stream?.request : stream?.response;
    return reader?.hasEnded ? undefined : reader;
  }

  private takeBlock(frame: Http2Frame, packet: Packet, direction: Direction): void {
    if (frame.type !== CONTINUATION) direction.block = { first: frame, lines: [], isUnclear: false };
    const { block } = direction;
    if (!block) return;
    block.lines.push(...(frame.headers ?? []));
    // A piece that completes no header has none to give.
    block.isUnclear ||= !frame.headers && (packet.frames.length > 1 || Boolean(frame.flags & FLAG.endHeaders));
    if (!(frame.flags & FLAG.endHeaders)) return;
    direction.block = undefined;
    const { first, lines, isUnclear } = block;
    if (lines.length > 0) direction.confirm?.();
    direction.confirm = undefined;
    if (first.type === PUSH_PROMISE || first.stream % 2 === 0) return;
    // A second block holds trailers, which say nothing that is judged.
    const open = this.readerOf(first, packet);
    const reader = open ?? this.beginMessage(first.stream, lines, packet);
    if (!reader) return;
    if (!open && isUnclear) reader.doubt();
    if (!open && !this.hasPreface) direction.confirm = reader.doubt();
    if (first.flags & FLAG.endStream) this.endMessage(reader, first.stream, packet);
  }

  private seen<Kind>(message: Kind, { number, time }: Packet): Seen<Kind> {
    return { message, time, frames: [number], at: this.sink.position(), isWhole: false };
  }

  private beginMessage(id: number, lines: HeaderLines, packet: Packet): MessageReader<Message> | undefined {
    const status = lines.find(([name]) => name === ':status')?.[1];
    if (status !== undefined || lines.some(([name]) => name === ':method'))
      this.link ??= this.linkOf(packet, status === undefined);
    const { link } = this;
    if (!link) return undefined;
    const stream = this.streams.get(id);
    if (packet.from.address === link.client.address)
      return stream ? undefined : this.beginCall(id, lines, packet, link);
    if (!stream || stream.response || Number(status) < 200) return undefined;
    const message = { status: Number(status) || 0, headers: [], body: NO_BODY };
    stream.response = new MessageReader<Response>(this.seen(message, packet));
    stream.call.response = stream.response.seen;
    stream.response.takeHeaders(lines);
    if (message.status === 0) stream.response.doubt();
    return stream.response;
  }

  private beginCall(id: number, lines: HeaderLines, packet: Packet, link: Link): MessageReader<Request> {
    const message: Request = { method: '', authority: '', path: '', headers: [], body: NO_BODY };
    const request = new MessageReader(this.seen(message, packet));
    const pseudo = request.takeHeaders(lines);
    message.method = pseudo[':method'] ?? '?';
    message.path = pseudo[':path'] ?? '?';
    message.authority = pseudo[':authority'] ?? lines.find(([name]) => name === 'host')?.[1] ?? '';
    if (!pseudo[':method'] || !pseudo[':path']) request.doubt();
    const call = { link, request: request.seen };
    if (this.streams.size >= MOST_OPEN_STREAMS) this.endStream(this.streams.keys().next().value ?? 0);
    this.streams.set(id, { call, request });
    this.sink.begin(call);
    return request;
  }

  private endMessage(reader: MessageReader<Message>, id: number, { number }: Packet): void {
    const { call, request, response } = this.streams.get(id) as Stream;
    const status = call.response?.message.status;
    reader.end(
      number,
      reader === response && (call.request.message.method === 'HEAD' || status === 204 || status === 304),
    );
    if (request.hasEnded && response?.hasEnded) this.endStream(id);
  }

  private endStream(id: number): void {
    const stream = this.streams.get(id);
    if (stream) stream.call.endedAt = this.sink.position();
    this.streams.delete(id);
  }
}
