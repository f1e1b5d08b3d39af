import { type ChildProcess, spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { accessSync, constants, statSync } from 'node:fs';
import { resolve } from 'node:path';
import { causeOf, errorCode, UsageError } from '../errors.js';
import { FIELDS, LIST_SEPARATOR } from './packet.js';

const INSTALL =
  'Install it with "apt install tshark", "dnf install wireshark-cli" or "brew install wireshark", and put it on the PATH.';
/** Whatever these two do not recognise is tried as HTTP/2. */
const KEPT_HEURISTICS = ['tls', 'http'];
/** We read bodies ourselves. */
const UNNEEDED = ['json', 'mime_multipart', 'urlencoded-form', 'grpc', 'sctp', 'pfcp'];
const PREFERENCES = [
  'tcp.try_heuristic_first:TRUE',
  'tcp.desegment_tcp_streams:TRUE',
  'tcp.analyze_sequence_numbers:TRUE',
  'tcp.reassemble_out_of_order:TRUE',
  'tcp.no_subdissector_on_error:TRUE',
  'tcp.check_checksum:FALSE',
  'tcp.calculate_timestamps:FALSE',
  'tcp.track_bytes_in_flight:FALSE',
  'tcp.summary_in_tree:FALSE',
];
const MAX_COMPLAINT = 2000;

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

const notStarted = (program: string, error: unknown): UsageError =>
  new UsageError(
    errorCode(error) === 'ENOENT'
      ? `Reading a capture needs Wireshark's ${program}, which was not found. ${INSTALL}`
      : `Cannot start ${program}: ${causeOf(error)}. ${INSTALL}`,
  );

/** Another protocol's guess would take a segment out of an HTTP/2 stream. Which there are depends on the release. */
function rivalProtocols(): string[] {
  const { stdout, error } = spawnSync('tshark', ['-G', 'heuristic-decodes'], { encoding: 'utf8' });
  if (error) throw notStarted('tshark', error);
  const names = [...stdout.matchAll(/^tcp\t(\S+)\tT/gm)].map(([, name = '']) => name);
  return names.filter((name) => !KEPT_HEURISTICS.includes(name));
}

/** Fails before anything is written if an input or tshark is missing. */
export function tsharkArguments({ files, keyLog }: Input): string[] {
  for (const file of files) requireReadable(file, 'capture');
  if (keyLog !== undefined) requireReadable(keyLog, 'key log');
  const preferences = [...PREFERENCES, ...(keyLog === undefined ? [] : [`tls.keylog_file:${resolve(keyLog)}`])];
  return [
    ...['-n', '-r', files.length > 1 ? '-' : resolve(files[0] ?? ''), '-d', 'tcp.port==1-65535,http2'],
    ...[...rivalProtocols(), ...UNNEEDED].flatMap((name) => ['--disable-protocol', name]),
    ...preferences.flatMap((preference) => ['-o', preference]),
    ...['-Y', '(tcp.len > 0 || tcp.flags & 5) && !icmp && !icmpv6'],
    ...['-T', 'fields', '-E', `aggregator=${LIST_SEPARATOR}`, ...FIELDS.flatMap((field) => ['-e', field])],
  ];
}

/** What the program complained of, if it failed. */
async function endOf(child: ChildProcess, program: string): Promise<string | undefined> {
  let said = '';
  child.stderr?.setEncoding('utf8').on('data', (text: string) => {
    said = (said + text).slice(-MAX_COMPLAINT);
  });
  const [code, signal] = await once(child, 'close').catch((error: unknown) => {
    throw notStarted(program, error);
  });
  if (code === 0) return undefined;
  const complaint = said.slice(Math.max(0, said.indexOf(`${program}: `))).replace(/^Running as user.*/, '');
  return complaint.replace(/\s+/g, ' ').trim() || `${program} ended with ${signal ?? `the code ${code}`}.`;
}

/** A running tshark. It starts at once, and waits when its output is not being read. */
export class Tshark {
  private readonly children: ChildProcess[];
  private readonly ends: Promise<(string | undefined)[]>;

  /** Several files are merged by time, since a connection may go on in the next. */
  constructor(input: Input) {
    const words = tsharkArguments(input);
    const files = input.files.map((file) => resolve(file));
    const merger = files.length > 1 ? spawn('mergecap', ['-F', 'pcapng', '-w', '-', ...files]) : undefined;
    const decoder = spawn('tshark', words);
    decoder.stdin.on('error', () => merger?.kill());
    merger?.stdout.pipe(decoder.stdin);
    // Node drops what a program wrote if it ends before anyone listens.
    decoder.stdout.on('readable', () => undefined);
    this.children = merger ? [decoder, merger] : [decoder];
    this.ends = Promise.all([merger && endOf(merger, 'mergecap'), endOf(decoder, 'tshark')]);
    this.ends.catch(() => this.stop());
  }

  /** Hands on a line for each packet. Returns why the input was not read to its end. */
  async read(onLine: (line: string) => void): Promise<string | undefined> {
    let rest = '';
    for await (const text of this.children[0]?.stdout?.setEncoding('utf8') ?? []) {
      const lines = (text as string).split('\n');
      lines[0] = rest + lines[0];
      rest = lines.pop() ?? '';
      for (const line of lines) onLine(line);
    }
    return (await this.ends).find(Boolean);
  }

  stop(): void {
    for (const child of this.children) child.kill();
  }
}
