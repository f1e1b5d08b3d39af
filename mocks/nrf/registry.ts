import { isDeepStrictEqual } from 'node:util';
import type { Operation } from 'fast-json-patch';
import { type JsonObject, parseJsonObject } from '../../sbi/json.js';
import type { Request, Response } from '../../sbi/message.js';
import { hasFeatures, type NfProfile, profileAddress, servicesOf } from '../../sbi/profile.js';
import { emptyResponse, jsonResponse } from '../../sbi/responses.js';
import { usablePart } from '../../sbi/schemas/index.js';
import { Contacts } from './contacts.js';
import { ACCEPTS_GZIP, entityTag, malformed, namesTag, operationsOf, patched, Refusal } from './content.js';
import { withServices } from './discovery.js';
import { type Change, MANAGEMENT_SERVICE_MAP } from './subscriptions.js';

const MAX_PROFILES = 200;
/** Short, so that a run is long enough to miss a heartbeat, and a system soon notices the next run's NRF. */
const HEARTBEAT_SECONDS = 2;
const HEARTBEAT_MEMBER = /^(\/nfStatus|(\/nfServices\/\d+|\/nfServiceList\/[^/]+)?\/load(TimeStamp)?)$/;
const UNKNOWN = new Refusal(404, { detail: 'No such NF instance is registered.' });

export const HAL = 'application/3gppHal+json';

export interface RegistrySettings {
  /** The URI of the collection. */
  uri: string;
  heartbeatSeconds?: number;
  /** Further members of the answer to a registration. */
  extraMembers?: JsonObject;
  onChange(change: Change): void;
}

/** What can be used of a profile, however flawed: the flaw is reported once, and the run goes on. */
export function usableProfile(sent: JsonObject): NfProfile {
  const {
    nfProfileChangesSupportInd: _writeOnly,
    nfProfilePartialUpdateChangesSupportInd: _alsoWriteOnly,
    nfProfileChangesInd: _readOnly,
    ...members
  } = usablePart('NFProfile', sent);
  const profile = { nfStatus: 'REGISTERED', ...members } as NfProfile;
  if (profile.fqdn ?? profile.ipv4Addresses ?? profile.ipv6Addresses) return profile;
  const [host] = servicesOf(profile).flatMap(
    ({ fqdn, ipEndPoints = [] }) =>
      fqdn ?? ipEndPoints.flatMap((point) => point.ipv4Address ?? point.ipv6Address ?? []),
  );
  return { ...profile, ...(host && profileAddress(host)) };
}

const isHeartbeat = ({ op, path }: Operation): boolean => op === 'replace' && HEARTBEAT_MEMBER.test(path);

function positiveIntegers(query: URLSearchParams, ...names: string[]): (number | undefined)[] | Refusal {
  const wrong = names.filter((name) => query.has(name) && !/^0*[1-9]\d*$/.test(query.get(name) ?? ''));
  if (wrong.length === 0) return names.map((name) => (query.has(name) ? Number(query.get(name)) : undefined));
  const invalidParams = wrong.map((name) => ({ param: `query ${name}` }));
  return new Refusal(400, { cause: 'OPTIONAL_QUERY_PARAM_INCORRECT', invalidParams });
}

/** The NRF's NF instances (TS 29.510 5.2.2.2 to 5.2.2.4, 5.2.2.8 and 5.2.2.9). */
export class Registry {
  readonly contacts = new Contacts();
  /** `sent` is what the system registered, which its patches refer to. The lab's own profiles have none. */
  private readonly byId = new Map<string, { profile: NfProfile; sent?: JsonObject }>();

  constructor(private readonly settings: RegistrySettings) {}

  profiles(): NfProfile[] {
    return [...this.byId.values()].map(({ profile }) => profile);
  }

  uriOf(id: string): string {
    return `${this.settings.uri}/${id.toLowerCase()}`;
  }

  add(profile: NfProfile): void {
    this.byId.set(profile.nfInstanceId.toLowerCase(), { profile });
  }

  remove(id: string): void {
    this.byId.delete(id.toLowerCase());
  }

