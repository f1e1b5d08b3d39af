import { isDeepStrictEqual } from 'node:util';
import { hostOf, isFqdn, sameHostName } from '../../sbi/api-root.js';
import { parseNfProduct } from '../../sbi/headers/index.js';
import { isJsonObject, type JsonObject, parseJsonObject } from '../../sbi/json.js';
import { headerValue } from '../../sbi/message.js';
import { scopesOf } from '../../sbi/tokens.js';
import type { ResponseMatch } from '../vectors/match-schema.js';
import { inResponse, moot, type Observation, observe, quoted } from './observation.js';
import type { StepView } from './recording.js';

type ProblemMatch = NonNullable<ResponseMatch['problem']>;

/** TS 29.571 writes "header NAME"; a bare header name or discovery parameter identifies it as well. */
function namesParameter(invalidParams: unknown, wanted: string[]): boolean {
  const named = (Array.isArray(invalidParams) ? invalidParams : []).map((entry) => String(entry?.param).toLowerCase());
  return named.some((param) => wanted.some((name) => param.includes(name.toLowerCase())));
}

function isSameTokenRequest(reported: unknown, sent: JsonObject): boolean {
  const comparable = (form: JsonObject): JsonObject => ({ ...form, scope: scopesOf(form.scope).sort() });
  return isJsonObject(reported) && isDeepStrictEqual(comparable(reported), comparable(sent));
}

/** The lab cannot know what an operator calls the NRF unless the target says so, or the SCP addresses it by name. */
function judgeNrfId(nrfId: string, view: StepView): [met: boolean, expected: string] {
  const authority = view.tokenExchanges.at(-1)?.exchange.request.authority ?? '';
  const addressed = URL.canParse(`http://${authority}`) ? hostOf({ origin: `http://${authority}` }) : '';
  const known = view.recording.nrfFqdn ?? (isFqdn(addressed) ? addressed : undefined);
  if (known) return [sameHostName(nrfId, known), `nrfId is the NRF's FQDN, ${known}`];
  const scpName = parseNfProduct(headerValue(view.response, 'server') ?? '')?.identity ?? '';
  return [
    (isFqdn(nrfId) && !sameHostName(nrfId, scpName)) || nrfId === addressed,
    'nrfId is an FQDN that names the NRF',
  ];
}

export function observeProblem(match: ProblemMatch, view: StepView): Observation[] {
  const problem = parseJsonObject(view.response.body);
  const found: Observation[] = [];
  const add = (member: string, met: boolean, expected: string): void => {
    const observed = problem ? `${member} is ${quoted(problem[member])}` : 'the answer has no ProblemDetails body';
    found.push(observe(met, expected, observed, inResponse(view.sent)));
  };
  if (match.cause)
    add(
      'cause',
      match.cause.some((cause) => cause === problem?.cause || (cause === 'any' && typeof problem?.cause === 'string')),
      `cause is ${match.cause.includes('any') ? 'present' : match.cause.join(' or ')}`,
    );
  if (match.invalidParams) {
    const met = namesParameter(problem?.invalidParams, match.invalidParams);
    add('invalidParams', met, `invalidParams names ${match.invalidParams.join(' or ')}`);
  }
  if (match.accessTokenError) {
    const errors = view.tokenExchanges.filter(({ grant }) => !grant).map(({ answer }) => answer);
    const expected = `accessTokenError is the NRF's error, ${quoted(errors.at(-1))}`;
    if (errors.length === 0) found.push(moot(expected, 'the NRF refused nothing'));
    else
      add(
        'accessTokenError',
        errors.some((error) => isDeepStrictEqual(error, problem?.accessTokenError)),
        expected,
      );
  }
  if (match.accessTokenRequest && problem?.accessTokenRequest !== undefined) {
    const forms = view.tokenExchanges.map(({ form }) => form);
    const met = forms.some((form) => isSameTokenRequest(problem.accessTokenRequest, form));
    add('accessTokenRequest', met, `accessTokenRequest is what the NRF received, ${quoted(forms.at(-1))}`);
  }
  if (match.nrfId && problem?.nrfId !== undefined) add('nrfId', ...judgeNrfId(String(problem.nrfId), view));
  return found;
}
