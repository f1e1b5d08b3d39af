import { gzipSync } from 'node:zlib';
import { headerValue, type Message } from '../../sbi/message.js';
import type { Seen } from './call.js';

/** tshark's word for an entry of the compression table that was set before the capture began. */
const UNKNOWN = '<unknown>';
/** tshark stops decoding a block at this many headers. */
const MOST_HEADERS = 200;
const MAX_BODY_BYTES = 8 * 2 ** 20;

/** Puts one message together from its frames. */
export class MessageReader<Kind extends Message> {
  /** Of DATA, as sent. */
  bytes = 0;
  hasEnded = false;
  private chunks: Buffer[] = [];
  private doubts = 0;

  constructor(readonly seen: Seen<Kind>) {}

  /** Returns what lifts the doubt again. */
  doubt(): () => void {
    const change = (by: number): void => {
      this.doubts += by;
      this.seen.isWhole = this.hasEnded && this.doubts === 0;
    };
    change(1);
    return () => change(-1);
  }

  /** Keeps the ordinary headers, and returns the pseudo-headers. */
  takeHeaders(lines: Message['headers']): Record<string, string> {
    const pseudo: Record<string, string> = {};
    if (lines.length === 0 || lines.length >= MOST_HEADERS - 1) this.doubt();
    for (const line of lines) {
      const [name, value] = line;
      if (name === UNKNOWN || value === UNKNOWN) this.doubt();
      else if (name.startsWith(':')) pseudo[name] = value;
      else if (name === name.toLowerCase()) this.seen.message.headers.push(line);
      else {
        this.seen.flaw ??= `the header name "${name}" has capital letters`;
        this.seen.message.headers.push([name.toLowerCase(), value]);
      }
    }
    return pseudo;
  }

  takeData(hex: string, length: number): void {
    this.bytes += length;
    if (hex.length !== 2 * length || this.bytes > MAX_BODY_BYTES) this.doubt();
    else this.chunks.push(Buffer.from(hex, 'hex'));
  }

  /** With the frame that ends a message, tshark gives the whole body, and undoes its coding. */
  takeLastData(hex: string, length: number): void {
    const coding = headerValue(this.seen.message, 'content-encoding');
    const isWholeBody = hex.length === 2 * (this.bytes + length);
    if (this.bytes + length > MAX_BODY_BYTES || hex.length > 2 * MAX_BODY_BYTES || !(isWholeBody || coding)) {
      this.takeData(hex, length);
      return;
    }
    const given = Buffer.from(hex, 'hex');
    const isPacked = given[0] === 0x1f && given[1] === 0x8b;
    this.bytes += length;
    if (isWholeBody && (!coding || isPacked || !/^\s*[[{]/.test(given.toString('latin1', 0, 20))))
      this.chunks = [given];
    else if (isWholeBody) {
      // Either it was never packed, or packing did not change its size.
      this.chunks = [given];
      this.doubt();
    } else if (/^(x-)?gzip$/i.test(coding?.trim() ?? '')) this.chunks = [gzipSync(given, { level: 1 })];
    else this.doubt();
  }

  end(packet: number, mayLackBody: boolean): void {
    const { seen, chunks } = this;
    seen.message.body = chunks.length === 1 ? (chunks[0] as Buffer) : Buffer.concat(chunks);
    if (!seen.frames.includes(packet)) seen.frames.push(packet);
    const stated = headerValue(seen.message, 'content-length');
    if (stated !== undefined && Number.parseInt(stated, 10) !== this.bytes && !mayLackBody)
      seen.flaw ??= `Content-Length is "${stated}", but the body has ${this.bytes} bytes`;
    this.hasEnded = true;
    seen.isWhole = this.doubts === 0;
  }
}
