import { isIP } from 'node:net';
import { suggest } from '../errors.js';
import { readDocument } from '../files/documents.js';
import { formatVersion, listOf, mapOf, optional, record, text } from '../files/schema-kit.js';
import { KNOWN_TYPES, knownType } from './shape.js';

export const NamesFile = record({
  $schema: optional(text()),
  formatVersion,
  nfs: mapOf(
    record({
      type: optional(text('Its NF type, such as SCP, NRF or AMF. "proxy" is a relay that is not judged.')),
      addresses: listOf(text('An IP address, or one with the port at which it listens.')),
    }),
    'Each NF under the name that the reports give it.',
    text(undefined, { source: '^[A-Za-z\\d][\\w .-]{0,59}$', shape: 'a name like scp-1' }),
  ),
});

export interface Named {
  name: string;
  nfType?: string;
}

/** By IP address, with or without a port. */
export type Names = ReadonlyMap<string, Named>;

/** As tshark writes it. */
function canonical(address: string): string | undefined {
  const [, host = address, port] = /^(\[.+\]|[\d.]+):(\d{1,5})$/.exec(address) ?? [];
  const ip = host.replace(/^\[(.+)\]$/, '$1');
  if (isIP(ip) === 0 || !URL.canParse(`http://${isIP(ip) === 6 ? `[${ip}]` : ip}`)) return undefined;
  const short = isIP(ip) === 6 ? new URL(`http://[${ip}]`).hostname : ip;
  return port ? `${short}:${Number(port)}` : short.replace(/[[\]]/g, '');
}

export function readNames(file: string): Names {
  const document = readDocument(file);
  const names = new Map<string, Named>();
  for (const [name, { type, addresses }] of Object.entries(document.checked(NamesFile).nfs)) {
    const nfType = type === 'proxy' ? type : knownType(type);
    if (type !== undefined && !nfType)
      throw document.error(
        ['nfs', name, 'type'],
        `"${type}" is no NF type. ${suggest(type, [...KNOWN_TYPES, 'proxy'])}`,
      );
    for (const [index, address] of addresses.entries()) {
      const [key, at] = [canonical(address), ['nfs', name, 'addresses', index]];
      if (!key)
        throw document.error(at, `"${address}" is no IP address. Write it like 10.0.0.5, 10.0.0.5:7777 or "[::1]:80".`);
      if (names.has(key)) throw document.error(at, `${address} is also that of ${names.get(key)?.name}. Keep one.`);
      names.set(key, { name, nfType });
    }
  }
  return names;
}
