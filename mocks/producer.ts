import type { KeyObject } from 'node:crypto';
import { writeChallenge } from '../sbi/headers/index.js';
import { type JsonObject, parseJsonObject } from '../sbi/json.js';
import { type HeaderLines, headerValue, pathAndQuery, type Request, type Response } from '../sbi/message.js';
import { emptyResponse, jsonResponse, problemResponse } from '../sbi/responses.js';
import { bearerToken, isExpired, isForAudience, missingScopes, scopesOf } from '../sbi/tokens.js';
import { WireError } from '../sbi/wire.js';
import { demandedScopes, OPERATIONS, type Operation, operationPath } from './operations.js';
import { type Peer, serviceUri } from './peer.js';
import { verifiedClaims } from './token-signer.js';

/** How a peer departs from its usual answer during one step. */
export interface AnswerScript {
  /** An error in place of the operation's result. */
  status?: number;
  cause?: string;
  /** Lines added to the answer; a name with no value removes the usual line. */
  headers?: [name: string, values: string[]][];
  /** Reads the request, then resets its stream. */
  resets?: boolean;
  /** Which tokens it turns down although they are valid. */
  rejects?: 'first-token' | 'every-token';
  /** The status of that challenge or, without `rejects`, of the challenge to a request with no token. */
  challenge?: 401 | 403;
}

/** A mock NF's server side: the producer's operations, and the consumer's callback endpoint. */
export class Producer {
  private script: AnswerScript = {};
  private firstToken: string | undefined;

  constructor(
    private readonly peer: Peer,
    private readonly supi: string,
    private readonly nrfKey: KeyObject,
  ) {}

  follow(script: AnswerScript): void {
    this.script = script;
    this.firstToken = undefined;
  }

  async answer(request: Request): Promise<Response> {
    const operation = this.operationOf(request);
    if (!operation) return this.problem(404, { detail: 'This NF has no such resource.' });
    const challenge = operation.callback ? undefined : await this.challenge(request, operation);
    if (challenge) return challenge;
    const { status, cause, headers = [], resets } = this.script;
    if (resets) throw new WireError('reset', 'the mock reset the stream, as the case scripted');
    const failure = status && (status < 400 ? emptyResponse(status) : this.problem(status, { cause }));
    const response = failure || this.result(request, operation);
    const kept = response.headers.filter(([name]) => !headers.some(([scripted]) => scripted === name));
    const added = headers.flatMap(([name, values]): HeaderLines => values.map((value) => [name, value]));
    return { ...response, headers: [...kept, ...added] };
  }

  /** Matches on the path's end, so that a wrong prefix is judged where a case looks at it and nowhere else. */
  private operationOf(request: Request): Operation | undefined {
    const { path } = pathAndQuery(request);
    return Object.values(OPERATIONS).find(
      (operation) =>
        operation.method === request.method &&
        path.endsWith(operationPath(operation, this.supi)) &&
        (operation.callback !== undefined || this.peer.services.includes(operation.service)),
    );
  }

  private result(request: Request, operation: Operation): Response {
    const headers: HeaderLines = request.method === 'GET' ? [['cache-control', 'no-store']] : [];
    if (operation.creates !== undefined) {
      const resource = (operation.path + operation.creates).replaceAll('{supi}', this.supi);
      headers.push(['location', serviceUri(this.peer, operation.service) + resource]);
    }
    if (!operation.answer) return emptyResponse(operation.status, headers);
    return jsonResponse(operation.status, operation.answer(parseJsonObject(request.body) ?? {}), headers);
  }

  /** TS 29.500 6.7.3. A token that is present is verified even where none is demanded. */
  private async challenge(request: Request, operation: Operation): Promise<Response | undefined> {
    const realm = serviceUri(this.peer, operation.service);
    const refuse = (status: number, detail: string, parameters: Record<string, string> = {}): Response =>
      this.problem(status, { detail }, [['www-authenticate', writeChallenge('Bearer', { realm, ...parameters })]]);
    const needed = demandedScopes(operation, this.peer);
    const insufficient = (): Response =>
      refuse(403, 'A scope is lacking.', { error: 'insufficient_scope', scope: needed.join(' ') });
    const { rejects, challenge = 401 } = this.script;
    if (headerValue(request, 'authorization') === undefined) {
      if (this.peer.oauth2 === 'off') return undefined;
      return challenge === 403 && !rejects ? insufficient() : refuse(401, 'The request has no access token.');
    }
    const token = bearerToken(request) ?? '';
    this.firstToken ??= token;
    const scripted = rejects === 'every-token' || (rejects === 'first-token' && token === this.firstToken);
    const claims = await verifiedClaims(token, this.nrfKey);
    const invalid = (detail: string): Response => refuse(401, detail, { error: 'invalid_token' });
    if (!claims) return invalid('The NRF did not sign this token.');
    if (isExpired(claims, Date.now())) return invalid('The token has expired.');
    if (!isForAudience(claims, this.peer)) return invalid('The token is for another audience.');
    if (scripted && challenge === 401) return invalid('The token was revoked.');
    return scripted || missingScopes(scopesOf(claims.scope), needed).length > 0 ? insufficient() : undefined;
  }

  private problem(status: number, problem: JsonObject, headers: HeaderLines = []): Response {
    return problemResponse(status, problem, [['server', `${this.peer.nfType}-${this.peer.nfInstanceId}`], ...headers]);
  }
}
