// Discovery, where the reference NRF is stricter than the mock.
import { jsonOf } from '../../../sbi/body.js';
import { type JsonObject, objectsIn, parseJson } from '../../../sbi/json.js';
import type { Request, Response } from '../../../sbi/message.js';
import { Refusal } from '../../nrf/content.js';
import { isSamePlmn } from '../../nrf/matching.js';
import type { Nrf } from '../../nrf/nrf.js';
import { editJson } from '../fault-kit.js';
import type { NrfFaults } from './faults.js';
import { queryOf, withoutParameters } from './kit.js';
import type { NrfStyle } from './styles.js';

/** A requester that does not say where it belongs finds only what is open to all (TS 29.510 6.2.3.2.3.1, NOTE 12). */
const NOWHERE = { 'requester-snssais': '%5B%5D', 'requester-nf-instance-fqdn': '' };
/** The plain style owns up to ignoring the first of these, and says nothing of the others, which need a feature. */
const IGNORED = ['supi', 'gpsi', 'tai', 'nsi-list'];
const OF_A_FEATURE = ['limit', 'target-nf-set-id', 'required-features', 'exclude-nfinst-list'];

const isEmpty = (response: Response): boolean => objectsIn(jsonOf(response)?.nfInstances).length === 0;

async function answer(
  request: Request,
  registry: Nrf,
  style: NrfStyle,
  faults: NrfFaults,
): Promise<Response | Refusal> {
  const query = queryOf(request);
  if (query.has('complex-query'))
    return new Refusal(400, { cause: 'INVALID_QUERY_PARAM', invalidParams: [{ param: 'query complex-query' }] });
  const unsaid = Object.entries(NOWHERE).filter(([name]) => !query.has(name) && !faults.has('ignores-access-rules'));
  const whole = { ...request, path: request.path + unsaid.map(([name, value]) => `&${name}=${value}`).join('') };
  if (style.plain) {
    const response = await registry.answer(
      withoutParameters(whole, (name) => [...IGNORED, ...OF_A_FEATURE].includes(name)),
    );
    const ignoredQueryParams = IGNORED.filter((name) => query.has(name));
    if (ignoredQueryParams.length === 0) return response;
    return editJson((result) => ({ ...result, ignoredQueryParams }))(response, { request });
  }
  const response = await registry.answer(whole);
  if (response.status !== 200 || !isEmpty(response) || style.terse || faults.has('hidden-is-an-empty-result'))
    return response;
  const unguarded = await registry.answer(withoutParameters(request, (name) => name === 'requester-snssais'));
  return isEmpty(unguarded) ? response : new Refusal(403, { detail: 'The NF is not open to this requester.' });
}

/** An NF has another name outside its PLMN (TS 29.510 6.2.6.2.3, NOTE 3). */
function asSeenFrom(plmns: JsonObject[], profile: JsonObject): JsonObject {
  const { interPlmnFqdn, ...rest } = profile;
  const isHome = objectsIn(profile.plmnList).some((own) => plmns.some((plmn) => isSamePlmn(own, plmn)));
  return isHome || !interPlmnFqdn ? profile : { ...rest, fqdn: interPlmnFqdn };
}

export async function search(
  request: Request,
  registry: Nrf,
  style: NrfStyle,
  faults: NrfFaults,
): Promise<Response | Refusal> {
  const response = await answer(request, registry, style, faults);
  const plmns = objectsIn(parseJson(queryOf(request).get('requester-plmn-list') ?? ''));
  if (response instanceof Refusal || response.status !== 200 || plmns.length === 0) return response;
  return editJson((result) => ({
    ...result,
    nfInstances: objectsIn(result.nfInstances).map((profile) => asSeenFrom(plmns, profile)),
  }))(response, { request });
}
