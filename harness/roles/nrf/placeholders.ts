import { headerValue } from '../../../sbi/message.js';
import type { Plmn } from '../../../sbi/profile.js';
import { type Exchange, SYSTEM } from '../../lab/journal.js';
import { nfPlaceholders, type Placeholders } from '../../lab/placeholders.js';
import type { KnownNf } from '../../lab/recording.js';

const TIMES = { 'in-two-seconds': 2, 'in-an-hour': 3600 };

/** A DateTime in whole seconds, which every NRF can keep exactly. */
export function timeIn(seconds: number): string {
  return new Date((Math.ceil(Date.now() / 1000) + seconds) * 1000).toISOString().replace('.000', '');
}

export function placeholderNames(peers: readonly string[], steps: number): string[] {
  return [
    ...peers.flatMap((name) => ['nfinst', 'nfinstInUpperCase', 'nfset', 'apiRoot'].map((part) => `${name}.${part}`)),
    ...Array.from({ length: steps }, (_, index) => `etag-${index + 1}`),
    ...['mcc', 'mnc', 'operator-id', ...Object.keys(TIMES)],
  ];
}

export function placeholdersOf(nfs: KnownNf[], { mcc, mnc }: Plmn, soFar: Exchange[]): Placeholders {
  const tags = soFar.flatMap(({ step, to, response }): [string, string][] => {
    const tag = to === SYSTEM && response && headerValue(response, 'etag');
    return tag ? [[`etag-${step}`, tag]] : [];
  });
  return new Map([
    ...nfs.flatMap(nfPlaceholders),
    ...nfs.map((nf) => [`${nf.name}.nfinstInUpperCase`, nf.nfInstanceId.toUpperCase()] as const),
    ...Object.entries({ mcc, mnc, 'operator-id': `mnc${mnc.padStart(3, '0')}.mcc${mcc}.gprs` }),
    ...Object.entries(TIMES).map(([name, seconds]) => [name, timeIn(seconds)] as const),
    ...tags,
  ]);
}
