import { randomUUID } from 'node:crypto';
import { TOKEN_LIFETIME_SECONDS } from '../../../mocks/nrf/token-endpoint.js';
import { apiRootUri } from '../../../sbi/api-root.js';
import { writeChallenge } from '../../../sbi/headers/index.js';
import type { JsonObject } from '../../../sbi/json.js';
import { type HeaderLines, headerValue, pathAndQuery, type Request, type Response } from '../../../sbi/message.js';
import { emptyResponse, jsonResponse, problemResponse } from '../../../sbi/responses.js';
import { bearerToken } from '../../../sbi/tokens.js';
import type { Lab } from '../../lab/lab.js';
import type { Call, Operation } from '../../target/nf-schema.js';
import { apiOf, scopesFor, scriptedLines } from '../calls.js';
import { jsonOf } from '../observe.js';
import type { MockNf } from '../profiles.js';
import { SCP_SERVER } from '../scp-port.js';
import type { ConsumerStep } from './schema.js';

/** Something that the consumer has created at a mock producer. */
export interface Resource {
  path: string;
  producer: MockNf;
  content?: JsonObject;
}

/** The request that a step waits for, and what came of it. */
export interface Awaited {
  operation: Operation;
  call: Call;
  path: string;
  producer: MockNf;
  creates: boolean;
  /** What it acts on, if that was created before. */
  resource?: Resource;
  script: NonNullable<ConsumerStep['answer']>;
  /** The first one that carried no old token. It gets the scripted answer. */
  request?: Request;
  created?: Resource;
  token?: string;
  /** Whether it came with an old token since the trigger last fired. */
  turnedAway: boolean;
}

const denial = (headers: HeaderLines = []): Response =>
  problemResponse(403, { cause: 'ACCESS_TOKEN_DENIED' }, [['server', SCP_SERVER], ...headers]);

/** Answers the consumer as its SCP would, with the producers behind it. */
export class MockScp {
  awaited: Awaited | undefined;
  private readonly returned = new Set<string>();
  private readonly challenged = new Set<string>();

  constructor(
    private readonly lab: Lab,
    private readonly noOldTokens: boolean,
  ) {}

  async answer(request: Request): Promise<Response> {
    const { awaited } = this;
    if (request.method !== awaited?.call.method || !pathAndQuery(request).path.endsWith(awaited.path)) {
      return problemResponse(404, { detail: 'The lab does not play this operation now.' }, [['server', SCP_SERVER]]);
    }
    const token = bearerToken(request);
    if (token && this.noOldTokens && (!this.returned.has(token) || (awaited.request && this.challenged.has(token)))) {
      awaited.turnedAway = true;
      return this.challenge(awaited, 'invalid-token');
    }
    // A retry may leave out every token (6.10.11.2.3), so it shows nothing. The trigger fires again instead.
    if (awaited.turnedAway && !awaited.request) return denial();
    const { refusal, headers, token: wanted } = awaited.request ? ({} as Awaited['script']) : awaited.script;
    const added = scriptedLines(headers);
    if (wanted) added.push(['3gpp-sbi-access-token', `Bearer ${await this.issue(awaited, request)}`]);
    awaited.request ??= request;
    if (refusal === 'token-denied') return denial(added);
    if (!refusal) return this.result(awaited, request, added);
    if (token) this.challenged.add(token);
    return this.challenge(awaited, refusal);
  }

  private async issue(awaited: Awaited, request: Request): Promise<string> {
    const { producer, script } = awaited;
    const { scope = '', instance, set, otherPlmn, seconds = TOKEN_LIFETIME_SECONDS } = script.token ?? {};
    awaited.token = await this.lab.signer.sign({
      iss: this.lab.nrf.nfInstanceId,
      sub: headerValue(request, '3gpp-sbi-discovery-requester-nf-instance-id') ?? randomUUID(),
      aud: instance ? [producer.nfInstanceId] : producer.nfType,
      scope: [...new Set(scope.split(' '))].join(' '),
      exp: Math.ceil(Date.now() / 1000) + seconds,
      ...(otherPlmn && { producerPlmnId: { mcc: this.lab.target.plmn.mcc === '999' ? '001' : '999', mnc: '99' } }),
      ...(set && { producerNfSetId: producer.nfSetId }),
    });
    this.returned.add(awaited.token);
    return awaited.token;
  }

  private challenge({ producer, operation, call }: Awaited, kind: 'invalid-token' | 'insufficient-scope'): Response {
    const realm = apiRootUri(producer.apiRoot) + apiOf(operation);
    const scope = kind === 'insufficient-scope' && { scope: scopesFor(operation, call).join(' ') };
    return problemResponse(scope ? 403 : 401, {}, [
      ['www-authenticate', writeChallenge('Bearer', { realm, error: kind.replace('-', '_'), ...scope })],
      ['server', `${producer.nfType}-${producer.nfInstanceId}`],
      ['via', `2.0 ${SCP_SERVER}`],
    ]);
  }

  private result(awaited: Awaited, request: Request, added: HeaderLines): Response {
    const { call, producer, creates, resource } = awaited;
    const root = apiRootUri(producer.apiRoot);
    const received = jsonOf(request);
    const headers: HeaderLines = [
      ['3gpp-sbi-producer-id', `nfinst=${producer.nfInstanceId}; nfset=${producer.nfSetId}`],
      ...added,
    ];
    if (call.method === 'GET') headers.push(['cache-control', 'no-store']);
    if (creates) {
      const path = call.method === 'PUT' ? awaited.path : `${awaited.path}/${randomUUID()}`;
      awaited.created = { path, producer, content: received };
      headers.push(['location', root + path]);
    } else if (headerValue(request, '3gpp-sbi-target-apiroot') !== root)
      headers.push(['3gpp-sbi-target-apiroot', root]);
    const { status, body = { ...resource?.content, ...received } } = call.answer ?? { status: creates ? 201 : 204 };
    return status === 204 ? emptyResponse(status, headers) : jsonResponse(status, body, headers);
  }
}
