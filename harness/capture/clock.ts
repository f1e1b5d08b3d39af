import { jsonOf } from '../../sbi/body.js';
import { headerValue } from '../../sbi/message.js';
import { readClaims } from '../../sbi/tokens.js';
import type { Leg } from './leg.js';

/** Date and exp count whole seconds. */
const TOLERANCE_MS = 2000;

/** Whether the capture's times are those of the NRF, without which no token can be called expired. */
export class Clock {
  isRight = false;

  learn({ shape, response }: Leg): void {
    if (!response || !shape.isForNrf) return;
    const agrees = (time: number): boolean => Math.abs(time - response.time) <= TOLERANCE_MS;
    const date = Date.parse(headerValue(response.message, 'date') ?? '');
    const grant = shape.path.endsWith('/token') ? jsonOf(response.message) : undefined;
    const issued = Number(readClaims(String(grant?.access_token))?.exp) - Number(grant?.expires_in);
    if (!Number.isNaN(date)) this.isRight = agrees(date);
    else if (!Number.isNaN(issued)) this.isRight = agrees(issued * 1000);
  }
}
