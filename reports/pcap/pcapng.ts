// The blocks of a pcapng file (draft-ietf-opsawg-pcapng), little-endian.

const BLOCK = { section: 0x0a0d0d0a, interface: 1, names: 4, packet: 6 };
const BYTE_ORDER_MAGIC = 0x1a2b3c4d;
const LINKTYPE_RAW = 101;
const OPTION = { comment: 1, application: 4 };
const IPV4_NAME = 1;
const MAX_TEXT = 4000;
const END_OF_LIST = Buffer.alloc(4);

function words(...values: number[]): Buffer {
  const bytes = Buffer.allocUnsafe(4 * values.length);
  for (const [index, value] of values.entries()) bytes.writeUInt32LE(value, 4 * index);
  return bytes;
}

const padded = (bytes: Buffer): Buffer[] => [bytes, END_OF_LIST.subarray(0, -bytes.length & 3)];

/** An option, or a record of names: both are a code, a length and a value. */
const entry = (code: number, value: Buffer): Buffer[] => [words(code + value.length * 2 ** 16), ...padded(value)];

const text = (code: number, value: string): Buffer[] => entry(code, Buffer.from(value.slice(0, MAX_TEXT)));

function block(type: number, parts: Buffer[]): Buffer {
  const length = parts.reduce((sum, part) => sum + part.length, 12);
  return Buffer.concat([words(type, length), ...parts, words(length)], length);
}

/** The start of a file of raw IP packets. */
export function fileHeader(application: string, comment: string): Buffer {
  const [version, unknownLength] = [words(1), words(2 ** 32 - 1, 2 ** 32 - 1)];
  const options = [...text(OPTION.comment, comment), ...text(OPTION.application, application), END_OF_LIST];
  return Buffer.concat([
    block(BLOCK.section, [words(BYTE_ORDER_MAGIC), version, unknownLength, ...options]),
    block(BLOCK.interface, [words(LINKTYPE_RAW, 0)]),
  ]);
}

export function namesBlock(hosts: [address: Buffer, name: string][]): Buffer {
  const records = hosts.flatMap(([address, name]) =>
    entry(IPV4_NAME, Buffer.concat([address, Buffer.from(`${name}\0`)])),
  );
  return block(BLOCK.names, [...records, END_OF_LIST]);
}

export function packetBlock(microseconds: number, packet: Buffer, comment?: string): Buffer {
  const time = [Math.floor(microseconds / 2 ** 32), microseconds % 2 ** 32];
  const options = comment ? [...text(OPTION.comment, comment), END_OF_LIST] : [];
  return block(BLOCK.packet, [words(0, ...time, packet.length, packet.length), ...padded(packet), ...options]);
}
