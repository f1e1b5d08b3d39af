import { OCI, parseHeader } from '../../sbi/headers/index.js';
import { headerValue, type Message } from '../../sbi/message.js';
import { ExpiringCache } from './expiring-cache.js';
import type { Fault, Faults } from './fault-kit.js';

export const THROTTLING_FAULTS = {
  'throttles-the-reverse-share': { summary: 'Sends the share that it was asked to shed.' },
  'takes-older-oci': { summary: 'Lets an older overload report replace a newer one.' },
  'ignores-end-of-overload': { summary: 'Goes on throttling after a report of 0%.' },
  'oci-never-expires': { summary: "Goes on throttling after a report's period of validity." },
  'high-load-throttles': { summary: 'Rejects the requests for an NF that reports a high load.' },
} satisfies Record<string, Fault>;

export interface Overload {
  timestamp: number;
  metric: number;
  /** In per cent of a request: what is still to be shed. */
  debt: number;
}

/** What peers have reported, and the loss algorithm of TS 29.500 6.4.3.5, with a tally in place of chance. */
export class Overloads {
  private readonly byScope = new ExpiringCache<Overload>();

  constructor(
    private readonly faults: Pick<Faults<keyof typeof THROTTLING_FAULTS>, 'has'>,
    private readonly countsFromTimestamp = false,
  ) {}

  /** `scope` is the finest that the sender belongs to, such as "nf-instance ID". */
  note(message: Message, scope = ''): void {
    const { faults, byScope } = this;
    const reports = parseHeader(OCI, headerValue(message, OCI) ?? '');
    for (const { metric, validitySeconds, ...report } of reports.ok ? reports.value : []) {
      const [key, timestamp] = [report.scope.flat().join(' '), Date.parse(report.timestamp)];
      const stored = byScope.get(key)?.timestamp ?? -Infinity;
      if (faults.has('takes-older-oci') ? timestamp === stored : timestamp <= stored) continue;
      if (metric === 0 && faults.has('ignores-end-of-overload')) continue;
      const start = this.countsFromTimestamp ? timestamp : Date.now();
      const until = faults.has('oci-never-expires') ? Infinity : start + Number(validitySeconds) * 1000;
      const shed = metric % 100 > 0 && faults.has('throttles-the-reverse-share') ? 100 - metric : metric;
      byScope.set(key, { timestamp, metric: shed, debt: 0 }, until);
    }
    if (faults.has('high-load-throttles') && /Load-Metric: 9\d%/.test(headerValue(message, '3gpp-sbi-lci') ?? ''))
      byScope.set(scope, { timestamp: 0, metric: 100, debt: 0 }, Infinity);
  }

  /** `scopes` start with the finest. */
  of(scopes: string[]): Overload | undefined {
    return scopes.flatMap((scope) => this.byScope.get(scope) ?? [])[0];
  }
}

/** A request is shed once `debt` per cent of a request are owed. */
export function sheds(overload: Overload, debt = 100): boolean {
  overload.debt += overload.metric;
  if (overload.debt < debt) return false;
  overload.debt -= 100;
  return true;
}
