import { spawnSync } from 'node:child_process';
import { accessSync, constants, statSync } from 'node:fs';
import { resolve } from 'node:path';
import { causeOf, UsageError } from '../errors.js';
import { type Merged, merged } from './merge.js';
import { FIELDS, LIST_SEPARATOR, type Packet, packetIn } from './packet.js';
import { type Running, startTool } from './tools.js';

const MOST_PORTS = 2000;
/** We read bodies ourselves. */
const UNNEEDED = ['json', 'mime_multipart', 'urlencoded-form', 'grpc', 'sctp', 'pfcp'];
const PREFERENCES = [
  'tcp.desegment_tcp_streams:TRUE',
  'tcp.analyze_sequence_numbers:TRUE',
  'tcp.reassemble_out_of_order:TRUE',
  'tcp.no_subdissector_on_error:TRUE',
  'tcp.check_checksum:FALSE',
  'tcp.calculate_timestamps:FALSE',
  'tcp.track_bytes_in_flight:FALSE',
  'tcp.summary_in_tree:FALSE',
];

export interface Input {
  files: string[];
  keyLog?: string;
}

function requireReadable(file: string, what: string): void {
  try {
    accessSync(file, constants.R_OK);
  } catch (error) {
    throw new UsageError(`Cannot read the ${what} ${file}: ${causeOf(error)}. Check the path.`);
  }
  if (statSync(file).isDirectory()) throw new UsageError(`${file} is a folder. Name the ${what} itself.`);
}

/** `ports` says which of tshark's protocols is at which. */
export function tsharkArguments(file: string, keyLog?: string, ports = new Map([['1-65535', 'http2']])): string[] {
  const preferences = [...PREFERENCES, ...(keyLog === undefined ? [] : [`tls.keylog_file:${resolve(keyLog)}`])];
  return [
    ...['-n', '-r', resolve(file)],
    ...[...ports].flatMap(([port, protocol]) => ['-d', `tcp.port==${port},${protocol}`]),
    ...UNNEEDED.flatMap((name) => ['--disable-protocol', name]),
    ...preferences.flatMap((preference) => ['-o', preference]),
    ...['-Y', '(tcp.len > 0 || tcp.flags & 5) && !icmp && !icmpv6'],
    ...['-T', 'fields', '-E', `aggregator=${LIST_SEPARATOR}`, ...FIELDS.flatMap((field) => ['-e', field])],
  ];
}

/** A pcapng file may carry its own TLS keys. */
function hasOwnKeys(file: string): boolean {
  const { stdout } = spawnSync('capinfos', ['-D', resolve(file)], { encoding: 'utf8' });
  return /decryption secrets[^:\n]*: *[1-9]/i.test(stdout ?? '');
}

/** The server's port, and what a packet shows to be spoken there. */
function serviceIn({ opening, hasPreface, frames, to }: Packet): [port: string, protocol: string] | undefined {
  const isRequest =
    hasPreface || frames.some(({ headers }) => headers?.[0]?.[0].startsWith(':') && headers[0][0] !== ':status');
  const protocol = opening === 'tls-hello' ? 'tls' : opening === 'upgrade' ? 'http' : isRequest && 'http2';
  return protocol ? [to.address.slice(to.address.lastIndexOf(':') + 1), protocol] : undefined;
}

async function readPackets({ child, ended }: Running, take: (packet: Packet) => void): Promise<string | undefined> {
  let rest = '';
  for await (const text of child.stdout?.setEncoding('utf8') ?? []) {
    const lines = (text as string).split('\n');
    lines[0] = rest + lines[0];
    rest = lines.pop() ?? '';
    for (const packet of lines.map(packetIn)) if (packet.number > 0) take(packet);
  }
  return ended;
}

/** A running tshark. It starts at once, and waits while its output is not being read. */
export class Tshark {
  private readonly source: Merged;
  private readonly keyLog: string | undefined;
  private running: Running;
  private isStopped = false;

  constructor({ files, keyLog }: Input) {
    for (const file of files) requireReadable(file, 'capture');
    if (keyLog !== undefined) requireReadable(keyLog, 'key log');
    this.keyLog = keyLog;
    this.source = merged(files);
    this.running = startTool('tshark', tsharkArguments(this.source.file, keyLog));
  }

  /**
   * Hands each packet to what `begin` returns, and says why the input was not read to its end. Every port is tried as
   * HTTP/2. If that shows TLS that can be decrypted, or an upgrade from HTTP/1.1, all is read again with the ports that
   * were found, and `begin` is called again.
   */
  async read(begin: () => (packet: Packet) => void): Promise<string | undefined> {
    const { keyLog, source } = this;
    const ports = new Map<string, string>();
    const take = begin();
    let [canDecrypt, mustRepeat] = [keyLog === undefined ? undefined : true, false];
    let complaint = await readPackets(this.running, (packet) => {
      const [port, protocol] = serviceIn(packet) ?? [];
      if (protocol === 'tls') canDecrypt ??= hasOwnKeys(source.file);
      mustRepeat ||= protocol === 'http' || (protocol === 'tls' && canDecrypt === true);
      if (port && protocol && !(protocol === 'http2' && ports.has(port)) && ports.size < MOST_PORTS)
        ports.set(port, protocol);
      if (!mustRepeat) take(packet);
    });
    if (mustRepeat && !this.isStopped) {
      this.running = startTool('tshark', tsharkArguments(source.file, keyLog, ports));
      complaint = await readPackets(this.running, begin());
    }
    source.remove();
    return source.complaint ?? complaint;
  }

  stop(): void {
    this.isStopped = true;
    this.running.child.kill();
    this.source.remove();
  }
}
