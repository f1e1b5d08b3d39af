// How a system of any role can mistreat its HTTP/2 connections.
import { once } from 'node:events';
import { type AddressInfo, connect, createServer, type Socket } from 'node:net';
import type { ClientHabits } from '../../sbi/http2-client.js';
import { editing, type FrameEdit, type FrameEditor } from '../../sbi/http2-editor.js';
import { FRAME, PREFACE_BYTES } from '../../sbi/http2-frames.js';
import { type Handler, type Listener, type ListenOptions, listen } from '../../sbi/http2-server.js';
import type { Fault } from './fault-kit.js';

export const FRAME_FAULTS = {
  'garbles-ping-ack': { summary: 'Acknowledges a PING with other data.' },
  'refuses-stream-priority': { summary: 'Closes a connection on which it gets a PRIORITY frame.' },
} satisfies Record<string, Fault>;

export const ONE_CONNECTION_FAULT = {
  'one-connection-only': { summary: 'Takes no further connection while one is in use.' },
} satisfies Record<string, Fault>;

export const CLIENT_CONNECTION_FAULTS = {
  'gives-up-at-goaway': { summary: 'Closes the connection at a GOAWAY, with its requests in progress.' },
  'repeats-accepted-request': { summary: 'Takes every GOAWAY to mean that its requests were not processed.' },
  'never-retries-unprocessed': { summary: 'Does not send again what the server left unprocessed.' },
  'pings-with-each-request': { summary: 'Sends a PING before every request.' },
  'first-request-after-close-fails': {
    summary: 'Notices that a peer has closed the connection only when a request fails.',
  },
  'retries-for-ever': { summary: 'Sends a refused request again without end.' },
} satisfies Record<string, Fault>;

export const EARLY_HINTS_FAULT = {
  'stumbles-over-1xx': { summary: 'Closes the connection when an answer follows an informational one.' },
} satisfies Record<string, Fault>;

export const STREAM_LIMIT_FAULT = {
  'ignores-stream-limit': { summary: "Acknowledges a peer's SETTINGS_MAX_CONCURRENT_STREAMS, and opens more streams." },
} satisfies Record<string, Fault>;

const SETTING_BYTES = 6;
const MAX_CONCURRENT_STREAMS = 3;

function withoutStreamLimit(settings: Buffer): Buffer {
  const all = Array.from({ length: settings.length / SETTING_BYTES }, (_, index) =>
    settings.subarray(index * SETTING_BYTES, (index + 1) * SETTING_BYTES),
  );
  return Buffer.concat(all.filter((setting) => setting.readUInt16BE() !== MAX_CONCURRENT_STREAMS));
}

interface Switches {
  has(name: string): boolean;
}

const ackEdit = (faults: Switches): FrameEdit | undefined =>
  faults.has('garbles-ping-ack')
    ? (frame) => [frame.type === FRAME.ping ? { ...frame, payload: Buffer.alloc(8) } : frame]
    : undefined;

export function clientHabits(faults: Switches): ClientHabits {
  const pausesMs = faults.has('never-retries-unprocessed')
    ? [0]
    : faults.has('retries-for-ever')
      ? Array<number>(1000).fill(0)
      : undefined;
  const names = [
    ...Object.keys({ ...CLIENT_CONNECTION_FAULTS, ...EARLY_HINTS_FAULT, ...STREAM_LIMIT_FAULT }),
    'garbles-ping-ack',
    'stays-away-after-goaway',
  ];
  if (!names.some((name) => faults.has(name))) return {};
  const [connected, departed] = [new Set<string>(), new Set<string>()];
  const editor: FrameEditor = (hangUp, origin) => {
    const isAfterClose = connected.delete(origin) || !connected.add(origin);
    const pings = faults.has('pings-with-each-request');
    const sent: FrameEdit = (frame) => {
      if (frame.type !== FRAME.headers) return ackEdit(faults)?.(frame) ?? [frame];
      if (isAfterClose && faults.has('first-request-after-close-fails')) hangUp();
      if (departed.delete(origin) && faults.has('stays-away-after-goaway')) hangUp();
      return pings ? [{ type: FRAME.ping, flags: 0, stream: 0, payload: Buffer.alloc(8) }, frame] : [frame];
    };
    let answered = 0;
    const received: FrameEdit = (frame) => {
      if (pings && frame.type === FRAME.ping && frame.flags) return [];
      if (frame.type === FRAME.settings && faults.has('ignores-stream-limit'))
        return [{ ...frame, payload: withoutStreamLimit(frame.payload) }];
      const isGoaway = frame.type === FRAME.goaway;
      if (isGoaway) departed.add(origin);
      const isSecondAnswer = frame.type === FRAME.headers && frame.stream === answered;
      if (frame.type === FRAME.headers) answered = frame.stream;
      if ((isGoaway && faults.has('gives-up-at-goaway')) || (isSecondAnswer && faults.has('stumbles-over-1xx'))) {
        hangUp();
        return [];
      }
      return [isGoaway && faults.has('repeats-accepted-request') ? { ...frame, payload: Buffer.alloc(8) } : frame];
    };
    return { sent, received };
  };
  return { pausesMs, editor };
}

/** Node's own server has none of these faults, so they stand in a front before it. */
export async function listenWith(faults: Switches, options: ListenOptions, handler: Handler): Promise<Listener> {
  if (!Object.keys({ ...FRAME_FAULTS, ...ONE_CONNECTION_FAULT }).some((name) => faults.has(name)))
    return listen(options, handler);
  const behind = await listen({ host: '127.0.0.1', port: 0 }, handler);
  const requests = new Map<Socket, number>();
  const front = createServer({ noDelay: true }, (outer) => {
    if (faults.has('one-connection-only') && [...requests.values()].some((count) => count > 1))
      return void outer.destroy();
    const inner = connect({ host: '127.0.0.1', port: behind.port, noDelay: true });
    const hangUp = (): void => {
      requests.delete(outer.destroy());
      inner.destroy();
    };
    const inwards = editing((frame) => {
      if (frame.type === FRAME.headers) requests.set(outer, (requests.get(outer) ?? 0) + 1);
      if (frame.type === FRAME.priority && faults.has('refuses-stream-priority')) hangUp();
      return [frame];
    }, PREFACE_BYTES);
    const outwards = editing(ackEdit(faults));
    for (const socket of [outer, inner]) socket.on('error', hangUp).on('close', hangUp);
    outer.on('data', (chunk: Buffer) => inner.write(inwards(chunk)));
    inner.on('data', (chunk: Buffer) => outer.write(outwards(chunk)));
  });
  await once(front.listen(options.port, options.host), 'listening');
  return {
    port: (front.address() as AddressInfo).port,
    close: async () => {
      front.close();
      await behind.close();
    },
  };
}
