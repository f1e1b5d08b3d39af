import type { CustomHeaderName } from '../catalogue.js';
import { textOf } from '../definitions/definition.js';
import { alternatives, type Field } from '../syntax/match.js';
import { excerpt } from '../text.js';
import { type Finding, finding } from './finding.js';
import { jsonObject } from './json-object.js';

type Check = (fields: Field[], value: string) => string[];

const BOOLEAN = ['true', 'false'];

function flags(allowed: Record<string, string[]>): Check {
  const byName = new Map(Object.entries(allowed));
  return (fields) =>
    fields.flatMap(({ name, value }) => {
      const values = byName.get(name);
      const isAllowed = !values || values.includes(value.toLowerCase());
      return isAllowed ? [] : [`${name} is ${excerpt(value)}, but can only be ${alternatives(values)}`];
    });
}

const nrfAddresses: Check = (fields) =>
  fields.flatMap(({ name, value }) => {
    const isUri = value.includes(':');
    if (name === 'oauth2-requested-services') return isUri ? [`${name} takes service names, not a URI`] : [];
    return /^nnrf-(disc|nfm|oauth2)$/.test(name) && !isUri ? [`${name} takes a URI in quotes`] : [];
  });

// The grammar file borrows the loose time of RFC 5322, but the clause asks for that of RFC 9110.
const HTTP_TIME = /^[A-Z][a-z]{2}, (0[1-9]|[12]\d|3[01]) \w+ \d+ ([01]\d|2[0-3]):[0-5]\d:([0-5]\d|60)\./;

const senderTime: Check = (_, value) =>
  HTTP_TIME.test(value.trim())
    ? []
    : ['this is not an HTTP date with milliseconds (Mon, 21 Dec 2026 06:30:00.000 GMT)'];

const clientAssertion: Check = (fields) => {
  const [header, claims] = textOf(fields, 'assertion')
    .split('.', 2)
    .map((part) => jsonObject(Buffer.from(part, 'base64url').toString()));
  if (!header || !claims) return ["the assertion's header and claims are not both JSON objects"];
  const present = {
    'an x5u or x5c header': 'x5u' in header || 'x5c' in header,
    'a sub claim that is a string': typeof claims.sub === 'string',
    'an iat claim that is an integer': Number.isInteger(claims.iat),
    'an exp claim that is an integer': Number.isInteger(claims.exp),
    'an aud claim that is a list of NF types': Array.isArray(claims.aud) && claims.aud.length > 0,
  };
  return Object.entries(present).flatMap(([part, isPresent]) => (isPresent ? [] : [`the assertion lacks ${part}`]));
};

const CHECKS: Partial<Record<CustomHeaderName, Check>> = {
  '3gpp-sbi-request-info': flags({ retrans: ['true'], redirect: BOOLEAN }),
  '3gpp-sbi-response-info': flags({
    'request-retransmitted': BOOLEAN,
    'context-transferred': BOOLEAN,
    'no-retry': BOOLEAN,
  }),
  '3gpp-sbi-nrf-uri': nrfAddresses,
  '3gpp-sbi-sender-timestamp': senderTime,
  '3gpp-sbi-client-credentials': clientAssertion,
  '3gpp-sbi-source-nf-client-credentials': clientAssertion,
};

export function checkValues(header: CustomHeaderName, fields: Field[], value: string, clause: string): Finding[] {
  return (CHECKS[header]?.(fields, value) ?? []).map((problem) => finding('parameter-value', problem, clause));
}
