import { isDeepStrictEqual } from 'node:util';
import { jsonOf } from '../../sbi/body.js';
import { type JsonObject, parseJsonObject } from '../../sbi/json.js';
import { checkSchema } from '../../sbi/schemas/index.js';
import { tokenFormOf } from '../../sbi/token-form.js';
import { scopesOf } from '../../sbi/tokens.js';
import type { IssuedTokenMatch } from '../vectors/match-schema.js';
import { describeAnswer, inResponse, moot, type Observation, observe, quoted } from './observation.js';
import { type Answered, isAnswered, type StepView } from './step-view.js';
import { observeScopes } from './token-requests.js';

const sortedScopes = (scope: unknown): string[] => [...new Set(scopesOf(scope))].sort();
const decoded = (part = ''): JsonObject | undefined => parseJsonObject(Buffer.from(part, 'base64url'));

/** A token in an NRF's answer, with the request for it. */
export interface IssuedToken {
  content: JsonObject;
  parts: string[];
  claims: JsonObject;
  form: JsonObject;
  time: number;
}

export function issuedIn({ request, response, time }: Answered): IssuedToken | undefined {
  const content = jsonOf(response);
  if (response.status !== 200 || typeof content?.access_token !== 'string') return undefined;
  const parts = content.access_token.split('.');
  return { content, parts, claims: decoded(parts[1]) ?? {}, form: tokenFormOf(request), time };
}

/** `producer` has the NF type, then the ids. An audience is that type, or a list of ids (TS 29.510 6.3.5.4.1). */
export function problemsOfNames({ claims: { sub, aud, exp }, form, time }: IssuedToken, producer: unknown[]): string[] {
  const isAmong = (names: unknown[], name: unknown): boolean =>
    names.some((one) => one !== undefined && String(one).toLowerCase() === String(name).toLowerCase());
  const isForProducer = Array.isArray(aud)
    ? aud.some((id) => isAmong(producer.slice(1), id))
    : isAmong(producer.slice(0, 1), aud);
  return [
    ...(isAmong([form.nfInstanceId], sub) ? [] : [`sub is ${quoted(sub)}, not ${quoted(form.nfInstanceId)}`]),
    ...(isForProducer
      ? []
      : [`aud is ${quoted(aud)}, neither ${quoted(producer[0])} nor a list with one of ${quoted(producer.slice(1))}`]),
    ...(Number(exp) * 1000 > time ? [] : [`exp is ${quoted(exp)}, not after ${Math.floor(time / 1000)}`]),
  ];
}

export function problemsOfScope({ content, claims, form }: IssuedToken): string[] {
  if (isDeepStrictEqual(sortedScopes(content.scope ?? form.scope), sortedScopes(claims.scope))) return [];
  return [
    `the token has ${quoted(claims.scope)}, the response ${quoted(content.scope)}, the request ${quoted(form.scope)}`,
  ];
}

export function problemsOfForm({ content, parts: [header, claims, signature, ...rest] }: IssuedToken): string[] {
  const algorithm = decoded(header)?.alg;
  const isSigned = typeof algorithm === 'string' && algorithm !== 'none' && signature && rest.length === 0;
  // The token type is case-insensitive (RFC 6749 5.1).
  const type = /^bearer$/i.test(String(content.token_type)) ? 'Bearer' : content.token_type;
  return [
    ...checkSchema('AccessTokenRsp', { ...content, token_type: type }),
    ...(isSigned ? checkSchema('AccessTokenClaims', decoded(claims)) : ['The token is no signed JWS in compact form.']),
  ];
}

export function observeIssuedToken(
  { is = [], includes, excludes }: IssuedTokenMatch,
  { sent, intent }: StepView,
): Observation[] {
  if (!isAnswered(sent) || !intent.receiver) return [moot('the answer to a token request', 'the step got none')];
  const { nfType, nfInstanceId: producerId } = intent.receiver;
  const content = jsonOf(sent.response) ?? {};
  const look = (met: boolean, expected: string, observed: string): Observation =>
    observe(met, expected, observed, inResponse(sent));
  const token = issuedIn(sent);
  if (!token) {
    const observed = `the answer is ${describeAnswer(sent.response)}: ${quoted(sent.response.body.toString())}`;
    if (includes) return [look(false, `a token whose scope includes ${includes.join(' and ')}`, observed)];
    if (is.length === 0) return [look(true, `no token for ${excludes?.join(' or ')}`, observed)];
    // An OAuth 2.0 error shows that the endpoint is there, and that its policy shuts the lab out.
    const isRefusal =
      typeof content.error === 'string' || content.cause === 'MISSING_PARAMETER' || sent.response.status === 401;
    return [
      is.includes('issued') && !isRefusal
        ? look(false, 'a token', observed)
        : moot("a token for the lab's AMF", observed),
    ];
  }
  const judged = (problems: string[], expected: string): Observation =>
    look(problems.length === 0, expected, problems.join('; ') || 'it is so');
  const aspects = {
    issued: look(true, 'a token', 'the answer has one'),
    'well-formed': judged(
      problemsOfForm(token),
      'a valid AccessTokenRsp, whose token is a JWS of valid AccessTokenClaims',
    ),
    'as-asked': judged(
      problemsOfNames(token, [nfType, producerId]),
      `sub is ${token.form.nfInstanceId}, aud names the ${nfType} or ${producerId}, and exp lies ahead`,
    ),
    'as-announced': judged(
      problemsOfScope(token),
      "the token has the response's scope, or the requested one if the response gives none",
    ),
  };
  return [
    ...is.map((aspect) => aspects[aspect]),
    ...(includes || excludes
      ? [observeScopes({ includes, excludes }, token.claims.scope, "the token's scope", inResponse(sent))]
      : []),
  ];
}

export function observeTokenError(wanted: string[], sent: Answered): Observation {
  const content = jsonOf(sent.response);
  const met = wanted.includes(String(content?.error)) && checkSchema('AccessTokenErr', content).length === 0;
  const observed = `the body is ${quoted(sent.response.body.toString())}`;
  return observe(met, `an AccessTokenErr with ${wanted.join(' or ')}`, observed, inResponse(sent));
}
