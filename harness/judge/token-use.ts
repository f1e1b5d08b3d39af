import { parseDiscoveryHeader } from '../../sbi/discovery.js';
import { isJsonObject } from '../../sbi/json.js';
import { headerValue, type Request } from '../../sbi/message.js';
import type { Snssai } from '../../sbi/profile.js';
import { bearerToken } from '../../sbi/tokens.js';
import type { Exchange } from '../lab/journal.js';
import { tokenExchangesIn } from './grants.js';
import type { TokenUse } from './token-fit.js';

function factorList(request: Request, name: string): unknown[] | undefined {
  const text = headerValue(request, `3gpp-sbi-discovery-${name}`);
  const value = text === undefined ? undefined : parseDiscoveryHeader(name, text);
  return Array.isArray(value) ? value : undefined;
}

/** The slices that a request to an SCP is about. */
export function slicesOf(request: Request): Pick<TokenUse, 'snssais' | 'nsis'> {
  const isSnssai = (one: unknown): one is Snssai => isJsonObject(one) && typeof (one.sd ?? '') === 'string';
  return {
    snssais: factorList(request, 'snssais')?.filter(isSnssai),
    nsis: factorList(request, 'nsi-list')?.map(String),
  };
}

export const isChallenged = ({ request, response }: Exchange): boolean =>
  Boolean(bearerToken(request) && response && headerValue(response, 'www-authenticate'));

/**
 * An SCP need not know which scopes a producer demands. It may try a token that it has, and turn to another or to the NRF
 * once that is challenged (TS 29.500 6.10.11.2.3). `others` is the rest of the traffic.
 */
export function wasReplaced(tried: Exchange, others: Exchange[]): boolean {
  const sameCause = others.filter(({ cause }) => !cause || !tried.cause || cause === tried.cause);
  const later = sameCause.filter(({ step, sentAt }) => step === tried.step && sentAt > (tried.answeredAt ?? Infinity));
  const isOtherToken = ({ to, request }: Exchange): boolean =>
    to === tried.to && ![undefined, bearerToken(tried.request)].includes(bearerToken(request));
  return isChallenged(tried) && (later.some(isOtherToken) || tokenExchangesIn(later).length > 0);
}
