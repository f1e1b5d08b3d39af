// What can be said of one attempt at a request: where it goes, and how it ends.
import { isDeepStrictEqual } from 'node:util';
import { parseApiRoot } from '../../sbi/api-root.js';
import { headerValue, type Request } from '../../sbi/message.js';
import type { Exchange } from '../lab/journal.js';
import { inRequest, type Observation, observe } from './observation.js';
import type { StepView } from './step-view.js';

const TARGET = '3gpp-sbi-target-apiroot';

export const addressOf = (request: Request): string => headerValue(request, TARGET)?.trim() ?? request.authority;

export function isAddressedTo(apiRoot: string, request: Request): boolean {
  const wanted = parseApiRoot(apiRoot);
  if (headerValue(request, TARGET)) return isDeepStrictEqual(parseApiRoot(addressOf(request)), wanted);
  return request.authority === wanted?.authority && request.path.startsWith(`${wanted.prefix}/`);
}

export function observeSameness(exchange: Exchange, { delivered }: StepView): Observation {
  const { request } = exchange;
  const first = delivered.find(({ label }) => label)?.request ?? request;
  // A body may name the receiver, so only its loss counts.
  const hasBody = request.body.length > 0 || first.body.length === 0;
  return observe(
    request.method === first.method && hasBody,
    `it is a ${first.method} again, with its body`,
    `it is a ${request.method} of ${request.body.length} bytes`,
    inRequest(exchange),
  );
}

export function observeServed(exchange: Exchange, { sent }: StepView): Observation {
  const wasAwaited = Number(exchange.answeredAt) < (sent?.answeredAt ?? Infinity);
  const observed = exchange.failure?.message ?? (wasAwaited ? 'it could' : 'the system did not wait for it');
  return observe(wasAwaited && !exchange.failure, 'the mock can give its answer', observed, inRequest(exchange));
}
