import { EventEmitter, once } from 'node:events';

/** Lets a step wait, with a deadline, for what the system sends the mocks. */
export class Arrivals {
  private readonly events = new EventEmitter();

  /** Call from a mock's handler. Waiters wake after the answer has been recorded. */
  note(): void {
    setImmediate(() => this.events.emit('arrival'));
  }

  async until(hasCome: () => boolean, limitMs: number, interruption?: AbortSignal): Promise<boolean> {
    const limit = new AbortController();
    const timer = setTimeout(() => limit.abort(), limitMs);
    const signal = AbortSignal.any([limit.signal, ...(interruption ? [interruption] : [])]);
    while (!hasCome() && !signal.aborted) await once(this.events, 'arrival', { signal }).catch(() => undefined);
    clearTimeout(timer);
    return hasCome();
  }
}
