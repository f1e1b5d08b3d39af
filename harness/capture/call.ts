import type { Request, Response } from '../../sbi/message.js';
import type { Host } from './packet.js';

/** A client's connection. */
export interface Link {
  client: Host;
  server: Host;
  scheme: 'http' | 'https';
}

/** A message as far as it could be read. */
export interface Seen<Message> {
  message: Message;
  /** The packets in which its headers and its body end. */
  frames: number[];
  /** Its position among all messages. */
  at: number;
  time: number;
  /** False if a header or a part of the body is missing. */
  isWhole: boolean;
  /** How it breaks HTTP/2. */
  flaw?: string;
}

/** A request in a capture, and its answer. */
export interface Call {
  link: Link;
  request: Seen<Request>;
  response?: Seen<Response>;
  /** The position at which it was answered, reset or given up on. */
  endedAt?: number;
}

export const isWhole = ({ request, response }: Call): boolean => request.isWhole && (response?.isWhole ?? true);
