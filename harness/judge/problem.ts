import { isDeepStrictEqual } from 'node:util';
import { hostOf, isFqdn, sameHostName } from '../../sbi/api-root.js';
import { jsonOf } from '../../sbi/body.js';
import { parseNfProduct } from '../../sbi/headers/index.js';
import { isJsonObject, type JsonObject } from '../../sbi/json.js';
import { headerValue } from '../../sbi/message.js';
import { scopesOf } from '../../sbi/tokens.js';
import type { ResponseMatch } from '../vectors/match-schema.js';
import { inResponse, moot, type Observation, observe, quoted } from './observation.js';
import type { Answered, StepView } from './step-view.js';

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
function judgeNrfId(nrfId: string, { response }: Answered, view: StepView): [met: boolean, expected: string] {
  const authority = view.tokenExchanges.at(-1)?.exchange.request.authority ?? '';
  const addressed = URL.canParse(`http://${authority}`) ? hostOf({ origin: `http://${authority}` }) : '';
  const known = view.recording.surroundings.nrfFqdn ?? (isFqdn(addressed) ? addressed : undefined);
  if (known) return [sameHostName(nrfId, known), `nrfId is the NRF's FQDN, ${known}`];
  const scpName = parseNfProduct(headerValue(response, 'server') ?? '')?.identity ?? '';
  return [
    (isFqdn(nrfId) && !sameHostName(nrfId, scpName)) || nrfId === addressed,
    'nrfId is an FQDN that names the NRF',
  ];
}

export function observeProblem(match: ProblemMatch, sent: Answered, view: StepView): Observation[] {
  const content = jsonOf(sent.response);
  // An API's own error type, such as SmContextCreateError, wraps its ProblemDetails in "error".
  const problem = view.recording.surroundings.role !== 'scp' && isJsonObject(content?.error) ? content.error : content;
  const found: Observation[] = [];
  const add = (member: string, met: boolean, expected: string): void => {
    const observed = problem
      ? `${member} is ${quoted(problem[member])}`
      : `the answer has no ProblemDetails: its body is ${quoted(sent.response.body.toString())}`;
    found.push(observe(met, expected, observed, inResponse(sent)));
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
  if (match.nrfId && problem?.nrfId !== undefined) add('nrfId', ...judgeNrfId(String(problem.nrfId), sent, view));
  return found;
}
