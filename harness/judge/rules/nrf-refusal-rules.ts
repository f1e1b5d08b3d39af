import { jsonOf } from '../../../sbi/body.js';
import { objectsIn } from '../../../sbi/json.js';
import { bearerToken } from '../../../sbi/tokens.js';
import { observeChallenge } from '../challenge.js';
import { quoted } from '../observation.js';
import { onAnswer, unless } from './nf-messages.js';
import type { RuleGroup } from './rule.js';

/** The causes to which NOTE 1 of TS 29.500 table 5.2.7.2-1 applies. */
const ABOUT_A_PARAMETER =
  /^(INVALID_QUERY_PARAM|MISSING_PARAMETER|(MANDATORY|OPTIONAL)_(IE|QUERY_PARAM)_(MISSING|INCORRECT))$/;

export const NRF_REFUSAL_RULES: RuleGroup = {
  name: 'refusals',
  title: 'Every refusal says what was wrong: the parameter, or the token',
  ifUnseen: 'The NRF refused no parameter and no token.',
  rules: [
    {
      requirement: 'nrf-names-faulty-parameter',
      roles: ['nrf'],
      expected: 'every cause about a parameter comes with invalidParams',
      inspect: onAnswer(({ response }) => {
        const { cause, invalidParams } = (response.status >= 400 && jsonOf(response)) || {};
        if (!ABOUT_A_PARAMETER.test(String(cause))) return undefined;
        return unless(
          objectsIn(invalidParams).length > 0,
          `${cause} comes with invalidParams ${quoted(invalidParams)}`,
        );
      }),
    },
    {
      requirement: 'nrf-401-has-its-challenge',
      roles: ['nrf'],
      expected: 'every 401 has a Bearer challenge with the API URI as realm, and invalid_token only if a token came',
      inspect: onAnswer((exchange) => {
        const api = /\/nnrf-\w+\/v1(?=\/)/.exec(exchange.request.path)?.[0];
        if (exchange.response.status !== 401 || !api) return undefined;
        const error = bearerToken(exchange.request) ? 'invalid_token' : 'none';
        const miss = observeChallenge({ error, realm: 'api-uri' }, exchange, {
          operation: { method: '', api, scopes: [] },
        }).find(({ outcome }) => outcome === 'unmet');
        return miss ? [miss.observed] : [];
      }),
    },
  ],
};
