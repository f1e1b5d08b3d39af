import type { KeyObject } from 'node:crypto';
import { Fragments } from './fragments.js';
import { type DecodedToken, decodedIfSigned } from './lab-tokens.js';

export const MASKED_TOKEN = '[masked token]';

/** Also as JSON and forms escape it, and without its last line when the text was cut. */
const PRIVATE_KEY =
  /-----BEGIN[\w +%]{1,40}PRIVATE(?: |\+|%20)KEY-----(?:(?!-----)[\w\s+/=%\\:,-])*(?:-----END[\w +%]{1,60}-----)?/g;
const JWT = /(eyJ[\w-]+(?:\.[\w-]+){0,4})/;
const BEARER = /(bearer(?: +|\+|%20))([\w.~+/%-]+=*)(["\\\w]?)/gi;
const TOKEN_FIELD =
  /((?:access_token|refresh_token|client_assertion|client_secret)(?:\\?"\s*:\s*\\?"|=))((?:[^\s"&\\…]|\\[^"])+)/gi;
/** Every match of the four patterns above has one of these. Most texts have none. */
const CREDENTIAL_HINT = /-----BEGIN|eyJ|bearer|_token|client_/i;
const SHORTEST_REMEMBERED = 8;
const MAX_REMEMBERED_PIECES = 200_000;
const MAX_REMEMBERED_TOKENS = 2000;

/** The forms in which a secret can cross the wire, or be quoted. */
function spellings(secret: string): string[] {
  const bytes = Buffer.from(secret);
  return [
    secret,
    JSON.stringify(secret).slice(1, -1),
    encodeURIComponent(bytes.toString()),
    new URLSearchParams({ '': secret }).toString().slice(1),
    bytes.toString('latin1'),
    bytes.toString('base64').replace(/=+$/, ''),
  ];
}

/** Takes private keys, the user's secrets and every token but the lab's own out of text. */
export class Masker {
  private readonly secrets = new Fragments();
  private readonly labKeys: KeyObject[] = [];
  private readonly usersKeys: KeyObject[] = [];
  private readonly labTokens = new Map<string, DecodedToken>();
  private readonly foreignTokens = new Set<string>();
  private foreignPieces = new Fragments();

  constructor(secrets: readonly string[] = []) {
    for (const spelling of secrets.flatMap(spellings)) this.secrets.add(spelling);
  }

  /** A token that the user's key signed stays valid after the run, so only its decoded content is shown. */
  trust({ publicKey, isUsersKey }: { publicKey: KeyObject; isUsersKey?: boolean }): void {
    (isUsersKey ? this.usersKeys : this.labKeys).push(publicKey);
  }

  /** Bounds the memory. Called between cases, since each case shows its own tokens anew. */
  forgetIfFull(): void {
    if (this.labTokens.size > MAX_REMEMBERED_TOKENS) this.labTokens.clear();
    if (this.foreignPieces.size < MAX_REMEMBERED_PIECES) return;
    this.foreignPieces = new Fragments();
    this.foreignTokens.clear();
  }

  /** Notes a value that stood where a credential goes, so that it is masked wherever it is quoted. */
  noteCredential(value: string): void {
    if (this.foreignTokens.has(value) || this.holdsOnlyLabTokens(value)) return;
    this.foreignTokens.add(value);
    if (value.length >= SHORTEST_REMEMBERED) this.foreignPieces.add(value);
  }

  /** Notes the tokens in a text, and returns the content of those that the lab signed. */
  study(text: string): DecodedToken[] {
    if (!CREDENTIAL_HINT.test(text)) return [];
    const own = text.split(JWT).flatMap((part, index) => {
      if (index % 2 === 0 || !part.includes('.')) return [];
      this.noteCredential(part);
      return this.labToken(part) ?? decodedIfSigned(part, this.usersKeys) ?? [];
    });
    for (const [, , value = ''] of text.matchAll(TOKEN_FIELD)) this.noteCredential(value);
    return own;
  }

  /** Whether a value is safe to show although it stands where a credential goes. */
  holdsOnlyLabTokens(value: string): boolean {
    const isOwn = (token: string): boolean => this.labToken(token) !== undefined || this.startsLabToken(token);
    return value.split(/[\s,"]+|\bbearer\b/i).every((word) => word === '' || isOwn(word.replace(/\.$/, '')));
  }

  /** `cut` says that the text ends early, perhaps inside a secret. */
  mask(text: string, cut = false): string {
    if (this.secrets.size === 0 && !CREDENTIAL_HINT.test(text)) return this.foreignPieces.replace(text, MASKED_TOKEN);
    const unlessOwn = (value: string): string => (this.holdsOnlyLabTokens(value) ? value : MASKED_TOKEN);
    const parts = this.secrets
      .replace(text.replace(PRIVATE_KEY, '[masked private key]'), '[masked secret]', cut)
      .replace(TOKEN_FIELD, (_, name: string, value: string) => name + unlessOwn(value))
      .replace(BEARER, (whole, scheme: string, value: string, next: string) =>
        this.isBearerToken(value, next) ? scheme + unlessOwn(value) + next : whole,
      )
      .split(JWT);
    // A foreign token may share its first characters with the lab's, so those are kept from the search for pieces.
    const masked = parts.map((part, index) => {
      if (index % 2 === 1 && this.holdsOnlyLabTokens(part)) return part;
      if (index % 2 === 1 && part.includes('.')) return MASKED_TOKEN;
      return this.foreignPieces.replace(part, MASKED_TOKEN);
    });
    return masked.join('');
  }

  /** "Bearer" also starts a challenge (`Bearer realm="…"`), and stands in sentences. */
  private isBearerToken(value: string, next: string): boolean {
    if (this.foreignTokens.has(value)) return true;
    const isParameter = /^[a-z_]{1,24}=$/i.test(value) && (next !== '' || /^(realm|error|scope)/i.test(value));
    return !isParameter && value.length >= SHORTEST_REMEMBERED && !/^[A-Za-z][a-z]{1,14}\.?$/.test(value);
  }

  private labToken(token: string): DecodedToken | undefined {
    if (this.foreignTokens.has(token)) return undefined;
    const decoded = this.labTokens.get(token) ?? decodedIfSigned(token, this.labKeys);
    if (decoded) this.labTokens.set(token, decoded);
    return decoded;
  }

  private startsLabToken(start: string): boolean {
    return start.startsWith('eyJ') && [...this.labTokens.keys()].some((token) => token.startsWith(start));
  }
}
