import { EventEmitter, once } from 'node:events';
import { setTimeout as sleep } from 'node:timers/promises';
import type { ApiRoot } from '../../sbi/api-root.js';
import type { Request } from '../../sbi/message.js';
import type { Answer } from '../vectors/message-schema.js';
import { answerOf, type Step } from '../vectors/schema.js';
import { type Exchange, type Journal, SYSTEM } from './journal.js';
import type { Lab } from './lab.js';
import type { Intent, PlayedStep } from './recording.js';

/** An NF that needs no time to settle has sent everything when its trigger returns. */
const PATIENCE_WHEN_SETTLED_MS = 150;
/** A request that is only late must not count as throttled. */
const LEAST_COUNTING_MS = 250;

/** How the step has its peer answer this request, which may be a later attempt than the script is for. */
export function scriptAt<OwnAnswer extends Answer>(
  { step, exchanges }: { step: Step<OwnAnswer>; exchanges: Exchange[] },
  exchange: Pick<Exchange, 'to' | 'request'>,
  usualAttempts = Infinity,
): Partial<OwnAnswer> {
  const script = answerOf(step, exchange.to);
  const earlier = exchanges.filter((one) => one !== exchange && one.from === SYSTEM && one.label);
  return earlier.length < (script.attempts ?? usualAttempts) ? script : {};
}

/** A step while it is played. Number 0 is what comes before and after the steps. */
export class StepRun<OwnStep extends Step = Step> implements PlayedStep {
  readonly exchanges: Exchange[] = [];
  intent: Intent = {};
  sent: Exchange | undefined;
  problem: string | undefined;
  profile: PlayedStep['profile'];
  /** What tells its traffic from that of the steps that it overlaps, the strongest first. */
  markers: string[] = [];
  hasEnded = false;
  private latest: Exchange | undefined;
  private readonly events = new EventEmitter().setMaxListeners(0);

  constructor(
    readonly number: number,
    readonly step: OwnStep,
    readonly journal: Journal,
    private readonly lab: Lab,
    /** Aborted when the run is interrupted. Cleaning up has none, since it must go on. */
    readonly signal?: AbortSignal,
  ) {}

  /** Sends a request to the system. The step's first is the one that "response" is about. */
  send(from: string, { origin }: Pick<ApiRoot, 'origin'>, request: Request, control?: true): Promise<Exchange> {
    const exchange = Object.assign(this.journal.begin(from, SYSTEM, request), { step: this.number, control });
    this.exchanges.push(exchange);
    this.sent ??= exchange;
    this.latest = exchange;
    return this.journal.end(exchange, () => this.lab.transmit(origin, request, this.step));
  }

  /** Takes a request from the system as this step's. */
  adopt(exchange: Exchange, isSure: boolean): void {
    Object.assign(exchange, {
      step: this.number,
      control: this.latest?.control,
      cause: isSure ? this.latest : undefined,
    });
    this.exchanges.push(exchange);
  }

  /** Call when a peer has answered. */
  wake(): void {
    this.events.emit('answered');
  }

  end(): void {
    this.hasEnded = true;
    this.events.emit('ended');
  }

  async ending(): Promise<void> {
    if (!this.hasEnded) await new Promise((ended) => this.events.once('ended', ended));
  }

  /** Whether its trigger must bring a request. If not, the step's checks judge a silence. */
  get needsRequest(): boolean {
    return (this.step.awaits ?? Infinity) > 1;
  }

  /** After a trigger: gives the NF time to send what the step awaits, and to take in the answers. */
  async settle(givenMs: number): Promise<void> {
    const { awaits = 0 } = this.step;
    const count = (): number =>
      this.exchanges.filter((one) => one.from === SYSTEM && one.label && one.answeredAt).length;
    // A target may be wrong to say that the NF needs no time, and a request that is only late must not count as missing.
    const settleMs = givenMs || (this.journal.hasSeenLateRequest ? LEAST_COUNTING_MS : 0);
    if (count() < awaits)
      await this.until(() => count() >= awaits, settleMs > 0 ? undefined : PATIENCE_WHEN_SETTLED_MS);
    if (settleMs > 0) await sleep(this.step.awaits === 0 ? Math.max(settleMs, LEAST_COUNTING_MS) : settleMs);
  }

  /** Waits, up to the target's limit, for what the system sends the peers. */
  async until(hasCome: () => boolean, limitMs = this.lab.target.answerMs): Promise<boolean> {
    if (hasCome()) return true;
    const limit = new AbortController();
    const timer = setTimeout(() => limit.abort(), limitMs);
    const signal = AbortSignal.any([limit.signal, ...(this.signal ? [this.signal] : [])]);
    while (!hasCome() && !signal.aborted) await once(this.events, 'answered', { signal }).catch(() => undefined);
    clearTimeout(timer);
    this.journal.hasSeenLateRequest ||= hasCome();
    return hasCome();
  }
}