  list(query: URLSearchParams): Response | Refusal {
    const numbers = positiveIntegers(query, 'limit', 'page-number', 'page-size');
    if (numbers instanceof Refusal) return numbers;
    const [limit, page, size] = numbers;
    if (!page !== !size || (page && limit)) {
      const detail = 'page-number and page-size go together, and without limit.';
      return new Refusal(400, { cause: 'OPTIONAL_QUERY_PARAM_INCORRECT', detail });
    }
    const type = query.get('nf-type');
    const matching = this.profiles().filter((profile) => type === null || profile.nfType === type);
    const shown = page && size ? matching.slice((page - 1) * size, page * size) : matching.slice(0, limit);
    const item = shown.map(({ nfInstanceId }) => ({ href: this.uriOf(nfInstanceId) }));
    const links = { self: { href: this.settings.uri }, ...(item.length > 0 && { item }) };
    const tag = entityTag([...this.byId.keys()]);
    return jsonResponse(200, { _links: links, totalItemCount: matching.length }, [['etag', tag]], HAL);
  }

  read(id: string, query: URLSearchParams, profile = this.byId.get(id)?.profile): Response | Refusal {
    if (!profile) return UNKNOWN;
    const asMap = hasFeatures(query.get('requester-features') ?? '', MANAGEMENT_SERVICE_MAP);
    return jsonResponse(200, withServices(profile, servicesOf(profile), asMap), [['etag', entityTag(profile)]]);
  }

  register(id: string, { body }: Request): Response | Refusal {
    const sent = parseJsonObject(body);
    if (!sent) return malformed('The body is no JSON object.');
    const isNew = !this.byId.get(id)?.sent;
    if (isNew && this.registered().length >= MAX_PROFILES) return new Refusal(500, { cause: 'INSUFFICIENT_RESOURCES' });
    const profile = this.store(id, sent);
    if (profile instanceof Refusal) return profile;
    this.contacts.note(profile.heartBeatTimer);
    const response = this.representation(profile);
    return isNew
      ? { ...response, status: 201, headers: [...response.headers, ['location', this.uriOf(id)]] }
      : response;
  }

  update(id: string, request: Request): Response | Refusal {
    const known = this.byId.get(id);
    if (!known) return UNKNOWN;
    // Even a patch that is refused shows that the NF lives.
    this.contacts.note(known.profile.heartBeatTimer);
    const operations = operationsOf(request);
    if (operations instanceof Refusal) return operations;
    if (namesTag(request, 'if-match', entityTag(known.profile)) === false)
      return new Refusal(412, { detail: 'The profile has changed.' });
    // A heartbeat replaces the load whether or not the registration had one.
    const lenient = operations.map((one) => (isHeartbeat(one) ? ({ ...one, op: 'add' } as Operation) : one));
    const sent = patched({ ...known.profile, ...known.sent }, lenient);
    const profile = sent instanceof Refusal ? sent : this.store(id, sent);
    if (profile instanceof Refusal) return profile;
    const isMereHeartbeat = operations.every(isHeartbeat) && profile.nfStatus === known.profile.nfStatus;
    return isMereHeartbeat ? emptyResponse(204) : this.representation(profile);
  }

  deregister(id: string): Response | Refusal {
    const before = this.byId.get(id)?.profile;
    if (!before) return UNKNOWN;
    this.byId.delete(id);
    // Whether the NFs that are left still live is not known.
    this.contacts.note(undefined);
    this.settings.onChange({ nfInstanceUri: this.uriOf(id), before, bySystem: true });
    return emptyResponse(204);
  }

  private registered(): unknown[] {
    return [...this.byId.values()].filter(({ sent }) => sent);
  }

  private store(id: string, sent: JsonObject): NfProfile | Refusal {
    const usable = usableProfile(sent);
    if (!usable.nfType)
      return new Refusal(400, { cause: 'MANDATORY_IE_MISSING', invalidParams: [{ param: '/nfType' }] });
    const { heartbeatSeconds = HEARTBEAT_SECONDS } = this.settings;
    const heartBeatTimer = Math.min(usable.heartBeatTimer ?? heartbeatSeconds, heartbeatSeconds);
    const [before, after] = [this.byId.get(id)?.profile, { ...usable, nfInstanceId: id, heartBeatTimer }];
    this.byId.set(id, { profile: after, sent });
    if (!isDeepStrictEqual(before, after))
      this.settings.onChange({ nfInstanceUri: this.uriOf(id), before, after, bySystem: true });
    return after;
  }

  private representation(profile: NfProfile): Response {
    const content = { ...profile, ...this.settings.extraMembers };
    return jsonResponse(200, content, [['etag', entityTag(profile)], ...ACCEPTS_GZIP]);
  }
}
