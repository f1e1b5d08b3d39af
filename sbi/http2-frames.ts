export const FRAME = { data: 0, headers: 1, priority: 2, reset: 3, settings: 4, ping: 6, goaway: 7 } as const;

export interface Frame {
  type: number;
  stream: number;
  endsStream: boolean;
  /** Of a GOAWAY. */
  errorCode?: number;
}

export const PREFACE_BYTES = 24;
export const HEADER_BYTES = 9;
const GOAWAY_BYTES = HEADER_BYTES + 8;
const END_STREAM = 1;

/** Makes a reader of one direction of a connection, which tells of each frame once it has passed whole. */
export function frameReader(onFrame: (frame: Frame) => void, prefaceBytes = 0): (chunk: Buffer) => void {
  const start = Buffer.alloc(GOAWAY_BYTES);
  let read = -prefaceBytes;
  const size = (): number => HEADER_BYTES + (read < HEADER_BYTES ? 0 : start.readUIntBE(0, 3));
  return (chunk) => {
    for (let at = 0; at < chunk.length; ) {
      const taken = Math.min(chunk.length - at, read < 0 ? -read : size() - read);
      if (read >= 0 && read < start.length) chunk.copy(start, read, at, at + taken);
      at += taken;
      read += taken;
      if (read < size()) continue;
      const type = start.readUInt8(3);
      onFrame({
        type,
        stream: start.readUInt32BE(5) & 0x7fffffff,
        endsStream: (type === FRAME.data || type === FRAME.headers) && (start.readUInt8(4) & END_STREAM) !== 0,
        errorCode: type === FRAME.goaway ? start.readUInt32BE(HEADER_BYTES + 4) : undefined,
      });
      read = 0;
    }
  };
}
