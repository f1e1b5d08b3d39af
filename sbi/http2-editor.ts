import { HEADER_BYTES } from './http2-frames.js';

export interface WholeFrame {
  type: number;
  flags: number;
  stream: number;
  payload: Buffer;
}

/** Gives the frames that take one frame's place. */
export type FrameEdit = (frame: WholeFrame) => WholeFrame[];

/** Edits the frames of one new connection, for what node:http2 cannot be told to do. */
export type FrameEditor = (hangUp: () => void, origin: string) => { sent?: FrameEdit; received?: FrameEdit };

function bytesOf({ type, flags, stream, payload }: WholeFrame): Buffer {
  const header = Buffer.from([0, 0, 0, type, flags, 0, 0, 0, 0]);
  header.writeUIntBE(payload.length, 0, 3);
  header.writeUInt32BE(stream, 5);
  return Buffer.concat([header, payload]);
}

/** Makes a filter for one direction of a connection. It holds a frame back until it has come whole. */
export function editing(edit: FrameEdit | undefined, prefaceBytes = 0): (chunk: Buffer) => Buffer {
  if (!edit) return (chunk) => chunk;
  let rest: Buffer = Buffer.alloc(0);
  let preface = prefaceBytes;
  const size = (): number => HEADER_BYTES + (rest.length < HEADER_BYTES ? 0 : rest.readUIntBE(0, 3));
  return (chunk) => {
    const parts = [chunk.subarray(0, preface)];
    rest = Buffer.concat([rest, chunk.subarray(preface)]);
    preface = Math.max(0, preface - chunk.length);
    for (; rest.length >= size(); rest = rest.subarray(size())) {
      const [type, flags, stream] = [rest.readUInt8(3), rest.readUInt8(4), rest.readUInt32BE(5) & 0x7fffffff];
      parts.push(...edit({ type, flags, stream, payload: rest.subarray(HEADER_BYTES, size()) }).map(bytesOf));
    }
    return Buffer.concat(parts);
  };
}
