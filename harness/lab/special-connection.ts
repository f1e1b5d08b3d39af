import type { SecureClientSessionOptions } from 'node:http2';
import { Http2Client } from '../../sbi/http2-client.js';
import type { FrameEditor, WholeFrame } from '../../sbi/http2-editor.js';
import { FRAME } from '../../sbi/http2-frames.js';
import { PING_DATA } from '../../sbi/http2-signals.js';
import type { Request, Response } from '../../sbi/message.js';
import { WireError } from '../../sbi/wire.js';
import type { ConnectionScript } from '../vectors/message-schema.js';

const ACK = 0x1;
const HAS_PRIORITY = 0x20;
const PING: WholeFrame = { type: FRAME.ping, flags: 0, stream: 0, payload: PING_DATA };
/** No dependency, and the weight 200. */
const PRIORITY = Buffer.from([0, 0, 0, 0, 199]);

const withPriority: FrameEditor = () => ({
  sent: (frame) =>
    frame.type === FRAME.headers
      ? [
          { ...frame, type: FRAME.priority, flags: 0, payload: PRIORITY },
          { ...frame, flags: frame.flags | HAS_PRIORITY, payload: Buffer.concat([PRIORITY, frame.payload]) },
        ]
      : [frame],
});

function withPing(onAck: (isRight: boolean) => void): FrameEditor {
  return () => ({
    sent: (frame) => (frame.type === FRAME.headers ? [PING, frame] : [frame]),
    received: (frame) => {
      if (frame.type !== FRAME.ping || !(frame.flags & ACK)) return [frame];
      onAck(frame.payload.equals(PING_DATA));
      return [];
    },
  });
}

/** Sends one request on a connection of its own, with the frames or the TLS version that a step asks for. */
export async function sendOnSpecialConnection(
  origin: string,
  request: Request,
  { http2, tls }: ConnectionScript,
  usual: SecureClientSessionOptions | undefined,
  timeoutMs: number,
): Promise<Response> {
  let settle: (isAcknowledged: boolean) => void = () => undefined;
  const acknowledged = new Promise<boolean>((resolve) => {
    settle = resolve;
  });
  const timer = setTimeout(settle, timeoutMs, false);
  // At a higher security level, OpenSSL would itself refuse the old versions.
  const version = tls && { minVersion: tls, maxVersion: tls, ...(tls < 'TLSv1.2' && { ciphers: 'ALL:@SECLEVEL=0' }) };
  const editor = http2 && (http2 === 'ping' ? withPing(settle) : withPriority);
  const client = new Http2Client({ ...usual, ...version }, { editor });
  try {
    const response = await client.send(origin, request, timeoutMs);
    if (http2 !== 'ping' || (await acknowledged)) return response;
    throw new WireError('reset', 'the PING was not acknowledged with its own data');
  } finally {
    clearTimeout(timer);
    client.close();
  }
}
