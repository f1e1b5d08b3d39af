import { type ApiRoot, portOf } from '../../../sbi/api-root.js';
import type { Request } from '../../../sbi/message.js';
import type { ScpSetup } from './setup.js';

/** Turns a cleartext request whose sender knows of no SCP into one that names its target (TS 29.500 6.10.2A). */
export function asIfAddressed(request: Request, own: ApiRoot, { style, faults }: ScpSetup): Request {
  const origin = `http://${request.authority}`;
  const isRouted = request.headers.some(([name]) => /^3gpp-sbi-(target-apiroot|discovery-)/.test(name));
  if (isRouted || !style.extras || faults.has('does-not-intercept') || !own.origin.startsWith('http:')) return request;
  if (!URL.canParse(origin) || portOf({ ...own, origin }) === portOf(own)) return request;
  return {
    ...request,
    path: own.prefix + request.path,
    headers: [...request.headers, ['3gpp-sbi-target-apiroot', origin]],
  };
}
