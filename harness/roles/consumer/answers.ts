import { randomUUID } from 'node:crypto';
import { TOKEN_LIFETIME_SECONDS } from '../../../mocks/nrf/token-endpoint.js';
import { serverName } from '../../../mocks/peer.js';
import { apiRootUri } from '../../../sbi/api-root.js';
import { jsonOf } from '../../../sbi/body.js';
import { writeChallenge } from '../../../sbi/headers/index.js';
import type { JsonObject } from '../../../sbi/json.js';
import { type HeaderLines, headerValue, pathAndQuery, type Request, type Response } from '../../../sbi/message.js';
import { emptyResponse, jsonResponse, problemResponse } from '../../../sbi/responses.js';
import { bearerToken } from '../../../sbi/tokens.js';
import { apiOf, scopesFor } from '../../lab/api-calls.js';
import type { Exchange } from '../../lab/journal.js';
import type { Lab } from '../../lab/lab.js';
import { scriptedAnswer } from '../../lab/messages.js';
import type { KnownNf } from '../../lab/recording.js';
import { SCP_SERVER } from '../../lab/scp-port.js';
import type { StepRun } from '../../lab/step-run.js';
import type { Call, Operation } from '../../target/nf-schema.js';
import type { ConsumerAnswer } from './schema.js';

/** Something that the consumer has created at a mock producer. */
export interface Resource {
  path: string;
  producer: KnownNf;
  content?: JsonObject;
}

/** The request that a step waits for, and what came of it. */
export interface Awaited {
  operation: Operation;
  call: Call;
  path: string;
  producer: KnownNf;
  creates: boolean;
  /** What it acts on, if that was created before. */
  resource?: Resource;
  script: ConsumerAnswer;
  /** The first one that carried no old token. It gets the scripted answer. */
  exchange?: Exchange;
  created?: Resource;
  /** The last that came with an old token since the trigger last fired. */
  turnedAway?: Exchange;
}

const denial = (): Response => problemResponse(403, { cause: 'ACCESS_TOKEN_DENIED' }, [['server', SCP_SERVER]]);

function challenge({ producer, operation, call }: Awaited, kind: 'invalid-token' | 'insufficient-scope'): Response {
  const realm = apiRootUri(producer.apiRoot) + apiOf(operation);
  const scope = kind === 'insufficient-scope' && { scope: scopesFor(operation, call).join(' ') };
  return problemResponse(scope ? 403 : 401, {}, [
    ['www-authenticate', writeChallenge('Bearer', { realm, error: kind.replace('-', '_'), ...scope })],
    ['server', serverName(producer)],
    ['via', `2.0 ${SCP_SERVER}`],
  ]);
}

function result(awaited: Awaited, request: Request): Response {
  const { call, producer, creates, resource } = awaited;
  const root = apiRootUri(producer.apiRoot);
  const received = jsonOf(request);
  const headers: HeaderLines = [['3gpp-sbi-producer-id', `nfinst=${producer.nfInstanceId}; nfset=${producer.nfSetId}`]];
  if (call.method === 'GET') headers.push(['cache-control', 'no-store']);
  if (creates) {
    const path = call.method === 'PUT' ? awaited.path : `${awaited.path}/${randomUUID()}`;
    awaited.created = { path, producer, content: received };
    headers.push(['location', root + path]);
  } else if (headerValue(request, '3gpp-sbi-target-apiroot') !== root) headers.push(['3gpp-sbi-target-apiroot', root]);
  const { status, body = { ...resource?.content, ...received } } = call.answer ?? { status: creates ? 201 : 204 };
  return status === 204 ? emptyResponse(status, headers) : jsonResponse(status, body, headers);
}

/** Answers the consumer as its SCP would, with the producers behind it. */
export class MockScp {
  readonly awaited = new Map<StepRun, Awaited>();
  private readonly returned = new Set<string>();
  private readonly challenged = new Set<string>();

  constructor(
    private readonly lab: Lab,
    private readonly noOldTokens: boolean,
  ) {}

  async answer(exchange: Exchange, run: StepRun): Promise<Response> {
    const { request } = exchange;
    const awaited = this.awaited.get(run);
    if (request.method !== awaited?.call.method || !pathAndQuery(request).path.endsWith(awaited.path))
      return problemResponse(404, { detail: 'The lab does not play this operation now.' }, [['server', SCP_SERVER]]);
    const token = bearerToken(request);
    if (token && this.noOldTokens && (!this.returned.has(token) || (awaited.exchange && this.challenged.has(token)))) {
      awaited.turnedAway = exchange;
      return challenge(awaited, 'invalid-token');
    }
    // A retry may leave out every token (6.10.11.2.3), so it shows nothing. The trigger fires again instead.
    if (awaited.turnedAway && !awaited.exchange) return denial();
    const script = awaited.exchange ? {} : awaited.script;
    const { refusal, status = 0, resets } = script;
    awaited.exchange ??= Object.assign(exchange, { label: 'request' });
    if (token && refusal && refusal !== 'token-denied') this.challenged.add(token);
    const usual =
      refusal === 'token-denied' ? denial() : refusal ? challenge(awaited, refusal) : result(awaited, request);
    if (status >= 300 || resets) awaited.created = undefined;
    const answer = scriptedAnswer(usual, script, serverName(awaited.producer));
    if (script.token)
      answer.headers.push([
        '3gpp-sbi-access-token',
        `Bearer ${await this.issue(script.token, awaited.producer, request)}`,
      ]);
    return answer;
  }

  private async issue(
    wanted: NonNullable<ConsumerAnswer['token']>,
    producer: KnownNf,
    request: Request,
  ): Promise<string> {
    const { scope, instance, set, otherPlmn, seconds = TOKEN_LIFETIME_SECONDS } = wanted;
    const token = await this.lab.signer.sign({
      iss: this.lab.nrf.nfInstanceId,
      sub: headerValue(request, '3gpp-sbi-discovery-requester-nf-instance-id') ?? randomUUID(),
      aud: instance ? [producer.nfInstanceId] : producer.nfType,
      scope: [...new Set(scope.split(' '))].join(' '),
      exp: Math.ceil(Date.now() / 1000) + seconds,
      ...(otherPlmn && { producerPlmnId: { mcc: this.lab.target.plmn.mcc === '999' ? '001' : '999', mnc: '99' } }),
      ...(set && { producerNfSetId: producer.nfSetId }),
    });
    this.returned.add(token);
    return token;
  }
}
