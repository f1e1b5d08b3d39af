import { isForNrfServices, TOKEN_PATH } from '../../mocks/nrf/token-endpoint.js';
import { type JsonObject, parseJsonObject } from '../../sbi/json.js';
import { pathAndQuery } from '../../sbi/message.js';
import { tokenFormOf } from '../../sbi/token-form.js';
import { readClaims, type TokenClaims } from '../../sbi/tokens.js';
import { type Exchange, NRF } from '../lab/journal.js';

export interface Grant {
  token: string;
  claims: TokenClaims;
}

export interface TokenExchange {
  exchange: Exchange;
  form: JsonObject;
  answer: JsonObject;
  /** Undefined when the NRF refused. */
  grant?: Grant;
}

/** The token requests made for a consumer, with the NRF's answers. */
export function tokenExchangesIn(exchanges: Exchange[]): TokenExchange[] {
  return exchanges
    .filter(({ to, request }) => to === NRF && pathAndQuery(request).path === TOKEN_PATH)
    .map((exchange) => {
      const answer = parseJsonObject(exchange.response?.body ?? '') ?? {};
      const token = String(answer.access_token);
      const claims = readClaims(token);
      return {
        exchange,
        form: tokenFormOf(exchange.request),
        answer,
        grant: claims && { token, claims },
      };
    })
    .filter(({ form }) => !isForNrfServices(form));
}

export function grantsIn(exchanges: Exchange[]): Grant[] {
  return tokenExchangesIn(exchanges).flatMap(({ grant }) => grant ?? []);
}
