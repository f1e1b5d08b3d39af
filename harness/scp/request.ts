import { operationMessage } from '../../mocks/consumer.js';
import { DEFAULT_SUBSCRIPTION_PATH, OPERATIONS, operationPath } from '../../mocks/operations.js';
import { type ApiRoot, apiRootUri } from '../../sbi/api-root.js';
import { type HeaderLines, type Request, withHeader } from '../../sbi/message.js';
import { scopesOf } from '../../sbi/tokens.js';
import type { Step } from '../vectors/schema.js';
import type { StepParties } from './cast.js';

export function routeOf(step: Step): NonNullable<Step['route']> {
  const { callback, notificationType } = OPERATIONS[step.send];
  return step.route ?? (notificationType ? 'set' : callback ? 'api-root' : 'instance');
}

export function scriptedHeaders(headers: Step['headers'] = {}): [name: string, values: string[]][] {
  return Object.entries(headers).map(([name, values]) => [name.toLowerCase(), values]);
}

/** The services of the other scopes come too: the NRF returns only those named, and an SCP may intersect with them. */
function serviceNames(step: Step): string {
  const others = new Map(scriptedHeaders(step.headers)).get('3gpp-sbi-other-access-scopes') ?? [];
  const services = others.flatMap(scopesOf).map((scope) => scope.split(':')[0]);
  return [...new Set([OPERATIONS[step.send].service, ...services])].join(',');
}

function routingHeaders(step: Step, { sender, receiver }: StepParties): HeaderLines {
  const route = routeOf(step);
  const target: HeaderLines = route === 'api-root' ? [['3gpp-sbi-target-apiroot', apiRootUri(receiver.apiRoot)]] : [];
  // A consumer's callback endpoint is no service, so discovery factors could name it only by halves.
  if (OPERATIONS[step.send].callback && route === 'api-root') return target;
  const { notificationType } = OPERATIONS[step.send];
  const factors: HeaderLines = [
    ['target-nf-type', receiver.nfType],
    notificationType ? ['notification-type', notificationType] : ['service-names', serviceNames(step)],
    ['requester-nf-type', sender.nfType],
    ['requester-nf-instance-id', sender.nfInstanceId],
  ];
  if (route === 'set' || route === 'instance') factors.push(['target-nf-set-id', receiver.nfSetId]);
  if (route === 'set') factors.push(['snssais', JSON.stringify(receiver.snssais)]);
  if (route === 'instance') factors.push(['target-nf-instance-id', receiver.nfInstanceId]);
  return [...target, ...factors.map(([name, value]): [string, string] => [`3gpp-sbi-discovery-${name}`, value])];
}

/** The request of a step, as its sender gives it to the SCP. */
export function stepRequest(
  step: Step,
  parties: StepParties,
  scp: ApiRoot,
  { token, assertion }: { token?: string; assertion?: string },
): Request {
  const operation = OPERATIONS[step.send];
  const message = operationMessage(operation, parties);
  let headers = [...message.headers, ...routingHeaders(step, parties)];
  if (token) headers.push(['authorization', `Bearer ${token}`]);
  if (assertion) headers.push(['3gpp-sbi-client-credentials', assertion]);
  for (const [name, values] of scriptedHeaders(step.headers)) headers = withHeader(headers, name, ...values);
  const unknownUri = operation.notificationType && routeOf(step) !== 'api-root';
  const path =
    scp.prefix +
    (unknownUri ? DEFAULT_SUBSCRIPTION_PATH : operationPath(operation, parties.supi)) +
    (step.query ? `?${step.query}` : '');
  return { method: operation.method, authority: scp.authority, path, headers, body: message.body };
}
