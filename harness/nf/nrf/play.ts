import { INSTANCES_PATH } from '../../../mocks/nrf/nrf.js';
import { TOKEN_PATH } from '../../../mocks/nrf/token-endpoint.js';
import { type ApiRoot, apiRootUri } from '../../../sbi/api-root.js';
import { isSuccess, type Message } from '../../../sbi/message.js';
import type { NfProfile } from '../../../sbi/profile.js';
import { FORM_MEDIA_TYPE, writeTokenForm } from '../../../sbi/token-form.js';
import { describeAnswer } from '../../judge/observation.js';
import { Identities } from '../../lab/identities.js';
import { type Exchange, Journal } from '../../lab/journal.js';
import type { Lab } from '../../lab/lab.js';
import { wireProblem } from '../../scp/preflight.js';
import { contentOf } from '../calls.js';
import { playSteps, warnOfLeftover } from '../driver.js';
import { profileOf } from '../profiles.js';
import type { NrfRecording } from './judge.js';
import type { NrfStep, NrfVector } from './schema.js';

/** Real consumers of the same NRF should prefer any other NF to the lab's. */
const LAST_RESORT = 65535;

function tokenForm(
  { scope, by, omit, grantType = 'client_credentials' }: NrfStep,
  amf: NfProfile,
  udm: NfProfile,
): Message {
  const form = writeTokenForm({
    grant_type: grantType,
    nfInstanceId: amf.nfInstanceId,
    nfType: amf.nfType,
    targetNfType: udm.nfType,
    ...(by === 'type' ? { targetNfSetId: udm.nfSetIdList?.[0] } : { targetNfInstanceId: udm.nfInstanceId }),
    scope: scope?.join(' '),
    requesterPlmn: amf.plmnList?.[0],
    requesterSnssaiList: amf.sNssais,
    ...(omit && { [omit]: undefined }),
  });
  return { headers: [['content-type', FORM_MEDIA_TYPE]], body: Buffer.from(form) };
}

/** Plays a vector against the NRF with fresh profiles, and deregisters them. */
export async function playAgainstNrf(
  lab: Lab,
  nrf: ApiRoot,
  { given, steps }: Pick<NrfVector, 'given' | 'steps'>,
  signal: AbortSignal,
): Promise<NrfRecording> {
  const ids = new Identities(lab.target.plmn);
  const journal = new Journal();
  const profile = (nfType: string, services?: Record<string, object>): NfProfile => {
    const nf = {
      nfType,
      nfInstanceId: ids.instanceId(nfType),
      nfSetId: ids.setId(nfType, nfType),
      apiRoot: lab.openRoots[0] as ApiRoot,
    };
    return { ...profileOf(lab, nf, services), priority: LAST_RESORT };
  };
  const [amf, udm] = [profile('AMF'), profile('UDM', given?.udm ?? { 'nudm-sdm': {} })];
  const registered = new Set<NfProfile>();
  const send = (from: NfProfile, method: string, path: string, { headers, body }: Message): Promise<Exchange> => {
    headers.push(
      ['user-agent', `${from.nfType}-${from.nfInstanceId}`],
      ['accept', 'application/json, application/problem+json'],
    );
    return lab.send(
      from.nfType.toLowerCase(),
      nrf.origin,
      { method, authority: nrf.authority, path: nrf.prefix + path, headers, body },
      journal,
    );
  };
  const manage = async (method: 'PUT' | 'DELETE', nf: NfProfile): Promise<Exchange> => {
    const content = contentOf({ method, body: method === 'PUT' ? nf : undefined });
    const exchange = await send(nf, method, `${INSTANCES_PATH}/${nf.nfInstanceId}`, content);
    // A registration whose answer never came may still have happened.
    const mayHaveWorked =
      isSuccess(exchange.response?.status ?? 0) || (method === 'PUT' && exchange.failure?.kind === 'timeout');
    if (mayHaveWorked) registered[method === 'PUT' ? 'add' : 'delete'](nf);
    return exchange;
  };
  const system = `The NRF at ${apiRootUri(nrf)}`;
  const recording = { steps, exchanges: journal.exchanges, overflowed: false, producerId: udm.nfInstanceId };
  try {
    for (const nf of given ? [amf, udm] : []) {
      const { response, failure } = await manage('PUT', nf);
      const refusal =
        response &&
        !isSuccess(response.status) &&
        `${system} answered ${describeAnswer(response)} to the registration of a valid profile. Check nrf.url and network.plmn, and let it take registrations without a token.`;
      const reason = failure ? wireProblem(system, failure) : refusal;
      if (reason) return { ...recording, stopped: { step: 1, reason } };
    }
    const stopped = await playSteps(steps, journal, signal, async (step) => {
      const { failure } = await (step.send === 'token-request'
        ? send(amf, 'POST', TOKEN_PATH, tokenForm(step, amf, udm))
        : manage(step.send === 'register' ? 'PUT' : 'DELETE', udm));
      return failure && wireProblem(system, failure);
    });
    return { ...recording, stopped };
  } finally {
    for (const nf of [...registered]) {
      const { response, failure } = await manage('DELETE', nf);
      if (!registered.has(nf) || response?.status === 404) continue;
      warnOfLeftover(
        `The profile ${nf.nfInstanceId}`,
        response ? `the NRF answered ${describeAnswer(response)}` : `${failure?.message}`,
      );
    }
  }
}
