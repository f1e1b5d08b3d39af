import { randomUUID } from 'node:crypto';
import { serverName } from '../../../mocks/peer.js';
import { apiRootUri } from '../../../sbi/api-root.js';
import { jsonOf } from '../../../sbi/body.js';
import { writeChallenge } from '../../../sbi/headers/index.js';
import type { JsonObject } from '../../../sbi/json.js';
import { type HeaderLines, headerValue, pathAndQuery, type Request, type Response } from '../../../sbi/message.js';
import { emptyResponse, jsonResponse, problemResponse } from '../../../sbi/responses.js';
import { bearerToken } from '../../../sbi/tokens.js';
import { percentDecode } from '../../../sbi/url-encoding.js';
import { apiOf } from '../../lab/api-calls.js';
import type { KnownCall } from '../../lab/dealing.js';
import { tokenGivenIn } from '../../lab/expiry.js';
import type { Exchange } from '../../lab/journal.js';
import type { Lab } from '../../lab/lab.js';
import { leavesUnprocessed, type ScriptedResponse, scriptedAnswer } from '../../lab/messages.js';
import { SCP_SERVER } from '../../lab/scp-port.js';
import { type StepRun, scriptAt } from '../../lab/step-run.js';
import type { Call, Operation } from '../../target/nf-schema.js';
import type { Producer } from './peers.js';
import { returnedToken } from './returned-tokens.js';
import type { ConsumerAnswer, ConsumerStep } from './schema.js';

/** Something that the consumer has created at a mock producer. */
export interface Resource {
  path: string;
  producer: Producer;
  content?: JsonObject;
}

/** The request that a step waits for, and what came of it. */
export interface Awaited {
  operation: Operation;
  call: Call;
  known: KnownCall;
  /** Whom the SCP selects. */
  producer: Producer;
  /** Whom the SCP reselects for a request on a resource. */
  successor?: Producer;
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

const TARGET = '3gpp-sbi-target-apiroot';

const denial = (): Response => problemResponse(403, { cause: 'ACCESS_TOKEN_DENIED' }, [['server', SCP_SERVER]]);

function challenge(
  { producer, operation, known }: Awaited,
  request: Request,
  kind: 'invalid-token' | 'insufficient-scope',
): Response {
  const realm = apiRootUri(producer.apiRoot) + apiOf(operation);
  const scope = kind === 'insufficient-scope' && { scope: known.scopes.join(' ') };
  const isTokenless = known.direct && headerValue(request, 'authorization') === undefined;
  const reason = !isTokenless && { error: kind.replace('-', '_'), ...scope };
  return problemResponse(scope && reason ? 403 : 401, {}, [
    ['www-authenticate', writeChallenge('Bearer', { realm, ...reason })],
    ['server', serverName(producer)],
    ...(known.direct ? [] : ([['via', `2.0 ${SCP_SERVER}`]] as HeaderLines)),
  ]);
}

function result(awaited: Awaited, request: Request): Response {
  const { call, known, creates, resource } = awaited;
  const producer = awaited.successor ?? awaited.producer;
  const root = apiRootUri(producer.apiRoot);
  const received = jsonOf(request);
  const headers: HeaderLines = call.method === 'GET' ? [['cache-control', 'no-store']] : [];
  if (creates) {
    const path = call.method === 'PUT' ? known.path : `${known.path}/${randomUUID()}`;
    awaited.created = { path, producer, content: received };
    headers.push(['location', root + path]);
  }
  if (!known.direct) {
    headers.push(['3gpp-sbi-producer-id', `nfinst=${producer.nfInstanceId}; nfset=${producer.nfSetId}`]);
    if (!creates && headerValue(request, TARGET) !== root) headers.push([TARGET, root]);
  }
  const { status, body = { ...resource?.content, ...received } } = call.answer ?? { status: creates ? 201 : 204 };
  return status === 204 ? emptyResponse(status, headers) : jsonResponse(status, body, headers);
}

/** A request with a wrong prefix, or with an id that the consumer made up, is served. The rules report it. */
function isAwaited({ call, operation, known }: Awaited, request: Request): boolean {
  const path = percentDecode(pathAndQuery(request).path);
  if (request.method !== call.method) return false;
  if (path.endsWith(known.path)) return true;
  const [, below] = path.split(`${pathAndQuery(operation).path}/`);
  if (!known.isFollowUp || below === undefined) return false;
  // An id like the lab's may be that of a resource which an earlier run left behind.
  return below.endsWith(call.path ?? '') && !/^[\da-f-]{36}/.test(below);
}

/** Answers the consumer as the producers would, and as the SCP before them, if there is one. */
export class MockProducers {
  readonly awaited = new Map<StepRun, Awaited>();
  private readonly challenged = new Set<string>();

  constructor(
    private readonly lab: Lab,
    private readonly producers: Producer[],
    private readonly noOldTokens: boolean,
  ) {}

  /** `reached` is the producer that a direct consumer chose. */
  async answer(exchange: Exchange, run: StepRun<ConsumerStep>, reached?: Producer): Promise<ScriptedResponse> {
    const { request } = exchange;
    const awaited = this.awaited.get(run);
    if (!awaited || !isAwaited(awaited, request)) {
      const server = reached ? serverName(reached) : SCP_SERVER;
      return problemResponse(404, { detail: 'The lab does not play this operation now.' }, [['server', server]]);
    }
    // After a redirect, the consumer names the producer.
    const named =
      awaited.exchange && this.producers.find(({ apiRoot }) => apiRootUri(apiRoot) === headerValue(request, TARGET));
    awaited.producer = reached ?? (awaited.successor ? undefined : named) ?? awaited.producer;
    const { producer, known, resource } = awaited;
    const dealing = { producer, call: known, resource: resource?.path };
    exchange.dealing = dealing;
    if (this.noOldTokens && this.isUnwelcome(request, awaited, run)) {
      awaited.turnedAway = exchange;
      return challenge(awaited, request, 'invalid-token');
    }
    // Through an SCP, a retry may leave out every token (6.10.11.2.3), so it shows nothing. The trigger fires again instead.
    if (awaited.turnedAway && !awaited.exchange && !known.direct) return denial();
    const script = scriptAt(run, exchange, 1);
    const { refusal, status = 0, resets } = script;
    awaited.exchange ??= exchange;
    exchange.label = 'request';
    const token = bearerToken(request);
    if (token && refusal && refusal !== 'token-denied') this.challenged.add(token);
    const usual =
      refusal === 'token-denied' ? denial() : refusal ? challenge(awaited, request, refusal) : result(awaited, request);
    if (status >= 300 || resets || leavesUnprocessed(script)) awaited.created = undefined;
    dealing.resource ??= awaited.created?.path;
    const answer = scriptedAnswer(usual, script, serverName(producer));
    const isRepeat = awaited.exchange !== exchange;
    const returned = awaited.script.token?.onRepeat ? isRepeat && awaited.script.token : script.token;
    if (returned)
      answer.headers.push([
        '3gpp-sbi-access-token',
        `Bearer ${await returnedToken(this.lab, returned, producer, request)}`,
      ]);
    return answer;
  }

  /** A direct consumer may fetch a token only when it is asked for one. */
  private isUnwelcome(request: Request, { known, exchange }: Awaited, { journal }: StepRun): boolean {
    const token = headerValue(request, 'authorization')?.trim().split(' ').at(-1);
    if (!token) return known.direct;
    const isOld = !journal.exchanges.some((one) => tokenGivenIn(one) === token);
    return isOld || (exchange !== undefined && this.challenged.has(token));
  }
}
