import { apiRootAt, apiRootUri } from '../../../sbi/api-root.js';
import { writeChallenge } from '../../../sbi/headers/index.js';
import { listen } from '../../../sbi/http2-server.js';
import { headerValue, type Request, type Response } from '../../../sbi/message.js';
import { problemResponse } from '../../../sbi/responses.js';
import { tokenFormOf } from '../../../sbi/token-form.js';
import { Nrf } from '../../nrf/nrf.js';
import { TOKEN_PATH } from '../../nrf/token-endpoint.js';
import { TokenSigner } from '../../token-signer.js';
import { editJson, Faults } from '../fault-kit.js';
import { HOST, lineIf, type ReferenceOptions, type ReferenceSystem } from '../nf-kit.js';
import { NRF_FAULTS, type NrfFaultName } from './faults.js';
import { NRF_STYLES, type NrfStyle } from './styles.js';
import { answerByProfiles, mayManage } from './tokens.js';

/** Starts a conformant NRF: the mock's registry, with a token endpoint that follows the registered profiles. */
export async function startReferenceNrf(options: ReferenceOptions): Promise<ReferenceSystem> {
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

  async function route(request: Request): Promise<Response> {
    if (style.demandsToken && request.method === 'DELETE' && !(await mayManage(request, registry))) {
      return problemResponse(401, {}, [
        ['www-authenticate', writeChallenge('Bearer', { realm: `${apiRootUri(registry.apiRoot)}/nnrf-nfm/v1` })],
        ['server', `NRF-${registry.nfInstanceId}`],
      ]);
    }
    if (faults.has('refuses-long-user-agent') && headerValue(request, 'user-agent')?.includes('-'))
      return problemResponse(400, { cause: 'UNSPECIFIED_MSG_FAILURE' });
    if (request.method === 'PUT') byScope.clear();
    if (request.path === TOKEN_PATH && faults.has('caches-by-scope')) return remembered(request);
    if (faults.has('ignores-status') && request.method === 'PUT')
      return registry.answer(editJson((profile) => ({ ...profile, nfStatus: 'REGISTERED' }))(request, { request }));
    if (request.path !== TOKEN_PATH) return registry.answer(request);
    if (style.oauth2 && !faults.has('no-token-endpoint')) return answerByProfiles(request, registry, style, faults);
    return problemResponse(400, { cause: 'INVALID_API' }, [['server', `NRF-${registry.nfInstanceId}`]]);
  }

  const listener = await listen({ host: HOST, port: options.port }, async (request) => {
    const made = await route(request);
    const peerInfo = lineIf('3gpp-sbi-nf-peer-info', !style.terse && `srcinst=${registry.nfInstanceId}`);
    const response = { ...made, headers: [...made.headers, ...peerInfo] };
    return faults.alter(
      'toSender',
      response.status >= 400 ? faults.alter('ownError', response, { request }) : response,
      { request },
    );
  });
  const registry: Nrf = new Nrf(apiRootAt('http', HOST, listener.port), new TokenSigner());
  return { apiRoot: registry.apiRoot, stop: listener.close };
}
