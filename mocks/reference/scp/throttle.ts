import { headerValue, type Response } from '../../../sbi/message.js';
import { type Overload, Overloads, sheds } from '../overloads.js';
import { type Call, Rejection } from './call.js';
import type { Target } from './directory.js';
import { NEXT_HOP_FQDN, nextHopFor } from './next-hop.js';
import type { ScpSetup } from './setup.js';

const DEFAULT_PRIORITY = 24;
/** A request of high priority is shed only when the others have not sufficed for so long. */
const DEBT_FOR_HIGH_PRIORITY = 300;

/** The reference SCP's overload control (TS 29.500 6.4.3). */
export class Throttle {
  private readonly overloads: Overloads;

  constructor(private readonly setup: ScpSetup) {
    this.overloads = new Overloads(setup.faults, setup.faults.has('oci-validity-runs-from-timestamp'));
  }

  note(answer: Response, target: Target): void {
    const { style, faults } = this.setup;
    if (style.controlsTraffic && !faults.has('no-overload-control'))
      this.overloads.note(answer, this.scopesOf(target)[0]);
  }

  /** The targets that the call may go to. Throws a Rejection when it is shed. */
  admitted(call: Call, targets: Target[]): Target[] {
    const { faults } = this.setup;
    const overloads = targets.map((target) => this.overloads.of(this.scopesOf(target)));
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
    return sheds(overload, isSpared ? DEBT_FOR_HIGH_PRIORITY : undefined);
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
