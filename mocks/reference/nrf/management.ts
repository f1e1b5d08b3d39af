// Profiles and subscriptions: the styles' choices, and the faults that need more than one message.
import { jsonOf, rootOf } from '../../../sbi/body.js';
import { objectsIn, parseJson } from '../../../sbi/json.js';
import { headerValue, type Request, type Response } from '../../../sbi/message.js';
import { emptyResponse } from '../../../sbi/responses.js';
import { checkPatch } from '../../../sbi/schemas/patch.js';
import { type Nrf, SUBSCRIPTIONS_PATH } from '../../nrf/nrf.js';
import { editHeader, editJson } from '../fault-kit.js';
import { lineIf } from '../nf-kit.js';
import type { NrfFaults } from './faults.js';
import { isRegistration, isRenewal, isSubscription, isUpdate, read, withJson, without } from './kit.js';
import type { NrfStyle } from './styles.js';

/** Leaves the timers to the registry. */
function withoutWishes(request: Request): Request {
  if (isRenewal(request) && checkPatch(parseJson(request.body)).length === 0)
    return withJson(request, [{ op: 'remove', path: '/validityTime' }]);
  if (!isRegistration(request) && !isSubscription(request)) return request;
  const content = jsonOf(request);
  return content && !headerValue(request, 'content-encoding')
    ? withJson(request, without(content, 'heartBeatTimer', 'validityTime'))
    : request;
}

function shortened(request: Request, response: Response): Response {
  if (isUpdate(request) && response.status === 200)
    return emptyResponse(204, lineIf('etag', headerValue(response, 'etag')));
  const relative = editHeader('location', (uri) => new URL(uri).pathname)(response, { request });
  if (!isRegistration(request) || response.status >= 300 || !jsonOf(request)?.nfProfileChangesSupportInd)
    return relative;
  return editJson(({ nfInstanceId, nfType, nfStatus, heartBeatTimer }) => ({
    ...{ nfInstanceId, nfType, nfStatus, heartBeatTimer },
    nfProfileChangesInd: true,
  }))(relative, { request });
}

export async function manage(sent: Request, registry: Nrf, style: NrfStyle, faults: NrfFaults): Promise<Response> {
  const request = style.plain ? withoutWishes(sent) : sent;
  if (faults.has('merges-replacements') && isRegistration(request))
    return registry.answer(withJson(request, { ...(await read(registry, request.path)), ...jsonOf(request) }));
  if (faults.has('keeps-half-a-patch') && isUpdate(request))
    await registry.answer(withJson(request, objectsIn(parseJson(rootOf(request))).slice(0, 1)));
  if (
    faults.has('keeps-deleted-subscriptions') &&
    request.method === 'DELETE' &&
    request.path.startsWith(SUBSCRIPTIONS_PATH)
  )
    return emptyResponse(204);
  if (faults.has('ignores-renewals') && isRenewal(request)) return emptyResponse(204);
  const response = await registry.answer(request);
  if (faults.has('subscriptions-never-expire') && isSubscription(request))
    registry.subscriptions.renew(String(jsonOf(response)?.subscriptionId), undefined);
  return style.terse ? shortened(sent, response) : response;
}
