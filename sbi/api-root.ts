import { isIPv6 } from 'node:net';
import { memoized } from './memo.js';

/** The part of an SBI URI before the API name. */
export interface ApiRoot {
  /** Scheme and authority. */
  origin: string;
  authority: string;
  /** Empty, or a path that starts with a slash. */
  prefix: string;
}

export const parseApiRoot = memoized((uri): ApiRoot | undefined => {
  if (!URL.canParse(uri)) return undefined;
  const url = new URL(uri);
  if (url.protocol !== 'http:' && url.protocol !== 'https:') return undefined;
  return { origin: url.origin, authority: url.host, prefix: url.pathname.replace(/\/+$/, '') };
});

export function apiRootAt(scheme: string, host: string, port: number, prefix = ''): ApiRoot {
  const authority = `${isIPv6(host) ? `[${host}]` : host}:${port}`;
  return { origin: `${scheme}://${authority}`, authority, prefix };
}

export function apiRootUri(root: ApiRoot): string {
  return root.origin + root.prefix;
}

const urlOf = memoized((origin) => new URL(origin));

/** The host, without the brackets of an IPv6 literal. */
export function hostOf(root: Pick<ApiRoot, 'origin'>): string {
  return urlOf(root.origin).hostname.replace(/^\[|\]$/g, '');
}

export function portOf(root: Pick<ApiRoot, 'origin'>): number {
  const { port, protocol } = urlOf(root.origin);
  return Number(port || (protocol === 'https:' ? 443 : 80));
}

export function isFqdn(name: string): boolean {
  const labels = name.replace(/\.$/, '').split('.');
  const isLabel = (label: string): boolean => /^[a-z0-9-]{1,63}$/i.test(label) && !/^-|-$/.test(label);
  return name.length <= 253 && labels.length > 1 && labels.every(isLabel) && /^[a-z]{2,}$/i.test(labels.at(-1) ?? '');
}

export function sameHostName(one: string, other: string): boolean {
  const plain = (name: string): string => name.toLowerCase().replace(/\.$/, '');
  return plain(one) === plain(other);
}
