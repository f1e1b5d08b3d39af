import { counted } from '../judge/observation.js';
import type { Analysis } from './analysis.js';

/** What could not be read or judged, and what to do about it. */
export function notesOn(
  { traffic: { census }, examiner: { treatment }, foreign, requests, packets }: Analysis,
  hasKeyLog: boolean,
): string[] {
  const keys = hasKeyLog
    ? 'The key log lacks the keys, the handshake is not in the capture, or it is not HTTP/2.'
    : 'Give the keys with --keylog.';
  const notes: [count: number, noun: string, text: string][] = [
    [census.encrypted, 'TLS connection', `could not be read. ${keys}`],
    [
      census.begunBefore,
      'connection',
      'began before the capture, so compressed headers are missing. Start the capture before the NFs connect.',
    ],
    [census.cut, 'connection', 'had packets cut short, and could be read only up to there. Capture with -s 0.'],
    [census.lostPackets, 'connection', 'lost packets, and could be read only up to there.'],
    [census.http1, 'connection', 'spoke HTTP/1, which is not judged.'],
    [census.other, 'TCP connection', 'showed no HTTP/2 that could be read.'],
    [census.repeated, 'connection', 'came twice, under other addresses, and counted once.'],
    [foreign, 'HTTP/2 request', 'did not look like SBI. Name the port with --port to judge them.'],
    [treatment.inPart, 'message', 'could be read only in part. Only the headers that were decoded were judged.'],
    [treatment.unsure, 'message', 'of an SCP could not be paired with certainty, and went unjudged.'],
    [
      treatment.unpaired,
      'message',
      'of a proxy had no other leg in the capture. Only headers and error bodies were judged, and not held against the proxy.',
    ],
    [treatment.unanswered, 'request', 'had no answer in the capture.'],
  ];
  const nothing =
    packets === 0 ? 'The capture has no TCP data.' : 'The capture has no SBI request over HTTP/2 that could be read.';
  return [
    ...(requests === 0 ? [nothing] : []),
    ...notes.flatMap(([count, noun, text]) => (count > 0 ? `${counted(count, noun)} ${text}` : [])),
  ];
}
