import { EventEmitter, once } from 'node:events';
import type { ApiRoot } from '../../sbi/api-root.js';
import type { Request } from '../../sbi/message.js';
import type { Step } from '../vectors/schema.js';
import { type Exchange, type Journal, SYSTEM } from './journal.js';
import type { Lab } from './lab.js';
import type { Intent, PlayedStep } from './recording.js';

/** A step while it is played. Number 0 is what comes before and after the steps. */
export class StepRun<OwnStep extends Step = Step> implements PlayedStep {
  readonly exchanges: Exchange[] = [];
  intent: Intent = {};
  sent: Exchange | undefined;
  problem: string | undefined;
  /** What tells its traffic from that of the steps that it overlaps, the strongest first. */
  markers: string[] = [];
  hasEnded = false;
  private latest: Exchange | undefined;
  private readonly events = new EventEmitter();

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
    const { connection = 1 } = this.step;
    return this.journal.end(exchange, () =>
      this.lab.transmit(origin, request, connection > 1 ? String(connection) : undefined),
    );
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

  /** Waits, up to the target's limit, for what the system sends the peers. */
  async until(hasCome: () => boolean): Promise<boolean> {
    const limit = new AbortController();
    const timer = setTimeout(() => limit.abort(), this.lab.target.answerMs);
    const signal = AbortSignal.any([limit.signal, ...(this.signal ? [this.signal] : [])]);
    while (!hasCome() && !signal.aborted) await once(this.events, 'answered', { signal }).catch(() => undefined);
    clearTimeout(timer);
    return hasCome();
  }
}
