import { apiRootAt } from '../../../sbi/api-root.js';
import { headerValue, pathAndQuery, type Request, type Response } from '../../../sbi/message.js';
import { problemResponse } from '../../../sbi/responses.js';
import { tokenFormOf } from '../../../sbi/token-form.js';
import { Refusal } from '../../nrf/content.js';
import { Nrf } from '../../nrf/nrf.js';
import { TOKEN_PATH } from '../../nrf/token-endpoint.js';
import { TokenSigner } from '../../token-signer.js';
import { listenWith } from '../connections.js';
import { Faults } from '../fault-kit.js';
import { HOST, lineIf, type ReferenceOptions, type ReferenceSystem } from '../nf-kit.js';
import { checkSender } from './admission.js';
import { NRF_FAULTS, type NrfFaultName } from './faults.js';
import { isDiscovery } from './kit.js';
import { manage } from './management.js';
import { Notifier } from './notifier.js';
import { search } from './search.js';
import { NRF_STYLES, type NrfStyle } from './styles.js';
import { Suspension } from './suspension.js';
import { answerByProfiles } from './tokens.js';
import { checkRequest } from './validation.js';

const PEER_INFO = '3gpp-sbi-nf-peer-info';
const LONGEST_HEARTBEAT_SECONDS = 60;

export interface ReferenceNrf extends ReferenceSystem {
  /** Resolves when it has sent the notifications that it owes. */
  settled(): Promise<void>;
}

/** Starts a conformant NRF: the mock's registry behind strict checks, with a token endpoint that follows the profiles. */
export async function startReferenceNrf(options: ReferenceOptions): Promise<ReferenceNrf> {
  const style: NrfStyle = NRF_STYLES[(options.style ?? 'full') as keyof typeof NRF_STYLES];
  const faults = new Faults<NrfFaultName>(NRF_FAULTS, (options.faults ?? []) as NrfFaultName[]);

  const byScope = new Map<unknown, Promise<Response>>();

  /** For the fault that answers equal scopes alike, until the next registration. */
  function remembered(request: Request): Promise<Response> {
    const { scope } = tokenFormOf(request);
    const answer = byScope.get(scope) ?? answerByProfiles(request, registry, style, faults);
    byScope.set(scope, answer);
    return answer;
  }

  function grant(request: Request): Promise<Response> | Refusal {
    if (faults.has('caches-by-scope')) return remembered(request);
    if (style.oauth2 && !faults.has('no-token-endpoint')) return answerByProfiles(request, registry, style, faults);
    return new Refusal(400, { cause: 'INVALID_API' });
  }

  async function route(request: Request): Promise<Response | Refusal> {
    if (faults.has('refuses-long-user-agent') && headerValue(request, 'user-agent')?.includes('-'))
      return new Refusal(400, { cause: 'UNSPECIFIED_MSG_FAILURE' });
    const refusal =
      (await checkSender(request, registry, style, faults)) ?? (await checkRequest(request, registry, style, faults));
    if (refusal && faults.has('stores-before-checking')) await registry.answer(request);
    if (refusal) return refusal;
    if (request.method === 'PUT') byScope.clear();
    if (pathAndQuery(request).path === TOKEN_PATH) return grant(request);
    if (isDiscovery(request)) return search(request, registry, style, faults);
    const response = await manage(request, registry, style, faults);
    if (!faults.has('never-suspends')) suspension.see(request, response);
    return response;
  }

  function peerInfoFor(request: Request): string {
    const source = /srcinst=([\w-]+)/.exec(headerValue(request, PEER_INFO) ?? '')?.[1];
    return `srcinst=${registry.nfInstanceId}${source ? `; dstinst=${source}` : ''}`;
  }

  const listener = await listenWith(faults, { host: HOST, port: options.port }, async (request) => {
    const answer = await route(faults.alter('toNrf', request, { request }));
    const made =
      answer instanceof Refusal
        ? problemResponse(answer.status, answer.problem, [['server', name], ...answer.headers])
        : answer;
    const response = {
      ...made,
      headers: [...made.headers, ...lineIf(PEER_INFO, !style.terse && peerInfoFor(request))],
    };
    return faults.alter(
      'toSender',
      response.status >= 400 ? faults.alter('ownError', response, { request }) : response,
      { request },
    );
  });
  const registry: Nrf = new Nrf(apiRootAt('http', HOST, listener.port), new TokenSigner(), {
    heartbeatSeconds: LONGEST_HEARTBEAT_SECONDS,
  });
  const name: string = `NRF-${registry.nfInstanceId}`;
  const suspension = new Suspension(registry);
  const notifier = new Notifier(name, style, faults);
  registry.notifier = (notifications) => notifier.send(notifications);
  const stop = (): Promise<void> => {
    suspension.stop();
    notifier.stop();
    return listener.close();
  };
  return { apiRoot: registry.apiRoot, stop, settled: () => notifier.settled() };
}
