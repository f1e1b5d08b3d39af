import type { Response } from '../../../sbi/message.js';
import { WireError } from '../../../sbi/wire.js';
import { ExpiringCache } from '../expiring-cache.js';

/** Outlier detection: an endpoint that has failed gets nothing for a while. */
export class Shunning {
  private readonly shunned = new ExpiringCache<true>();

  constructor(private readonly ms = 0) {}

  async send(endpoint: string, send: () => Promise<Response>): Promise<Response> {
    if (this.shunned.get(endpoint)) throw new WireError('refused', 'the endpoint is shunned');
    const response = await send().catch((error) => {
      this.shunned.set(endpoint, true, Date.now() + this.ms);
      throw error;
    });
    if (response.status === 429 || response.status >= 500) this.shunned.set(endpoint, true, Date.now() + this.ms);
    return response;
  }
}
