import type { Message } from '../../sbi/message.js';
import type { Call, Operation } from '../target/nf-schema.js';
import { bodyOf } from './messages.js';

export const serviceOf = ({ path }: Pick<Operation, 'path'>): string => path.split('/')[1] ?? '';

/** The end of the API URI, such as /nudm-sdm/v2. */
export const apiOf = ({ path }: Pick<Operation, 'path'>): string => path.split('/', 3).join('/');

export const scopesFor = (operation: Operation, call: Call = operation): string[] =>
  call.scope ? [serviceOf(operation), call.scope] : [serviceOf(operation)];

/** The body of a target's operation, and its Content-Type. `text` stands in for the JSON. */
export function contentOf(
  { body, binaryPart, mediaType = 'application/json' }: Call,
  text = JSON.stringify(body),
): Message {
  if (body === undefined) return bodyOf('none');
  return bodyOf(binaryPart ? { parts: [{ text, mediaType }, binaryPart] } : { text, mediaType });
}
