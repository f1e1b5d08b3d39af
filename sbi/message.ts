import { memoized } from './memo.js';

/** Header fields in wire order, names in lower case. A repeated field stays as separate lines. */
export type HeaderLines = [name: string, value: string][];

export interface Message {
  headers: HeaderLines;
  body: Buffer;
}

export interface Request extends Message {
  method: string;
  authority: string;
  /** Path and query, exactly as sent. */
  path: string;
}

export interface Response extends Message {
  status: number;
}

export const NO_BODY: Buffer = Buffer.alloc(0);

export function headerValues(message: Pick<Message, 'headers'>, name: string): string[] {
  const wanted = name.toLowerCase();
  return message.headers.filter(([field]) => field === wanted).map(([, value]) => value);
}

/** The field's lines as one value, joined the way HTTP joins lists. */
export function headerValue(message: Pick<Message, 'headers'>, name: string): string | undefined {
  const wanted = name.toLowerCase();
  let joined: string | undefined;
  for (const line of message.headers)
    if (line[0] === wanted) joined = joined === undefined ? line[1] : `${joined}, ${line[1]}`;
  return joined;
}

export function withoutHeaders(lines: HeaderLines, ...names: string[]): HeaderLines {
  const unwanted = names.map((name) => name.toLowerCase());
  return lines.filter(([field]) => !unwanted.includes(field));
}

/** Replaces every line of a field; with no values, removes it. */
export function withHeader(lines: HeaderLines, name: string, ...values: string[]): HeaderLines {
  return [...withoutHeaders(lines, name), ...values.map((value): HeaderLines[number] => [name.toLowerCase(), value])];
}

const typeIn = memoized((value) => value.split(';')[0]?.trim().toLowerCase());

export function mediaType(message: Pick<Message, 'headers'>): string | undefined {
  const value = headerValue(message, 'content-type');
  return value === undefined ? undefined : typeIn(value);
}

export function pathAndQuery(request: Pick<Request, 'path'>): { path: string; query: string } {
  const mark = request.path.indexOf('?');
  if (mark < 0) return { path: request.path, query: '' };
  return { path: request.path.slice(0, mark), query: request.path.slice(mark + 1) };
}

export function isSuccess(status: number): boolean {
  return status >= 200 && status < 300;
}
