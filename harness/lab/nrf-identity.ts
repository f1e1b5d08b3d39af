import { createHash } from 'node:crypto';
import { isIP, isIPv6 } from 'node:net';
import type { Message } from '../../sbi/message.js';
import type { Target } from '../target/target.js';

/** What the mock NFs' profiles give as their FQDN where the target has only an IP address for them. */
export const STAND_IN_FQDN = 'mocks.sbi-conform.test';

export function servesHttpsAtAnAddress({ tls, lab }: Target): boolean {
  return tls !== undefined && tls.mocks !== false && isIP(lab.advertise) !== 0;
}

/** The system may call a mock by the stand-in FQDN or by its address. Checks know it by the address. */
export function withoutStandIn<Sent extends Message & { authority?: string }>(message: Sent, target: Target): Sent {
  if (!servesHttpsAtAnAddress(target)) return message;
  const { advertise } = target.lab;
  const plain = (text: string): string =>
    text.replaceAll(`${STAND_IN_FQDN}:`, isIPv6(advertise) ? `[${advertise}]:` : `${advertise}:`);
  return {
    ...message,
    ...(message.authority && { authority: plain(message.authority) }),
    headers: message.headers.map(([name, value]) => [name, plain(value)]),
  };
}

/** An instance id that is the same on every run of this lab. */
export function stableInstanceId(name: string, { lab }: Target): string {
  const hex = createHash('sha256').update(`sbi-conform ${name} ${lab.advertise} ${lab.nrfPort}`).digest('hex');
  return hex.replace(/^(.{8})(.{4})(.{3})(.{3})(.{12}).*/, '$1-$2-4$3-8$4-$5');
}

/** The same on every run, as a real NRF's is: a system may be set up with it, and the lab's certificate names it. */
export function nrfInstanceId(target: Target): string {
  return target.lab.signingKey?.issuer?.toLowerCase() ?? stableInstanceId('NRF', target);
}
