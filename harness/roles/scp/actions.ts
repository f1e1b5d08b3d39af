import { TOKEN_LIFETIME_SECONDS } from '../../../mocks/nrf/token-endpoint.js';
import { accessScopes, apiOf, operationPath } from '../../../mocks/operations.js';
import { parseVia } from '../../../sbi/headers/index.js';
import { headerValue, withoutHeaders } from '../../../sbi/message.js';
import { senderTimestamp } from '../../../sbi/timestamp.js';
import { bearerToken } from '../../../sbi/tokens.js';
import { grantsIn } from '../../judge/grants.js';
import { deliver } from '../../lab/announce.js';
import { type Exchange, NRF, SYSTEM } from '../../lab/journal.js';
import type { Lab } from '../../lab/lab.js';
import type { Placeholders } from '../../lab/placeholders.js';
import type { StepRun } from '../../lab/step-run.js';
import type { ScpTarget } from '../../target/scp.js';
import { isComparison, peerMatches } from '../../vectors/match-schema.js';
import { assertionHeaders } from './assertions.js';
import type { Dialect } from './dialect.js';
import type { Hops } from './hops.js';
import { type CasePeers, partiesOf, profilesNamed, type StepParties } from './peers.js';
import { stepRequest } from './request.js';
import { operationOf, type ScpStep } from './schema.js';

export interface Scp extends Pick<ScpTarget, 'apiRoot' | 'fqdn' | 'clientCredentials' | 'learnsTopology'>, Hops {
  dialect?: Dialect;
}

/** Placeholders whose values are known only once a step begins. */
export const LIVE_PLACEHOLDERS = ['scp.name', 'two-seconds-ago'];

export const isDelivery = ({ from, to }: Exchange): boolean => from === SYSTEM && to !== NRF;

/** `scp.name` is how the SCP named itself in Via on the case's first forwarded request. */
export function liveValues(exchanges: Exchange[]): Placeholders {
  const forwarded = exchanges.find(isDelivery);
  const via = parseVia((forwarded && headerValue(forwarded.request, 'via')) ?? '');
  const name = via.ok ? via.value.at(-1)?.receivedBy : undefined;
  const values = new Map([['two-seconds-ago', senderTimestamp(Date.now() - 2000)]]);
  return name ? values.set('scp.name', name) : values;
}

/** The headers that the step expects to arrive as they were sent. */
function headersUnderTest({ expect = [] }: ScpStep): string[] {
  return expect
    .flatMap((match) => [...peerMatches(match).map(([, peer]) => peer), match.request, match.notification])
    .flatMap((match) => Object.entries(match?.headers ?? {}))
    .filter(([, rule]) => isComparison(rule))
    .map(([name]) => name);
}

async function tokenFor(
  lab: Lab,
  { step: { token }, journal }: StepRun<ScpStep>,
  { sender, receiver }: StepParties,
): Promise<string | undefined> {
  if (token === undefined) return undefined;
  if (token === 'returned') {
    const returned = journal.exchanges.map(
      ({ to, response }) => to === SYSTEM && response && bearerToken(response, '3gpp-sbi-access-token'),
    );
    return grantsIn(journal.exchanges).findLast((grant) => returned.includes(grant.token))?.token;
  }
  return lab.signer.sign({
    iss: lab.nrf.nfInstanceId,
    sub: sender.nfInstanceId,
    aud: receiver.nfType,
    scope: token.scope.join(' '),
    exp: Math.ceil(Date.now() / 1000) + TOKEN_LIFETIME_SECONDS,
  });
}

/** Sends a step's request through the SCP. */
export async function sendStep(
  lab: Lab,
  scp: Scp,
  around: CasePeers,
  run: StepRun<ScpStep>,
): Promise<string | undefined> {
  const { step } = run;
  const operation = operationOf(step);
  const parties = partiesOf(step, around) as StepParties;
  const { sender, receiver, supi } = parties;
  run.markers = [supi, sender.nfInstanceId];
  run.intent = {
    sender,
    receiver,
    operation: { method: operation.method, api: apiOf(operation), scopes: accessScopes(operation) },
    path: operationPath(operation, supi),
  };
  const notifications = [
    ...profilesNamed(step.registers, around).flatMap((profile) => lab.nrf.change('NF_REGISTERED', profile)),
    ...profilesNamed(step.deregisters, around).flatMap((profile) => lab.nrf.change('NF_DEREGISTERED', profile)),
  ];
  if (!step.unannounced) await deliver(lab, notifications);
  const token = await tokenFor(lab, run, parties);
  if (step.token && !token) return 'The SCP returned no granted token to present.';
  const isAsserted = (scp.clientCredentials || step.assertion) && !operation.callback;
  const assertions = isAsserted ? await assertionHeaders(lab, step, parties) : [];
  const request = stepRequest(step, parties, scp.apiRoot, { token, assertions, ...scp.dialect });
  const { response } = await run.send(sender.name, scp.apiRoot, request);
  const tested = headersUnderTest(step);
  if (response && tested.length > 0 && !run.exchanges.some(isDelivery))
    await run.send(sender.name, scp.apiRoot, { ...request, headers: withoutHeaders(request.headers, ...tested) }, true);
  return undefined;
}
