import { randomUUID } from 'node:crypto';
import { type ApiRoot, apiRootAt, apiRootUri } from '../../../sbi/api-root.js';
import { Http2Client } from '../../../sbi/http2-client.js';
import { parseJsonObject } from '../../../sbi/json.js';
import { profileAddress } from '../../../sbi/profile.js';
import { emptyResponse } from '../../../sbi/responses.js';
import { SUBSCRIPTIONS_PATH } from '../../nrf/nrf.js';
import { clientHabits, listenWith } from '../connections.js';
import { compressed, jsonBody, NrfLink, paceOf } from '../nrf-link.js';
import { inTime } from './deadline.js';
import { type ScpFaultName, ScpFaults } from './faults.js';
import { asIfAddressed } from './interception.js';
import { Relay } from './relay.js';
import type { ScpSetup } from './setup.js';
import { Shunning } from './shunning.js';
import { SCP_STYLES, type ScpStyle, type ScpStyleName } from './styles.js';

export interface ReferenceScpOptions {
  port: number;
  nrf: ApiRoot;
  /** The address to listen on, and to give the NRF. */
  host?: string;
  /** Listens here instead. */
  bind?: string;
  tls?: { cert: string; key: string; ca?: string; requestCert: boolean };
  prefix?: string;
  nextHop?: ApiRoot;
  sepp?: ApiRoot;
  style?: ScpStyleName;
  /** Departs from the named style. */
  choices?: Partial<ScpStyle>;
  faults?: ScpFaultName[];
}

export interface ReferenceScp {
  apiRoot: ApiRoot;
  fqdn: string;
  stop(): Promise<void>;
}

const FQDN = 'scp.sbi-conform.test';
const NOTIFICATION_PATH = '/nrf-notifications';

/** Starts a conformant SCP. The NRF may come up later, and may be replaced at any time. */
export async function startReferenceScp(options: ReferenceScpOptions): Promise<ReferenceScp> {
  const { host = '127.0.0.1', prefix = '' } = options;
  const faults = new ScpFaults(options.faults ?? []);
  const client = new Http2Client(options.tls, clientHabits(faults));
  const style: ScpStyle = { ...SCP_STYLES[options.style ?? 'full'], ...options.choices };
  const nrf = new NrfLink(options.nrf, client, `SCP-${FQDN}`, (request) => {
    const altered = faults.alter('toNrf', request, { request });
    return style.compresses ? compressed(altered) : altered;
  });
  const setup: ScpSetup = {
    nfInstanceId: randomUUID(),
    fqdn: FQDN,
    prefix,
    nextHop: options.nextHop,
    sepp: options.sepp,
    style,
    faults,
    client,
    nrf,
    nrfBreaker: new Shunning(style.shunMs),
  };
  const relay = new Relay(setup);
  const replicas = [relay, ...Array.from({ length: (style.replicas ?? 1) - 1 }, () => new Relay(setup))];
  let served = 0;
  const { topology } = relay.directory;
  const { requestsPerConnection } = setup.style;
  const listening = { host: options.bind ?? host, port: options.port, tls: options.tls, requestsPerConnection };
  const listener = await listenWith(faults, listening, (request) => {
    if (request.path !== prefix + NOTIFICATION_PATH)
      return inTime(
        request,
        (replicas[served++ % replicas.length] as Relay).answer(asIfAddressed(request, apiRoot, setup)),
        setup,
      );
    if (setup.style.learns) topology.notified(parseJsonObject(request.body) ?? {});
    return emptyResponse(faults.has('500-to-nrf-notification') ? 500 : 204);
  });
  const scheme = options.tls ? 'https' : 'http';
  const apiRoot: ApiRoot = apiRootAt(scheme, host, listener.port, prefix);
  const scpInfo = { scpPorts: { [scheme]: listener.port }, ...(prefix && { scpPrefix: prefix }) };
  const profile = {
    nfInstanceId: setup.nfInstanceId,
    nfType: 'SCP',
    nfStatus: 'REGISTERED',
    ...profileAddress(host),
    fqdn: FQDN,
    scpInfo,
  };
  let subscribedUntil = 0;
  const onRegistered = async (): Promise<void> => {
    const subscription = { nfStatusNotificationUri: apiRootUri(apiRoot) + NOTIFICATION_PATH, reqNfType: 'SCP' };
    if (!style.realTimers || Date.now() >= subscribedUntil) {
      const { body } = await nrf.call({ method: 'POST', path: SUBSCRIPTIONS_PATH, body: jsonBody(subscription) });
      subscribedUntil = Date.parse(String(parseJsonObject(body)?.validityTime)) || 0;
    }
    if (setup.style.learns) topology.audit();
    const found = await relay.directory
      .discover({ 'target-nf-type': 'NRF', 'requester-nf-type': 'SCP' })
      .catch(() => undefined);
    setup.nrfFqdn = found?.profiles[0]?.fqdn;
  };
  await nrf.stayRegistered(profile, onRegistered, paceOf(faults, style.realTimers));
  return {
    apiRoot,
    fqdn: FQDN,
    stop: async () => {
      nrf.stop();
      client.close();
      await listener.close();
    },
  };
}
