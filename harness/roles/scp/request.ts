import { operationMessage } from '../../../mocks/consumer.js';
import { DEFAULT_SUBSCRIPTION_PATH, operationPath } from '../../../mocks/operations.js';
import { type ApiRoot, apiRootUri } from '../../../sbi/api-root.js';
import { type HeaderLines, headerValues, type Request, withHeader } from '../../../sbi/message.js';
import { scopesOf } from '../../../sbi/tokens.js';
import { scriptedRequest } from '../../lab/messages.js';
import type { Dialect } from './dialect.js';
import type { StepParties } from './peers.js';
import { operationOf, routeOf, type ScpStep } from './schema.js';

const REQUESTER = '3gpp-sbi-discovery-requester-nf-instance';

/** The services of the other scopes come too: the NRF returns only those named, and an SCP may intersect with them. */
function serviceNames(step: ScpStep): string {
  const others = Object.entries(step.headers ?? {}).flatMap(([name, lines]) =>
    /^3gpp-sbi-other-access-scopes$/i.test(name) ? lines : [],
  );
  const services = others.flatMap(scopesOf).map((scope) => scope.split(':')[0]);
  return [...new Set([operationOf(step).service, ...services])].join(',');
}

function routingHeaders(step: ScpStep, { sender, receiver }: StepParties): HeaderLines {
  const route = routeOf(step);
  const target: HeaderLines = route === 'api-root' ? [['3gpp-sbi-target-apiroot', apiRootUri(receiver.apiRoot)]] : [];
  // A consumer's callback endpoint is no service, so discovery factors could name it only by halves.
  if (operationOf(step).callback && route === 'api-root') return target;
  const { notificationType } = operationOf(step);
  const factors: HeaderLines = [
    ['target-nf-type', receiver.nfType],
    notificationType ? ['notification-type', notificationType] : ['service-names', serviceNames(step)],
    ['requester-nf-type', sender.nfType],
    ['requester-nf-instance-id', sender.nfInstanceId],
  ];
  if (route === 'set' || (route === 'instance' && !receiver.standsAlone))
    factors.push(['target-nf-set-id', receiver.nfSetId]);
  if (route === 'set') factors.push(['snssais', JSON.stringify(receiver.snssais)]);
  if (route === 'instance') factors.push(['target-nf-instance-id', receiver.nfInstanceId]);
  return [...target, ...factors.map(([name, value]): [string, string] => [`3gpp-sbi-discovery-${name}`, value])];
}

/** The request of a step, as its sender gives it to the SCP. */
export function stepRequest(
  step: ScpStep,
  parties: StepParties,
  scp: ApiRoot,
  { token, assertions = [], userAgent, spellsRequesterShort }: Dialect & { token?: string; assertions?: HeaderLines },
): Request {
  const operation = operationOf(step);
  const message = operationMessage(operation, parties);
  const { nfType, nfInstanceId } = parties.sender;
  const agent = userAgent && { nothing: nfType, 'instance-id': `${nfType}-${nfInstanceId}` }[userAgent];
  const headers = [
    ...(agent ? withHeader(message.headers, 'user-agent', agent) : message.headers),
    ...(step.intercepted ? [] : routingHeaders(step, parties)),
  ];
  const scheme = (typeof step.token === 'object' && step.token.scheme) || 'Bearer';
  if (token) headers.push(['authorization', `${scheme} ${token}`]);
  headers.push(...assertions);
  const root = step.intercepted ? parties.receiver.apiRoot : scp;
  const unknownUri = operation.notificationType && routeOf(step) !== 'api-root';
  const path = root.prefix + (unknownUri ? DEFAULT_SUBSCRIPTION_PATH : operationPath(operation, parties.supi));
  const request = scriptedRequest(
    { method: operation.method, authority: root.authority, path, headers, body: message.body },
    step,
    root,
  );
  const requester = spellsRequesterShort ? headerValues(request, `${REQUESTER}-id`) : [];
  return requester.length > 0 ? { ...request, headers: withHeader(request.headers, REQUESTER, ...requester) } : request;
}
