import { jsonOf } from '../../../sbi/body.js';
import { type JsonObject, objectsIn } from '../../../sbi/json.js';
import { problemResponse } from '../../../sbi/responses.js';
import { dropHeader, editHeader, editJson, editPath, type Fault, only, setHeader } from '../fault-kit.js';
import { answering } from './fault-makers.js';
import { isDiscovery, isRegistration, queryOf, without, withoutParameters } from './kit.js';

const NAME_THE_PARTIES = ['target-nf-type', 'requester-nf-type'];
const ACCESS_RULES = ['allowedNfTypes', 'allowedNssais', 'allowedPlmns', 'allowedNfDomains'];

const ignoring = (isIgnored: (name: string) => boolean): Fault['toNrf'] =>
  only(isDiscovery, (request) => withoutParameters(request, isIgnored));

const eachProfile = (edit: (profile: JsonObject) => JsonObject): Fault['toSender'] =>
  answering(
    isDiscovery,
    editJson((result) => ({ ...result, nfInstances: objectsIn(result.nfInstances).map(edit) })),
  );

const eachService = (edit: (service: JsonObject) => JsonObject, profile: JsonObject): JsonObject =>
  profile.nfServices ? { ...profile, nfServices: objectsIn(profile.nfServices).map(edit) } : profile;

export const DISCOVERY_FAULTS = {
  'ignores-filters': {
    summary: 'Heeds only the two NF types of a discovery.',
    toNrf: ignoring((name) => !NAME_THE_PARTIES.includes(name)),
  },
  'ignores-locality': {
    summary: 'Ignores preferred-locality.',
    toNrf: ignoring((name) => name === 'preferred-locality'),
  },
  'filters-match-nothing': {
    summary: 'Finds nothing once a discovery has more than the NF types and an instance id.',
    toSender: answering(
      (request) =>
        isDiscovery(request) &&
        [...queryOf(request).keys()].some((name) => ![...NAME_THE_PARTIES, 'target-nf-instance-id'].includes(name)),
      editJson((result) => ({ ...result, nfInstances: [] })),
    ),
  },
  'instance-id-beats-type': {
    summary: 'Finds a UDM by its id, whichever type is asked for.',
    toNrf: editPath((path) =>
      path.includes('instance-id=') ? path.replace(/target-nf-type=\w+/, 'target-nf-type=UDM') : path,
    ),
  },
  'ignores-access-rules': {
    summary: 'Lets anybody discover, and hear of, any NF.',
    toNrf: only(
      isRegistration,
      editJson((profile) =>
        eachService((service) => without(service, ...ACCESS_RULES), without(profile, ...ACCESS_RULES)),
      ),
    ),
  },
  'hidden-is-an-empty-result': { summary: 'Answers a discovery from a slice that is not allowed with 200 and no NF.' },
  'ignores-service-status': {
    summary: 'Takes every service as REGISTERED.',
    toNrf: only(
      isRegistration,
      editJson((profile) => eachService((service) => ({ ...service, nfServiceStatus: 'REGISTERED' }), profile)),
    ),
  },
  'assumes-the-types': {
    summary: 'Serves a discovery that lacks an NF type.',
    toNrf: only(
      isDiscovery,
      editPath((path) => `${path}&target-nf-type=UDM&requester-nf-type=AMF`),
    ),
  },
  'nothing-found-is-404': {
    summary: 'Answers 404 when no NF matches.',
    toSender: only(
      (response) => String(jsonOf(response)?.nfInstances) === '',
      () => problemResponse(404, {}),
    ),
  },
  'no-validity-period': {
    summary: 'Leaves validityPeriod out of a result.',
    toSender: editJson((result) => without(result, 'validityPeriod')),
  },
  'result-has-no-cache-control': {
    summary: 'Sends a result without Cache-Control.',
    toSender: answering(isDiscovery, dropHeader('cache-control')),
  },
  'max-age-differs': {
    summary: 'Gives a max-age that is not the validity period.',
    toSender: answering(isDiscovery, setHeader('cache-control', 'max-age=86400')),
  },
  'always-not-modified': {
    summary: 'Answers every conditional discovery with 304.',
    toNrf: editHeader('if-none-match', () => '*'),
  },
  'result-shows-access-rules': {
    summary: 'Tells a requester who may use an NF.',
    toSender: eachProfile((profile) => ({ ...profile, allowedNfTypes: ['AMF'] })),
  },
  'result-has-a-service-map': {
    summary: 'Gives nfServiceList to a requester that has not asked for it.',
    toNrf: only(
      isDiscovery,
      editPath((path) => `${path}&requester-features=20`),
    ),
  },
  'result-lacks-addresses': {
    summary: 'Leaves the addresses out of the profiles that it finds.',
    toSender: eachProfile((profile) =>
      eachService((service) => without(service, 'ipEndPoints'), without(profile, 'interPlmnFqdn')),
    ),
  },
} satisfies Record<string, Fault>;
