import { parseJsonObject } from '../../sbi/json.js';
import { bearerToken, readClaims } from '../../sbi/tokens.js';
import { leaves } from '../vectors/mistakes.js';
import type { Step, Vector } from '../vectors/schema.js';
import { type Exchange, reductionsAskedIn, SYSTEM } from './journal.js';

/** Lets a cache whose clock counts whole seconds see the expiry. */
const MARGIN_MS = 1100;
/** What lasts longer is not meant to be waited for. */
const LONGEST_SECONDS = 300;

/** The token that the lab gave the system in this exchange, as the NRF or as its SCP. */
export function tokenGivenIn({ from, response }: Exchange): string | undefined {
  if (from !== SYSTEM || !response) return undefined;
  const granted = parseJsonObject(response.body)?.access_token;
  return typeof granted === 'string' ? granted : bearerToken(response, '3gpp-sbi-access-token');
}

const presentedIn = ({ to, request }: Exchange): string | undefined =>
  to === SYSTEM ? bearerToken(request) : undefined;

const EXPIRIES: Record<NonNullable<Step['after']>, (exchange: Exchange) => number> = {
  'token-expiry': (exchange) => Number(readClaims(tokenGivenIn(exchange) ?? presentedIn(exchange) ?? '')?.exp) * 1000,
  'discovery-expiry': ({ time, response }) =>
    time + Number(parseJsonObject(response?.body ?? '')?.validityPeriod) * 1000,
  'overload-expiry': (exchange) =>
    exchange.time +
    Math.max(...reductionsAskedIn(exchange).map(({ validitySeconds }) => Number(validitySeconds))) * 1000,
};

/** When all that is short-lived has expired. Undefined when the lab gave out only what lasts too long. */
export function momentOf(kind: keyof typeof EXPIRIES, exchanges: Exchange[]): number | undefined {
  const all = exchanges.map(EXPIRIES[kind]).filter(Number.isFinite);
  const near = all.filter((moment) => moment <= Date.now() + (LONGEST_SECONDS + 1) * 1000);
  return all.length > 0 && near.length === 0 ? undefined : Math.max(0, ...near) + MARGIN_MS;
}

/** About how long a vector waits for something to expire. */
export function waitingSeconds({ given, steps }: Vector): number {
  // A role's own waits, such as an NRF's step has.
  const own = steps.flatMap((step) => Object.entries(step).filter(([name]) => name.endsWith('Seconds')));
  if (own.length > 0) return Math.max(...own.map(([, seconds]) => Number(seconds)));
  if (!steps.some(({ after, until }) => after ?? until)) return 0;
  const lifetimes = [...leaves([given, steps.map(({ nrf, answer }) => [nrf, answer])])]
    .filter(([path]) => /^(lifetimeSeconds|validitySeconds|seconds)$/.test(String(path.at(-1))))
    .map(([, seconds]) => Number(seconds));
  return Math.max(1, ...lifetimes.filter((seconds) => seconds <= LONGEST_SECONDS));
}
