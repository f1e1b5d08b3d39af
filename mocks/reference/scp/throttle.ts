import { OCI, parseHeader } from '../../../sbi/headers/index.js';
import { headerValue, type Response } from '../../../sbi/message.js';
import { ExpiringCache } from '../expiring-cache.js';
import { type Call, Rejection } from './call.js';
import type { Target } from './directory.js';
import { NEXT_HOP_FQDN, nextHopFor } from './next-hop.js';
import type { ScpSetup } from './setup.js';

interface Overload {
  timestamp: number;
  metric: number;
  /** In per cent of a request: what is still to be shed. */
  debt: number;
}

const DEFAULT_PRIORITY = 24;
/** A request of high priority is shed only when the others have not sufficed for so long. */
const DEBT_FOR_HIGH_PRIORITY = 300;

/** The loss algorithm of TS 29.500 6.4.3.5, with a tally in place of chance. */
export class Throttle {
  private readonly overloads = new ExpiringCache<Overload>();

  constructor(private readonly setup: ScpSetup) {}

  note(answer: Response, target: Target): void {
    const { style, faults } = this.setup;
    if (!style.controlsTraffic || faults.has('no-overload-control')) return;
    const reports = parseHeader(OCI, headerValue(answer, OCI) ?? '');
    for (const { scope, metric, validitySeconds, ...report } of reports.ok ? reports.value : []) {
      const [key, timestamp] = [scope.flat().join(' '), Date.parse(report.timestamp)];
      const stored = this.overloads.get(key)?.timestamp ?? -Infinity;
      if (faults.has('takes-older-oci') ? timestamp === stored : timestamp <= stored) continue;
      if (metric === 0 && faults.has('ignores-end-of-overload')) continue;
      const until = faults.has('oci-never-expires') ? Infinity : Date.now() + Number(validitySeconds) * 1000;
      const shed = metric > 0 && faults.has('throttles-the-reverse-share') ? 100 - metric : metric;
      this.overloads.set(key, { timestamp, metric: shed, debt: 0 }, until);
    }
    if (faults.has('high-load-throttles') && /Load-Metric: 9\d%/.test(headerValue(answer, '3gpp-sbi-lci') ?? ''))
      this.overloads.set(this.scopesOf(target)[0] ?? '', { timestamp: 0, metric: 100, debt: 0 }, Infinity);
  }

  /** The targets that the call may go to. Throws a Rejection when it is shed. */
  admitted(call: Call, targets: Target[]): Target[] {
    const { faults } = this.setup;
    const overloadOf = (target: Target): Overload | undefined =>
      this.scopesOf(target).flatMap((scope) => this.overloads.get(scope) ?? [])[0];
    const overloads = targets.map(overloadOf);
    const shedding = [...new Set(overloads)].filter((one) => one && this.sheds(one, call));
    const isShed = (index: number): boolean =>
      shedding.includes(overloads[index]) && !(index > 0 && faults.has('diverts-within-the-scope'));
    const left = targets.filter((_, index) => !isShed(index));
    if (left.length === 0) throw new Rejection(503, { cause: 'NF_CONGESTION' });
    return left;
  }

  private sheds(overload: Overload, { request }: Call): boolean {
    const priority = Number(headerValue(request, '3gpp-sbi-message-priority') ?? DEFAULT_PRIORITY);
    const isSpared = priority < DEFAULT_PRIORITY && !this.setup.faults.has('throttles-without-priority');
    overload.debt += overload.metric;
    if (overload.debt < (isSpared ? DEBT_FOR_HIGH_PRIORITY : 100)) return false;
    overload.debt -= 100;
    return true;
  }

  /** The finest first. */
  private scopesOf(target: Target): string[] {
    const { faults } = this.setup;
    const hop = faults.has('next-hop-is-not-throttled') ? [] : [`scp-fqdn ${NEXT_HOP_FQDN}`];
    const via = nextHopFor(target, this.setup);
    if (via) return via === this.setup.nextHop ? hop : [];
    const { profile } = target;
    const nf = profile && !faults.has('leaves-throttling-to-consumers');
    return [
      ...(nf ? [`nf-instance ${profile.nfInstanceId}`, `nf-set ${profile.nfSetIdList?.[0]}`] : []),
      ...(faults.has('next-hop-overload-throttles-all') ? hop : []),
    ];
  }
}
