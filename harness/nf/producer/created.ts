import { headerValue, type Response } from '../../../sbi/message.js';
import type { Call } from '../../target/nf-schema.js';
import type { Sending } from './request.js';

export const followedUp = (created: Sending, call: Call): Sending => ({
  ...created,
  call,
  path: created.path + (call.path ?? ''),
});

/** Takes only the path of Location: the suite contacts no host but the target's. */
export function createdBy(sending: Sending, response: Response, method: string): Sending | undefined {
  if (!sending.operation.delete || method !== sending.operation.method) return undefined;
  const location = headerValue(response, 'location');
  const base = `http://producer${sending.path}`;
  if (location && URL.canParse(location, base)) return { ...sending, path: new URL(location, base).pathname };
  return method === 'PUT' ? sending : undefined;
}
