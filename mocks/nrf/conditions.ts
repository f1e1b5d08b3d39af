import jsonPatch from 'fast-json-patch';
import { isJsonObject, type JsonObject } from '../../sbi/json.js';
import { type NfProfile, servicesOf } from '../../sbi/profile.js';
import { admits, admitsSlice } from './access.js';
import { hasGuami, hasNsi, hasSlice, inInfo, listOf, overlap } from './matching.js';

type Test = (profile: NfProfile, wanted: unknown) => boolean;

const isInstance: Test = (profile, wanted) => overlap(profile.nfInstanceId, wanted);
const isOfType: Test = (profile, wanted) => overlap(profile.nfType, wanted);
const offers: Test = (profile, wanted) => servicesOf(profile).some(({ serviceName }) => overlap(serviceName, wanted));

/** The members of the forms of SubscrCond. All that a condition has must hold. */
const MEMBERS: Record<string, Test> = {
  nfInstanceId: isInstance,
  nfInstanceIdList: isInstance,
  nfType: isOfType,
  nfTypeList: isOfType,
  serviceName: offers,
  serviceNameList: offers,
  amfSetId: inInfo('amfSetId'),
  amfRegionId: inInfo('amfRegionId'),
  guamiList: hasGuami,
  snssaiList: (profile, wanted) => hasSlice(profile.sNssais, wanted),
  nsiList: hasNsi,
  nfGroupId: inInfo('groupId'),
  nfGroupIdList: inInfo('groupId'),
  nfSetId: (profile, wanted) => overlap(profile.nfSetIdList, wanted),
  nfServiceSetId: (profile, wanted) => servicesOf(profile).some((one) => overlap(one.nfServiceSetIdList, wanted)),
  scpDomains: (profile, wanted) => overlap(profile.scpDomains, wanted),
  // These four forms are each about one NF type.
  conditionType: ({ nfType }, wanted) =>
    !/^(UPF|NWDAF|NEF|DCCF)_COND$/.test(String(wanted)) || wanted === `${nfType}_COND`,
};

/** Whether the NF is in the set that a subscription is about. */
export function watches({ subscrCond: condition, reqNfType, reqSnssais }: JsonObject, profile: NfProfile): boolean {
  if (!admits(profile, reqNfType) || !admitsSlice(profile, reqSnssais)) return false;
  if (!isJsonObject(condition)) return true;
  return Object.entries(MEMBERS).every(
    ([name, test]) => (condition[name] ?? null) === null || test(profile, condition[name]),
  );
}

/** Whether a subscriber asked to hear of this change, by the JSON pointers in its `notifCondition`. */
export function isMonitoredChange({ notifCondition }: JsonObject, before: NfProfile, after: NfProfile): boolean {
  const { monitoredAttributes: wanted, unmonitoredAttributes: unwanted } = isJsonObject(notifCondition)
    ? notifCondition
    : ({} as JsonObject);
  const isWithin = (inner: unknown, outer: unknown): boolean => `${inner}/`.startsWith(`${outer}/`);
  return jsonPatch
    .compare(before, after)
    .some(({ path }) =>
      wanted
        ? listOf(wanted).some((pointer) => isWithin(path, pointer) || isWithin(pointer, path))
        : !listOf(unwanted ?? []).some((pointer) => isWithin(path, pointer)),
    );
}
