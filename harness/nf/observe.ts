import { type BindingIndication, displayName, parseHeader } from '../../sbi/headers/index.js';
import { isJsonObject, type JsonObject, parseJsonObject } from '../../sbi/json.js';
import { headerValue, type Message, mediaType, type Response } from '../../sbi/message.js';
import { decodedBody } from '../../sbi/schemas/content.js';
import { type HeaderSubject, observeHeader } from '../judge/headers.js';
import {
  describeAnswer,
  describeHeader,
  inRequest,
  inResponse,
  type Observation,
  observe,
  quoted,
} from '../judge/observation.js';
import { hasStatus } from '../judge/response.js';
import type { Exchange } from '../lab/journal.js';
import type { HeaderRule, MessageMatch } from './schema.js';

export type Answered = Exchange & { response: Response };

const ROUTING_BINDING = '3gpp-sbi-routing-binding';
/** Not servname: 5.2.3.2.5 lets a Routing-Binding leave it out. */
const ENTITIES = ['nfinst', 'nfset', 'nfservinst', 'nfserviceset', 'backupamfinst', 'backupnf'];

export const requestSubject = (exchange: Exchange, where: string): HeaderSubject => ({
  where,
  message: exchange.request,
  original: exchange.request,
  evidence: inRequest(exchange),
});

export const answerSubject = (exchange: Answered): HeaderSubject => ({
  where: 'in the answer',
  message: exchange.response,
  original: exchange.request,
  evidence: inResponse(exchange),
});

/** The JSON of a body, which is the first part of a multipart one. */
export function jsonOf(message: Message): JsonObject | undefined {
  const body = decodedBody(message)?.toString() ?? '';
  const isMultipart = mediaType(message)?.startsWith('multipart/');
  return parseJsonObject(isMultipart ? (/\r\n\r\n(.*?)\r\n--/s.exec(body)?.[1] ?? '') : body);
}

export function observeStatus(wanted: (number | string)[], exchange: Answered): Observation {
  const { response } = exchange;
  const expected = `the status is ${wanted.join(' or ')}`;
  return observe(
    hasStatus(response.status, wanted),
    expected,
    `the answer is ${describeAnswer(response)}`,
    inResponse(exchange),
  );
}

/** An API's own error type, such as SmContextCreateError, wraps its ProblemDetails in "error". */
export function observeCause(wanted: string[], exchange: Answered): Observation {
  const content = jsonOf(exchange.response);
  const cause = isJsonObject(content?.error) ? content.error.cause : content?.cause;
  const observed = content
    ? `cause is ${quoted(cause)}`
    : `the body is no JSON object: ${quoted(exchange.response.body.toString())}`;
  return observe(wanted.includes(String(cause)), `cause is ${wanted.join(' or ')}`, observed, inResponse(exchange));
}

function observeRule(name: string, rule: HeaderRule, subject: HeaderSubject): Observation[] {
  if (typeof rule === 'string') return [observeHeader(name, rule, subject)];
  const items = (headerValue(subject.message, name) ?? '').split(/[\s,;]+/).filter(Boolean);
  const label = `${displayName(name)} ${subject.where}`;
  const look = (met: boolean, expected: string): Observation =>
    observe(met, `${label} ${expected}`, `${label} is ${describeHeader(subject.message, name)}`, subject.evidence);
  const wanted = rule.includes?.split(' ');
  return [
    ...(rule.equals ? [observeHeader(name, { equals: rule.equals }, subject)] : []),
    ...(wanted
      ? [
          look(
            wanted.every((item) => items.includes(item)),
            `includes ${wanted.join(' and ')}`,
          ),
        ]
      : []),
    ...(rule.first ? [look(items[0] === rule.first, `starts with ${rule.first}`)] : []),
  ];
}

function entitiesOf({ level, parameters }: BindingIndication): string {
  const named = parameters.filter(([name]) => ENTITIES.includes(name)).map((parameter) => parameter.join('='));
  return [level, ...named.sort()].join(';').toLowerCase();
}

function observeRoutingBinding(wanted: string[], { message, where, evidence }: HeaderSubject): Observation {
  const read = (value: string): string | undefined => {
    const parsed = parseHeader(ROUTING_BINDING, value);
    return parsed.ok ? entitiesOf(parsed.value) : undefined;
  };
  const seen = read(headerValue(message, ROUTING_BINDING) ?? '');
  const label = `${displayName(ROUTING_BINDING)} ${where}`;
  return observe(
    seen !== undefined && wanted.map(read).includes(seen),
    `${label} is well-formed and says ${wanted.map(quoted).join(' or ')}`,
    `${label} is ${describeHeader(message, ROUTING_BINDING)}`,
    evidence,
  );
}

export function observeMessage({ headers = {}, routingBinding }: MessageMatch, subject: HeaderSubject): Observation[] {
  return [
    ...Object.entries(headers).flatMap(([name, rule]) => observeRule(name, rule, subject)),
    ...(routingBinding ? [observeRoutingBinding(routingBinding, subject)] : []),
  ];
}
