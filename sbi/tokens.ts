import { isJsonObject, parseJsonObject } from './json.js';
import { headerValue, type Message } from './message.js';
import type { Plmn, Snssai } from './profile.js';

/** TS 29.510's AccessTokenClaims. */
export interface TokenClaims {
  iss: string;
  sub: string;
  aud: string | string[];
  scope: string;
  exp: number;
  consumerPlmnId?: Plmn;
  producerPlmnId?: Plmn;
  producerSnssaiList?: Snssai[];
  producerNsiList?: string[];
  producerNfSetId?: string;
  producerNfServiceSetId?: string;
}

export interface Audience {
  nfType: string;
  nfInstanceId: string;
  nfSetId?: string;
}

export function scopesOf(scope: unknown): string[] {
  return typeof scope === 'string' ? scope.split(' ').filter(Boolean) : [];
}

export function bearerToken(message: Pick<Message, 'headers'>, header = 'authorization'): string | undefined {
  return /^\s*bearer +(\S+)\s*$/i.exec(headerValue(message, header) ?? '')?.[1];
}

function isClaims(value: unknown): value is TokenClaims {
  return isJsonObject(value) && typeof value.scope === 'string' && typeof value.exp === 'number' && 'aud' in value;
}

/** Reads a token's claims without verifying its signature. */
export function readClaims(token: string): TokenClaims | undefined {
  if (token === '') return undefined;
  const claims = parseJsonObject(Buffer.from(token.split('.')[1] ?? '', 'base64url'));
  return isClaims(claims) ? claims : undefined;
}

export function isForAudience(claims: TokenClaims, producer: Audience): boolean {
  const named = Array.isArray(claims.aud) ? claims.aud.includes(producer.nfInstanceId) : claims.aud === producer.nfType;
  return named && (claims.producerNfSetId === undefined || claims.producerNfSetId === producer.nfSetId);
}

export function isExpired(claims: TokenClaims, nowMs: number): boolean {
  return claims.exp * 1000 <= nowMs;
}

export function missingScopes(granted: string[], needed: string[]): string[] {
  return needed.filter((scope) => !granted.includes(scope));
}
