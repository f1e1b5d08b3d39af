import { type JsonObject, parseJsonObject } from '../../sbi/json.js';
import { headerValue, headerValues, type Message, type Request, type Response, withHeader } from '../../sbi/message.js';

export interface FaultContext {
  /** The request that the system is handling. */
  request: Request;
  /** How many targets it tried before. */
  attempt?: number;
  /** Why it sends the request once more. */
  after?: 'challenge' | 'redirect';
  /** The request that arrived before this one, and the one that arrived last. */
  previous?: Request;
  latest?: Request;
}

export type Alteration<Altered> = (message: Altered, context: FaultContext) => Altered;

/** The places where a message leaves a reference system. */
interface Exits {
  toTarget: Request;
  toNrf: Request;
  toSender: Response;
  ownError: Response;
}

/** A seeded fault. One with no alteration is a switch inside the system's logic. */
export type Fault = { summary: string } & { [Exit in keyof Exits]?: Alteration<Exits[Exit]> };

/** The faults that are switched on in one reference system. */
export class Faults<Name extends string> {
  constructor(
    private readonly table: Record<Name, Fault>,
    private readonly active: readonly Name[],
  ) {}

  has(name: Name): boolean {
    return this.active.includes(name);
  }

  alter<Exit extends keyof Exits>(exit: Exit, message: Exits[Exit], context: FaultContext): Exits[Exit] {
    const alterations = this.active.map((name) => this.table[name][exit] as Alteration<Exits[Exit]> | undefined);
    return alterations.reduce((altered, alteration) => alteration?.(altered, context) ?? altered, message);
  }
}

type AnyAlteration = <Altered extends Message>(message: Altered, context: FaultContext) => Altered;

export function editLines(name: string, edit: (lines: string[], context: FaultContext) => string[]): AnyAlteration {
  return (message, context) => ({
    ...message,
    headers: withHeader(message.headers, name, ...edit(headerValues(message, name), context)),
  });
}

export const editHeader = (name: string, edit: (line: string) => string): AnyAlteration =>
  editLines(name, (lines) => lines.map(edit));
export const dropHeader = (name: string): AnyAlteration => editLines(name, () => []);
export const setHeader = (name: string, ...values: string[]): AnyAlteration => editLines(name, () => values);

/** Copies a header of the incoming request. */
export const keepHeader = (name: string): AnyAlteration =>
  editLines(name, (_, { request }) => headerValues(request, name));

export function editJson(edit: (content: JsonObject) => JsonObject): AnyAlteration {
  return (message) => {
    const content = parseJsonObject(message.body);
    return content ? { ...message, body: Buffer.from(JSON.stringify(edit(content))) } : message;
  };
}

export function only<Altered>(
  applies: (message: Altered, context: FaultContext) => unknown,
  alteration: Alteration<Altered>,
): Alteration<Altered> {
  return (message, context) => (applies(message, context) ? alteration(message, context) : message);
}

export const hasCause =
  (cause: string) =>
  (response: Response): boolean =>
    parseJsonObject(response.body)?.cause === cause;
export const hasHeader =
  (name: string) =>
  (message: Message): boolean =>
    headerValue(message, name) !== undefined;
export const isAtPath =
  (path: string) =>
  (request: Request): boolean =>
    request.path.includes(path);

export function restate(status: number, cause?: string): Alteration<Response> {
  return (response, context) =>
    editJson((problem) => ({ ...problem, status, cause: cause ?? problem.cause }))({ ...response, status }, context);
}

export const bothWays = (alteration: AnyAlteration): Pick<Fault, 'toTarget' | 'toSender'> => ({
  toTarget: alteration,
  toSender: alteration,
});

export function editPath(edit: (path: string) => string): Alteration<Request> {
  return (request) => ({ ...request, path: edit(request.path) });
}
