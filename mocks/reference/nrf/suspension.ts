import { jsonOf } from '../../../sbi/body.js';
import { isSuccess, pathAndQuery, type Request, type Response } from '../../../sbi/message.js';
import type { Nrf } from '../../nrf/nrf.js';
import { inner, isRegistration, isUpdate, withJson } from './kit.js';

/** How many heartbeat intervals an NF may stay silent. */
const GRACE = 1.5;

/** Suspends the NFs that fall silent (TS 29.510 5.2.2.3.2). */
export class Suspension {
  private readonly timers = new Map<string, NodeJS.Timeout>();

  constructor(private readonly registry: Nrf) {}

  see(request: Request, response: Response): void {
    if (!isSuccess(response.status)) return;
    const path = pathAndQuery(request).path.toLowerCase();
    if (isUpdate(request)) this.timers.get(path)?.refresh();
    if (!isRegistration(request) && request.method !== 'DELETE') return;
    clearTimeout(this.timers.get(path));
    this.timers.delete(path);
    const seconds = Number(jsonOf(response)?.heartBeatTimer);
    const patch = withJson(inner('PATCH', path), [{ op: 'replace', path: '/nfStatus', value: 'SUSPENDED' }]);
    if (seconds > 0)
      this.timers.set(path, setTimeout(() => this.registry.answer(patch), GRACE * seconds * 1000).unref());
  }

  stop(): void {
    for (const timer of this.timers.values()) clearTimeout(timer);
  }
}
