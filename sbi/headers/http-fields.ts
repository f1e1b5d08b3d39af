import { AFTER_SCHEME, AUTH_PARAMETER, OPAQUE_FIELD, OPAQUE_TOKEN } from './definitions/authorization.js';
import { textOf } from './definitions/definition.js';
import { BLANKS, digits, element, SPACE, TOKEN } from './syntax/common.js';
import { type Parsed, parse } from './syntax/match.js';
import { COMMENT, field, oneOf, optional, type Pattern, run, separated } from './syntax/pattern.js';

// A recipient ignores the empty members of a list (RFC 9110, 5.6.1.2).
const LIST_GAP: Pattern = [BLANKS, ',', run(/[ \t,]/, 0)];
const LIST_EDGE: Pattern = run(/[ \t,]/, 0);
const listOf = (...member: Pattern[]): Pattern => [LIST_EDGE, separated(element(member), LIST_GAP), LIST_EDGE];

export interface Challenge {
  scheme: string;
  parameters: Record<string, string>;
}

const CHALLENGES: Pattern = listOf(
  field('scheme', TOKEN),
  optional(AFTER_SCHEME, oneOf(separated(AUTH_PARAMETER, LIST_GAP), OPAQUE_TOKEN)),
);

/** Reads WWW-Authenticate. Schemes and parameter names come out in lower case, values without their quotes. */
export function parseChallenges(value: string): Parsed<Challenge[]> {
  return parse(CHALLENGES, value, (elements) =>
    elements.map((fields) => {
      const parameters = fields.slice(1).filter(({ name }) => name !== OPAQUE_FIELD);
      return {
        scheme: textOf(fields, 'scheme').toLowerCase(),
        parameters: Object.fromEntries(parameters.map(({ name, value }) => [name.toLowerCase(), unquote(value)])),
      };
    }),
  );
}

export function writeChallenge(scheme: string, parameters: Record<string, string>): string {
  const written = Object.entries(parameters).map(([name, value]) => `${name}="${value.replace(/["\\]/g, '\\$&')}"`);
  return written.length > 0 ? `${scheme} ${written.join(', ')}` : scheme;
}

function unquote(value: string): string {
  return value.startsWith('"') ? value.slice(1, -1).replace(/\\(.)/gs, '$1') : value;
}

export interface ViaHop {
  /** As sent: "2.0" or "HTTP/2.0". */
  protocol: string;
  receivedBy: string;
}

// RFC 7230 allowed an IPv6 host where RFC 9110 has only a token, and proxies still send one.
const RECEIVER: Pattern = [oneOf(TOKEN, ['[', run(/[\da-f:.]/i), ']']), optional(':', digits(0, Infinity))];
const VIA: Pattern = listOf(
  field('protocol', optional(TOKEN, '/'), TOKEN),
  SPACE,
  field('received-by', RECEIVER),
  optional(SPACE, COMMENT),
);

export function parseVia(value: string): Parsed<ViaHop[]> {
  return parse(VIA, value, (hops) =>
    hops.map((fields) => ({ protocol: textOf(fields, 'protocol'), receivedBy: textOf(fields, 'received-by') })),
  );
}

export interface NfProduct {
  nfType: string;
  identity: string;
}

/**
 * Splits a Server or User-Agent value such as `SCP-scp1.example.com` at its first hyphen (5.2.2.2).
 * The identity ends at the first space, and may be empty. Whether the type is a real NF type is the caller's question.
 */
export function parseNfProduct(value: string): NfProduct | undefined {
  const [, nfType, identity = ''] = /^(\w+)-(\S*)/.exec(value.trim()) ?? [];
  return nfType ? { nfType: nfType.toUpperCase(), identity } : undefined;
}
